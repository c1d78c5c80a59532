// A NACA 2412 with a slotted flap of 30% chord, turned down by 20 degrees.
// Quadrilaterals at the walls, triangles elsewhere.

half = 70;

// Adds the section numbered `element`, whose points start at `first`, from its trailing edge.
Macro Section
  For i In {0 : 2 * half - 1}
    x = 0.5 * (1 + Cos(Pi * i / half));
    thickness = 0.6 * (0.2969 * Sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    camber = x < 0.4 ? 0.125 * (0.8 * x - x * x) : (0.2 + 0.8 * x - x * x) / 18;
    y = camber + (i < half ? thickness : -thickness);
    size = chord * (0.003 + 0.05 * x * (1 - x) + 0.002 * x);
    Point(first + i) = {
      noseX + chord * (x * Cos(turn) + y * Sin(turn)),
      noseY + chord * (y * Cos(turn) - x * Sin(turn)), 0, size};
  EndFor
  For quarter In {0 : 2}
    Spline(4 * element + quarter) = {first + quarter * half / 2 : first + (quarter + 1) * half / 2};
  EndFor
  Spline(4 * element + 3) = {first + 3 * half / 2 : first + 2 * half - 1, first};
  Curve Loop(element) = {4 * element : 4 * element + 3};
Return

element = 1; first = 1000; chord = 1; turn = 0; noseX = 0; noseY = 0;
Call Section;
element = 2; first = 2000; chord = 0.3; turn = 20 * Pi / 180; noseX = 0.98; noseY = -0.05;
Call Section;

far = 50;
Point(1) = {0.5, 0, 0, 8};
Point(2) = {0.5 + far, 0, 0, 8};
Point(3) = {0.5 - far, 0, 0, 8};
Circle(1) = {2, 1, 3};
Circle(2) = {3, 1, 2};
Curve Loop(3) = {1, 2};
Plane Surface(1) = {3, 1, 2};

Field[1] = BoundaryLayer;
Field[1].CurvesList = {4 : 11};
Field[1].FanPointsList = {1000, 2000};
Field[1].Size = 1e-5;
Field[1].Ratio = 1.25;
Field[1].Thickness = 0.008;
Field[1].Quads = 1;
BoundaryLayer Field = 1;

Physical Curve("main") = {4 : 7};
Physical Curve("flap") = {8 : 11};
Physical Curve("farfield") = {1, 2};
Physical Surface("air") = {1};
