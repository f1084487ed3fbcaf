"""What the tests share. They use the distribution that Maven has built."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import textwrap
import time
from pathlib import Path
from typing import Any, Callable, Iterator

import pytest

PACKAGE = Path(__file__).resolve().parent.parent
ROOT = PACKAGE.parent.parent
HOME = ROOT / "bundles" / "target" / "linklab"
EXAMPLES = ROOT / "examples" / "plugins"
SMALL = "polar:n=32,k=10"

os.environ.update(LINKLAB_PYTHON=sys.executable, MPLBACKEND="agg", PYTHONDONTWRITEBYTECODE="1")
os.environ.setdefault("XDG_CACHE_HOME", str(ROOT / "bundles" / "target" / "cache"))
# These processes are short, and the optimising compiler would cost them more than it saves.
os.environ["LINKLAB_OPTS"] = "-XX:TieredStopAtLevel=1"


def need(program: str) -> None:
    if not shutil.which(program):
        assert not os.environ.get("CI"), f"{program} is not installed"
        pytest.skip(f"{program} is not installed")


def start(*words: object, **variables: str) -> subprocess.Popen[str]:
    return subprocess.Popen([str(HOME / "linklab"), *map(str, words)], text=True, env={**os.environ, **variables},
                            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


def cli(*words: object, status: int = 0, **variables: str) -> str:
    """Runs the command line, and returns all that it printed."""
    process = start(*words, **variables)
    printed = "".join(process.communicate(timeout=300))
    assert process.returncode == status, printed
    return printed


def counts(rows: list[dict[str, Any]], label: str = "") -> list[tuple[int, ...]]:
    chosen = [row for row in rows if row["label"].endswith(label)]
    assert chosen, [row["label"] for row in rows]
    return [(int(row["frames"]), int(row["block_errors"]), int(row["bit_errors"])) for row in chosen]


def write(path: Path, text: str) -> Path:
    """Saves a plugin's script in one step, with its imports."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".draft")
    draft.write_text("import os, time\nimport numpy as np\nfrom linklab import plugin\n" + textwrap.dedent(text))
    return draft.replace(path)


def until(condition: Callable[[], object], seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)


def alive(process_id: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(process_id)], capture_output=True, text=True).stdout
    return bool(state.strip()) and not state.strip().startswith("Z")


@pytest.fixture(scope="session", autouse=True)
def working_folder(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    before = os.getcwd()
    os.chdir(tmp_path_factory.mktemp("work"))
    yield
    os.chdir(before)


@pytest.fixture
def folder(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Path]:
    """An empty plugin folder. It has the same path in every test, so that one Java process serves them all."""
    path = tmp_path_factory.getbasetemp() / "plugins"
    path.mkdir()
    yield path
    shutil.rmtree(path)
