"""Experiments, their results and their frames."""

from __future__ import annotations

import json
import os
import sys
import tempfile
from dataclasses import dataclass
from typing import Any, Callable, Dict, Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from . import _guests, _session, _wire
from ._codes import Code, Decoder
from ._errors import BadInputError
from ._guests import Guest
from ._wire import Message
from ._worker import KINDS

Row = Dict[str, Any]


@dataclass(frozen=True)
class Progress:
    """How far a run has come: the frames counted so far, and the points that are still open."""

    frames: int
    open_points: int


@dataclass(frozen=True)
class Frames:
    """Frames of one point, a row for each.

    `index` is a frame's number in the run. `llrs` is what the decoder was given; for a code of samples, it holds the
    samples, and `gains` their gains after fading. `wrong` marks block errors, and `failed` those that were detected.
    """

    index: NDArray[np.int64]
    messages: NDArray[np.uint8]
    llrs: NDArray[np.float32]
    decoded: NDArray[np.uint8]
    wrong: NDArray[np.bool_]
    failed: NDArray[np.bool_]
    gains: NDArray[np.float32] | None = None
    codewords: NDArray[Any] | None = None


class _Experiment:
    """Turns keyword arguments into the keys of an experiment file. It knows none of them but the components."""

    def __init__(self, plugins: _session.Plugins) -> None:
        self.plugins = _session.folders(plugins)
        self.guests: list[Guest] = []

    def plain(self, value: Any, key: str = "") -> Any:
        kind = key.rstrip("s") if key.rstrip("s") in KINDS else ""
        if isinstance(value, (Code, Decoder)):
            handle = value._handle
            self.plugins = tuple(dict.fromkeys(self.plugins + handle.plugins))
            own = {guest.kind: guest.given for guest in handle.guests}
            name = "code" if isinstance(value, Code) else "decoder"
            text = handle.fields[name] or value.name
            return self.plain(own[name], name) + "".join(text.partition(":")[1:]) if name in own else text
        if isinstance(value, Mapping):
            return {str(name): self.plain(each, str(name)) for name, each in value.items() if each is not None}
        if isinstance(value, (np.ndarray, np.generic)):
            return self.plain(value.tolist(), key)
        if isinstance(value, (list, tuple) if kind else Iterable) and not isinstance(value, str):
            return [self.plain(each, key) for each in value]
        if kind:
            return _guests.spec(kind, value, self.guests)
        if isinstance(value, float):
            # 0.30000000000000004, as numpy.arange gives it, means the point 0.3.
            return str(int(value)) if value.is_integer() else f"{value:.12g}"
        return os.path.expanduser(value) if isinstance(value, os.PathLike) else _guests.word(value)

    def request(self, file: _session.PathLike | None, keys: Mapping[str, Any]) -> Message:
        plain = self.plain({key.rstrip("_").replace("_", "-"): value for key, value in keys.items()})
        if file is None:
            if not plain:
                raise BadInputError("name an experiment file, or give at least code and ebn0")
            return {"keys": json.dumps(plain, ensure_ascii=False)}
        lines = []
        for key, value in plain.items():
            if isinstance(value, dict):
                value = [f"{name}={','.join(each) if isinstance(each, list) else each}" for name, each in value.items()]
            for each in value if isinstance(value, list) else [value]:
                if not isinstance(each, str) or "\n" in each or "\r" in each:
                    raise BadInputError(f"{key} cannot override a file in this form; write it into the file")
                lines.append(f"{key}={each}\n")
        return {"path": os.fspath(file), "flags": "".join(lines)}


def run(file: _session.PathLike | None = None, *, plugins: _session.Plugins = (),
        progress: bool | Callable[[Progress], object] | None = None, hang_time: str | float | None = None,
        **keys: Any) -> list[Row]:
    """Runs an experiment, and returns the rows of its results.csv, as `pandas.DataFrame` takes them.

    The keywords are the keys of an experiment file, with underscores for hyphens; they override a `file`. With `out`,
    the run has a folder and goes on from what is there. Without it, nothing is kept. Ctrl-C saves, and then raises
    KeyboardInterrupt.

    A decoder may be a function `f(llrs)` or `f(llrs, code)`, or a class. Any component may be a class of `plugin`.
    `progress` is a function, or says whether to show a line; by default a terminal and a notebook show it.
    """
    experiment = _Experiment(plugins)
    request = experiment.request(file, keys)
    if progress is None:
        progress = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
    width = 0

    def report(event: Message) -> None:
        nonlocal width
        now = Progress(int(_wire.number(event, "done")), int(_wire.number(event, "open")))
        if callable(progress):
            progress(now)
        elif progress:
            line = f"{now.frames:,} frames; open points: {now.open_points}".ljust(width)
            width = len(line)
            print("\r" + line, end="", file=sys.stderr, flush=True)

    try:
        with tempfile.TemporaryDirectory(prefix="linklab-run-") as scratch:
            request.update(do="run", scratch=scratch, hang_time=None if hang_time is None else str(hang_time))
            return _table(_session.call(request, experiment.plugins, experiment.guests, {"progress": report}))
    finally:
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)


def _table(answer: Message) -> list[Row]:
    rows: list[Row] = json.loads(answer["rows"])
    return rows


def load(folder: _session.PathLike) -> list[Row]:
    """Returns the rows of a run folder. The run may be unfinished, or of an earlier release."""
    return _table(_session.call({"do": "load", "path": os.fspath(folder)}))


def frames(folder: _session.PathLike | None = None, *, label: str = "", at: float | None = None,
           only_errors: bool = False, plugins: _session.Plugins = (), **keys: Any) -> Frames:
    """Returns the very frames that a run counts at one point.

    Name a run `folder`, with the curve's `label` and the point `at` if it has several. Or give a chain as for `run`,
    with one point and `frames` or `errors`. `only_errors` keeps the block errors alone.
    """
    experiment = _Experiment(plugins)
    if (folder is None and not keys.keys() & {"frames", "errors"}) or (folder is not None and keys.keys() - KINDS):
        raise BadInputError("name a run folder, or else a chain with code, one point and frames or errors")
    request = experiment.request(None, {"errors": 0, **keys})
    request.update(do="frames", folder=None if folder is None else os.fspath(folder), label=label, at=at,
                   only_errors=only_errors)
    parts: dict[str, list[NDArray[Any]]] = {}

    def keep(block: Message) -> None:
        for name in block.keys() - {"event"}:
            parts.setdefault(name, []).append(block[name])

    _session.call(request, experiment.plugins, experiment.guests, {"frames": keep})
    arrays = {name: np.concatenate(blocks) for name, blocks in parts.items()}
    for name, kind in ("index", np.int64), ("wrong", np.bool_), ("failed", np.bool_):
        arrays[name] = arrays[name][:, 0].astype(kind)
    return Frames(**arrays)
