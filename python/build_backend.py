"""Builds the wheel: the package, with the program's archive unpacked in it (PEP 517).

It needs only Python's own library, so pip fetches nothing to run it. Maven makes the archive,
unless BURNISH_ARCHIVE names the .zip that `mvn package` has left.
"""

import base64
import hashlib
import os
import shutil
import subprocess
import tomllib
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
TAG = "py3-none-any"
# The launcher runs this example once, to learn which classes to cache.
CARRIED = ("bin/", "lib/", "examples/transonic-airfoil.toml")


class UnsupportedOperation(Exception):
    """Tells a front end to go straight to the wheel."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source is the whole checkout; build a wheel from that")


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: object = None
) -> str:
    """Lets pip resolve the dependencies before Maven takes its time."""
    for name, content in _metadata().items():
        file = Path(metadata_directory, name)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
    return f"{_stem()}.dist-info"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    sources = [*(HERE / "src").rglob("*.py"), *(HERE / "src").rglob("py.typed")]
    files = {path.relative_to(HERE / "src").as_posix(): path.read_bytes() for path in sources}
    with zipfile.ZipFile(os.environ.get("BURNISH_ARCHIVE") or _run_maven()) as archive:
        for entry in archive.infolist():
            inner = entry.filename.partition("/")[2]
            if inner.startswith(CARRIED) and not entry.is_dir():
                files[f"burnish/program/{inner}"] = archive.read(entry)
    files = dict(sorted(files.items())) | _metadata()
    record = f"{_stem()}.dist-info/RECORD"
    rows = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[record] = "".join([*rows, f"{record},,\n"]).encode()

    wheel_name = f"{_stem()}-{TAG}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel_name


def _run_maven() -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building Burnish needs Maven (mvn) and a JDK 17 or newer; a wheel does not."
        )
    options = "-XX:TieredStopAtLevel=1 " + os.environ.get("MAVEN_OPTS", "")
    build = [maven, "-B", "-q", "-Dmaven.test.skip", "-pl", "dist", "-am", "package"]
    if subprocess.call(build, cwd=ROOT, env=os.environ | {"MAVEN_OPTS": options}) != 0:
        raise SystemExit("Maven could not build Burnish, which needs a JDK 17 or newer.")
    return ROOT / "dist" / "target" / f"burnish-{_maven_version()}.zip"


def _maven_version() -> str:
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")


def _version() -> str:
    return _maven_version().replace("-SNAPSHOT", ".dev0")


def _stem() -> str:
    return f"burnish-{_version()}"


def _metadata() -> dict[str, bytes]:
    project: dict[str, Any] = tomllib.loads((HERE / "pyproject.toml").read_text())["project"]
    fields = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {_version()}",
        f"Summary: {project['description']}",
        f"License: {project['license']}",
        f"Requires-Python: {project['requires-python']}",
        *(f"Requires-Dist: {need}" for need in project["dependencies"]),
    ]
    for extra, needs in project["optional-dependencies"].items():
        fields.append(f"Provides-Extra: {extra}")
        fields += [f'Requires-Dist: {need}; extra == "{extra}"' for need in needs]
    scripts = [f"{name} = {function}" for name, function in project["scripts"].items()]
    texts = {
        "METADATA": fields,
        "WHEEL": [
            "Wheel-Version: 1.0",
            "Generator: burnish",
            "Root-Is-Purelib: true",
            f"Tag: {TAG}",
        ],
        "entry_points.txt": ["[console_scripts]", *scripts],
    }
    files = {name: "\n".join([*lines, ""]).encode() for name, lines in texts.items()}
    files["LICENSE"] = (ROOT / "LICENSE").read_bytes()
    return {f"{_stem()}.dist-info/{name}": content for name, content in files.items()}


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
