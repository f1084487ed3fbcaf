"""Codes and decoders on arrays, and what can be computed of a code without a simulation."""

from __future__ import annotations

import json
import os
import uuid
from typing import Any, Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _guests, _session, _wire, plugin
from ._errors import BadInputError
from ._guests import Guest
from ._wire import Message

_CHUNK_VALUES = 1 << 17
_GUEST_CHUNK_VALUES = 1 << 22


class _Handle:
    """The names of a code, and perhaps of a decoder, from which any of the Java processes can build them."""

    def __init__(self, fields: Message, plugins: tuple[str, ...], guests: list[Guest]) -> None:
        self.fields = {**fields, "handle": uuid.uuid4().hex}
        self.plugins = plugins
        self.guests = guests
        self.facts = self.call("open")
        self.fields["identity"] = self.facts["identity"]

    def call(self, verb: str, **more: Any) -> Message:
        return _session.call({"do": verb, **self.fields, **more}, self.plugins, self.guests)

    def view(self, what: str) -> Message:
        return self.call("view", view=what)

    def chunks(self, frames: int, values: int) -> Iterator[slice]:
        """Arrays travel in pieces, so that only they themselves take memory. There is a piece even for no frames."""
        size = max(1, (_GUEST_CHUNK_VALUES if self.guests else _CHUNK_VALUES) // values // 64) * 64
        return (slice(first, first + size) for first in range(0, max(frames, 1), size))


def _rows(what: str, given: ArrayLike, length: int, kinds: str) -> tuple[NDArray[Any], tuple[int, ...]]:
    """Returns an array as a matrix, and the shape of its frames."""
    try:
        array = np.asarray(given)
    except ValueError as error:
        raise BadInputError(f"the {what} are no array: {error}") from None
    if array.dtype.kind not in kinds:
        raise BadInputError(f"the {what} have the type {array.dtype}; give real numbers")
    if array.shape[-1:] != (length,):
        raise BadInputError(f"the {what} have the shape {array.shape}, but this code needs (frames, {length})"
                            + ("; transpose them" if array.ndim == 2 and len(array) == length else ""))
    return array.reshape(-1, length), array.shape[:-1]


def _first(wrong: NDArray[np.bool_], rows: slice) -> str:
    frame, position = np.argwhere(wrong)[0]
    return f"at position {position} of frame {rows.start + frame}"


class Code(plugin.CodeView):
    """A code, named as on the command line, as in `Code("ca-polar:n=128,k=64")`, or a class that extends `plugin.Code`.

    `plugins` names more plugin folders. `name` is the code with all its defaults.
    """

    def __init__(self, code: str | type[plugin.Code] | _guests.Bound, *, plugins: _session.Plugins = ()) -> None:
        guests: list[Guest] = []
        fields = {"code": _guests.spec("code", code, guests), "folder": os.getcwd()}
        self._handle = _Handle(fields, _session.folders(plugins), guests)
        facts = self._handle.facts
        self.name: str = facts["resolved"]
        super().__init__(int(_wire.number(facts, "n")), int(_wire.number(facts, "k")), facts["signal"],
                         self._handle.view)

    def encode(self, messages: ArrayLike) -> NDArray[Any]:
        """Returns the codewords of messages of shape (frames, k). One message gives one codeword."""
        matrix, shape = _rows("messages", messages, self.k, "biuf")
        kind = {"bits": np.uint8, "real": np.float32, "complex": np.complex64}[self.signal]
        words: NDArray[Any] = np.empty((len(matrix), self.n), kind)
        for rows in self._handle.chunks(len(matrix), self.n):
            wrong = (matrix[rows] != 0) & (matrix[rows] != 1)
            if wrong.any():
                raise BadInputError(f"there is a {matrix[rows][wrong][0]} {_first(wrong, rows)}, but a bit is 0 or 1")
            answer = self._handle.call("encode", messages=matrix[rows].astype(np.uint8))
            words[rows] = _wire.samples(answer["codewords"], self.signal)
        return words.reshape(shape + (self.n,))

    def _identity(self) -> tuple[str, str]:
        return self.name, self._handle.fields["identity"]

    def __repr__(self) -> str:
        return f"linklab.Code({self.name!r})"


class Decisions(plugin.Decoded):
    """What `Decoder.decode` returns. It always says which frames failed."""

    failed: NDArray[np.bool_]


class Decoder:
    """A decoder for a code, as in `Decoder(code, "scl:list=8")`. The default is the code's own.

    It may also be a function or a class, as in `run`. `plugins` names more plugin folders than the code's.
    """

    def __init__(self, code: Code | str, decoder: Any = "", *, plugins: _session.Plugins = ()) -> None:
        self.code = code if isinstance(code, Code) else Code(code, plugins=plugins)
        of_code = self.code._handle
        guests = list(of_code.guests)
        fields = {**of_code.fields, "decoder": _guests.spec("decoder", decoder, guests)}
        self._handle = _Handle(fields, tuple(dict.fromkeys(of_code.plugins + _session.folders(plugins))), guests)
        self.name: str = self._handle.facts["resolved"]

    def decode(self, llrs: ArrayLike, *, soft: bool = False, noise_variance: float | None = None,
               gains: ArrayLike | None = None) -> Decisions:
        """Decodes LLRs of shape (frames, n), or a single frame.

        The result has `messages`, `failed` and `counters`. With `soft`, it also has what the decoder offers of
        `confidence`, `message_llrs` and `code_llrs`. A code of samples takes its samples in place of LLRs, with the
        `noise_variance` per real dimension and, after fading, the `gains`.
        """
        code = self.code
        if code.signal == "bits" and (noise_variance is not None or gains is not None):
            raise BadInputError("a binary code takes LLRs alone; leave out noise_variance and gains")
        if code.signal != "bits" and not (noise_variance is not None and 0 < noise_variance < np.inf):
            raise BadInputError("this code takes samples, so give their noise_variance, which is above 0")
        matrix, shape = _rows("LLRs", llrs, code.n, "iufc" if code.signal == "complex" else "iuf")
        amplitudes = None if gains is None else _rows("gains", gains, code.n, "iuf")[0]
        if amplitudes is not None and len(amplitudes) != len(matrix):
            raise BadInputError(f"there are {len(matrix)} frames, but gains for {len(amplitudes)}")
        arrays: dict[str, NDArray[Any]] = {}
        for rows in self._handle.chunks(len(matrix), code.n):
            with np.errstate(over="ignore"):
                received = np.ascontiguousarray(matrix[rows], np.complex64 if code.signal == "complex" else np.float32)
            if received.size and np.isnan(received.view(np.float32).max()):
                raise BadInputError(f"there is a NaN {_first(np.isnan(received), rows)}; use 0 where nothing is known")
            answer = self._handle.call("decode", received=received, soft=soft or None, noise_variance=noise_variance,
                                       gains=None if amplitudes is None else amplitudes[rows])
            for name in answer.keys() & {"messages", "failed", "counters", "confidence", "message_llrs", "code_llrs"}:
                if name not in arrays:
                    kind = {"failed": bool, "counters": np.int64}.get(name, answer[name].dtype)
                    arrays[name] = np.empty((len(matrix), answer[name].shape[1]), kind)
                arrays[name][rows] = answer[name]
        counters = {name: column.reshape(shape) for name, column in zip(answer["names"].split(), arrays["counters"].T)}
        shaped: dict[str, Any] = {
            name: array.reshape(shape if name in ("failed", "confidence") else shape + array.shape[1:])
            for name, array in arrays.items() if name != "counters"}
        return Decisions(counters=counters, **shaped)

    def _identity(self) -> tuple[str, str, str]:
        return self.code.name, self.name, self._handle.fields["identity"]

    def __repr__(self) -> str:
        return f"linklab.Decoder({self.code!r}, {self.name!r})"


def spectrum(code: Code | str, *, max_weight: int | None = None, min_distance: bool = False,
             time: str | float = "10m") -> dict[int, int]:
    """Returns how many codewords of a linear code have each weight.

    `max_weight` counts up to that weight only, and `min_distance` up to the least weight above 0. If `time` runs out,
    a warning says which counts are lower bounds.
    """
    if max_weight is not None and min_distance:
        raise BadInputError("max_weight and min_distance exclude each other; give one")
    answer = (code if isinstance(code, Code) else Code(code))._handle.call(
        "spectrum", max_weight=_listed(max_weight), min_distance=min_distance, time=str(time))
    return {row["weight"]: row["count"] for row in json.loads(answer["rows"])}


def _listed(values: Any) -> str | None:
    if values is None or isinstance(values, str):
        return values
    return ", ".join(map(str, values)) if isinstance(values, Iterable) else str(values)


def bounds(n: int, k: int, *, ebn0: ArrayLike | None = None, esn0: ArrayLike | None = None,
           erasure: ArrayLike | None = None, crossover: ArrayLike | None = None, target: ArrayLike | None = None,
           names: str | Sequence[str] = (), modulator: str = "", channel: str = "",
           plugins: _session.Plugins = ()) -> list[dict[str, Any]]:
    """Returns the limits on the block error rate of any (n, k) code, as rows of `bound`, `x_name`, `x` and `bler`.

    Give the points on one axis, or the `target` rates, or both. `names` chooses bounds, such as "rcu". A
    `modulator` gives the limits for its constellation.
    """
    given = dict(ebn0=ebn0, esn0=esn0, erasure=erasure, crossover=crossover)
    axes = {name: points for name, points in given.items() if points is not None}
    if len(axes) > 1 or (not axes and target is None):
        raise BadInputError("give one of ebn0, esn0, erasure and crossover, or a target")
    axis = next(iter(axes), "ebn0")
    answer = _session.call({"do": "bounds", "n": str(n), "k": str(k), "axis": axis, "points": _listed(axes.get(axis)),
                            "targets": _listed(target), "names": _listed(names), "modulator": modulator,
                            "channel": channel}, _session.folders(plugins))
    return [{"bound": row["bound"], "x_name": answer["x_name"], **row} for row in json.loads(answer["rows"])]
