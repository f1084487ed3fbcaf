"""Installs the package as a user does, and follows docs/python.md."""

from __future__ import annotations

import email
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from conftest import HOME, PACKAGE, ROOT, counts, need

import linklab


def notices(home: Path) -> list[Path]:
    return sorted(path.relative_to(home) for path in (home / "licenses").rglob("*") if path.is_file())


def test_the_manual_works_after_pip_install(tmp_path: Path) -> None:
    need("git")
    variables = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "LINKLAB_PYTHON")}
    variables["LINKLAB_DISTRIBUTION"] = str(HOME)
    variables["PATH"] = f"{tmp_path / 'venv' / 'bin'}{os.pathsep}{variables['PATH']}"

    def run(*command: object) -> str:
        return subprocess.check_output([str(word) for word in command], cwd=tmp_path, env=variables, text=True)

    shutil.copytree(PACKAGE, tmp_path / "source" / "bundles" / "python", ignore=shutil.ignore_patterns(".*"))
    for words in ["init"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=test", "commit", "-m", "test"]:
        run("git", "-C", "source", *words, *["-q"][:words[0] != "add"])
    url = f"git+{(tmp_path / 'source').as_uri()}#subdirectory=bundles/python"
    run(sys.executable, "-m", "pip", "wheel", "-q", "--no-index", "--no-deps", url)
    run(sys.executable, "-m", "venv", "--without-pip", "--system-site-packages", "venv")
    wheel = f"linklab-{linklab.__version__}-py3-none-any.whl"
    run("python", "-m", "pip", "install", "-q", "--no-index", "--no-deps", wheel)
    installed = next((tmp_path / "venv").rglob("linklab/_home"))
    assert notices(installed) == notices(HOME) != []
    del variables["LINKLAB_DISTRIBUTION"]
    metadata = email.message_from_bytes(next((tmp_path / "venv").rglob("linklab-*/METADATA")).read_bytes())
    assert metadata["Description-Content-Type"] == "text/markdown"
    example = str(metadata.get_payload()).split("```")[1].removeprefix("python")
    assert run("python", "-W", "error::UserWarning", "-c", example).startswith("True")
    assert run("linklab", "--version").split() == ["linklab", linklab.__version__]

    blocks = re.findall(r"(?ms)^```python( file=\S+)?\n(.*?)^```$", (ROOT / "docs" / "python.md").read_text())
    for name, text in blocks:
        if name:
            path = tmp_path / name.partition("=")[2]
            path.parent.mkdir(exist_ok=True)
            path.write_text(text)
    assert len(blocks[0][1].splitlines()) < 20
    run("python", "-W", "error::UserWarning", "-c", "".join(text for name, text in blocks if not name))

    rows = linklab.load(tmp_path / "results" / "mine")
    assert counts(rows, "py-nearest") == counts(linklab.run(code=rows[0]["code"], decoder="ml", ebn0="1:1:4"))
    assert (tmp_path / "mine.png").read_bytes().startswith(b"\x89PNG")
