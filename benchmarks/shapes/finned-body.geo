// A cone on a cylinder, with a flat base and four swept fins that are flat plates.
SetFactory("OpenCASCADE");
Cone(1) = {0, 0, 0, 2.5, 0, 0, 0, 0.5};
Cylinder(2) = {2.5, 0, 0, 5.5, 0, 0, 0.5};
Point(101) = {5.8, 0.3, -0.025};
Point(102) = {7.7, 0.3, -0.025};
Point(103) = {7.7, 1.4, -0.025};
Point(104) = {6.9, 1.4, -0.025};
For k In {1:4}
  Line(100 + k) = {100 + k, 101 + k % 4};
EndFor
Curve Loop(101) = {101:104};
Plane Surface(101) = {101};
Extrude {0, 0, 0.05} { Surface{101}; }
For k In {1:3}
  Rotate {{1, 0, 0}, {0, 0, 0}, k * Pi / 2} { Duplicata { Volume{3}; } }
EndFor
BooleanUnion { Volume{1}; Delete; }{ Volume{2:6}; Delete; }
Mesh.StlLinearDeflection = 0.002;
Mesh.StlAngularDeflection = 0.2;
