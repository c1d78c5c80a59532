// Half a swept NACA 2412 wing, with a sharp trailing edge and a flat tip. Its root is closed.
SetFactory("OpenCASCADE");
n = 30;
For s In {0:1}
  chord = 1 - 0.45 * s;
  For k In {0:2 * n - 1}
    x = (1 + Cos(Pi * k / n)) / 2;
    half = 0.6 * (0.2969 * Sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1036 * x))));
    camber = (x < 0.4) ? 0.125 * x * (0.8 - x) : (0.2 + 0.8 * x - x * x) / 18;
    z = camber + ((k < n) ? half : -half);
    Point(100 * s + k + 1) = {0.8 * s + chord * x, 2 * s, 0.1 * s + chord * z};
  EndFor
  Spline(2 * s + 1) = {100 * s + 1:100 * s + n + 1};
  Spline(2 * s + 2) = {100 * s + n + 1:100 * s + 2 * n, 100 * s + 1};
  Wire(s + 1) = {2 * s + 1, 2 * s + 2};
EndFor
Ruled ThruSections(1) = {1, 2};
Mesh.StlLinearDeflection = 0.0005;
Mesh.StlAngularDeflection = 0.2;
