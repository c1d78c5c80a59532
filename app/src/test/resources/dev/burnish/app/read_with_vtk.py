"""Prints as JSON what VTK finds in every .vtu file below the current folder, and in each .pvd."""

import json
import pathlib
from xml.etree import ElementTree

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


def read(path: pathlib.Path) -> dict[str, object]:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.SetComputeSum(True)
    sizes.Update()
    grid = reader.GetOutput()
    arrays = [
        grid.GetPointData().GetArray(i) for i in range(grid.GetPointData().GetNumberOfArrays())
    ]
    sums = sizes.GetOutput().GetFieldData()
    return {
        "points": grid.GetNumberOfPoints(),
        "size": sum(sums.GetArray(name).GetValue(0) for name in ("Length", "Area", "Volume")),
        "greatest": {array.GetName(): array.GetRange(0)[1] for array in arrays},
    }


found: dict[str, object] = {path.as_posix(): read(path) for path in pathlib.Path().rglob("*.vtu")}
for series in pathlib.Path().rglob("*.pvd"):
    found[series.as_posix()] = [
        {"time": float(frame.attrib["timestep"]), **read(series.parent / frame.attrib["file"])}
        for frame in ElementTree.parse(series).iterfind("Collection/DataSet")
    ]
print(json.dumps(found))
