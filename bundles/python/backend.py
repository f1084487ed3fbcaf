"""Builds the wheel, with linklab's distribution in it (PEP 517).

In a source tree, Maven builds the distribution first, unless LINKLAB_DISTRIBUTION names one that is built already.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
HOME = "linklab/_home"
METADATA = """Metadata-Version: 2.1
Name: linklab
Version: {version}
Summary: A link-level simulator for short channel codes, on NumPy arrays. It needs Java 17 or later.
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Provides-Extra: plot
Requires-Dist: matplotlib; extra == "plot"
Description-Content-Type: text/markdown

{description}"""
WHEEL = "Wheel-Version: 1.0\nGenerator: linklab\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _distribution() -> Path:
    if (HERE / HOME).is_dir():
        return HERE / HOME
    if os.environ.get("LINKLAB_DISTRIBUTION"):
        return Path(os.environ["LINKLAB_DISTRIBUTION"])
    # The source tree's launcher builds what has changed, and says what it lacks.
    launcher = HERE.parent.parent / "linklab"
    command = [f"{launcher}.cmd"] if sys.platform == "win32" else ["/bin/sh", str(launcher)]
    if subprocess.call([*command, "--version"], stdin=subprocess.DEVNULL) != 0:
        raise SystemExit("The distribution was not built. That needs the whole source tree, a JDK and Maven.")
    return HERE.parent / "target" / "linklab"


def _package() -> tuple[str, dict[str, bytes]]:
    """Returns the version, and the content of each file of the package."""
    home = _distribution()
    files = {f"linklab/{path.name}": path.read_bytes() for path in sorted((HERE / "linklab").glob("*.py"))}
    files["linklab/py.typed"] = b""
    for path in sorted(home.rglob("*")):
        name = path.relative_to(home).as_posix()
        if path.is_file() and not name.startswith(("spark/", "sdk/javadoc/")) and "__pycache__" not in name:
            files[f"{HOME}/{name}"] = path.read_bytes()
    return (home / "lib" / "version").read_text().strip().replace("-SNAPSHOT", ".dev0"), files


def _metadata(version: str) -> bytes:
    return METADATA.format(version=version, description=(HERE / "README.md").read_text(encoding="utf-8")).encode()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version, files = _package()
    info = f"linklab-{version}.dist-info"
    files[f"{info}/METADATA"] = _metadata(version)
    files[f"{info}/WHEEL"] = WHEEL.encode()
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\nlinklab = linklab.__main__:main\n"
    record = [f"{name},sha256={_digest(data)},{len(data)}" for name, data in files.items()]
    files[f"{info}/RECORD"] = "\n".join([*record, f"{info}/RECORD,,", ""]).encode()
    wheel = f"linklab-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, (2026, 1, 1, 0, 0, 0))
            entry.external_attr = (0o100755 if name == f"{HOME}/linklab" else 0o100644) << 16
            archive.writestr(entry, data, zipfile.ZIP_STORED if name.endswith(".jar") else zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    version, files = _package()
    files.update({name: (HERE / name).read_bytes() for name in ("backend.py", "pyproject.toml", "README.md")})
    files["PKG-INFO"] = _metadata(version)
    sdist = f"linklab-{version}.tar.gz"
    with tarfile.open(Path(sdist_directory, sdist), "w:gz", compresslevel=1) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"linklab-{version}/{name}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return sdist
