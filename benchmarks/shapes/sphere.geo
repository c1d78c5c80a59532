// A sphere of 200 mm, away from the origin.
SetFactory("OpenCASCADE");
Sphere(1) = {500, 300, -200, 100};
Mesh.StlLinearDeflection = 0.2;
Mesh.StlAngularDeflection = 0.15;
