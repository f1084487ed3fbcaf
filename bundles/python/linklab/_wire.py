"""The messages of docs/protocol.md: named arrays and texts."""

from __future__ import annotations

import contextlib
import struct
import sys
from typing import IO, Any, Dict, Mapping

import numpy as np

Message = Dict[str, Any]

_MAGIC = b"LLP1"
_HEAD = struct.Struct("<4sI")
_FIELD = struct.Struct("<20sIII")
_TYPES: dict[int, np.dtype[Any]] = {
    ord(letter): np.dtype(name) for letter, name in zip("tbifd", ("u1", "u1", "<i4", "<f4", "<f8"))
}
_LETTERS = {kind: letter for letter, kind in _TYPES.items()}
_JOINED_BYTES = 1 << 16
_PIPE_BYTES = 1 << 19


def widen(*pipes: IO[bytes]) -> None:
    """Lets a pipe hold a whole batch where the system allows it, so that the two sides take turns less often."""
    if sys.platform == "linux":
        import fcntl
        for pipe in pipes:
            with contextlib.suppress(OSError):
                fcntl.fcntl(pipe, getattr(fcntl, "F_SETPIPE_SZ", 1031), _PIPE_BYTES)


def write(stream: IO[bytes], message: Mapping[str, Any]) -> None:
    """Writes a message to an unbuffered stream. Fields whose value is None are left out."""
    parts: list[Any] = [b""]
    for name, value in message.items():
        if value is None:
            continue
        if isinstance(value, str):
            data: Any = value.encode(errors="replace")
            parts.append(_FIELD.pack(name.encode(), ord("t"), 1, len(data)))
        else:
            matrix = _matrix(value)
            parts.append(_FIELD.pack(name.encode(), _LETTERS[matrix.dtype], *matrix.shape))
            data = matrix.reshape(-1).view(np.uint8).data
        parts += [data, bytes(-len(data) % 8)]
    length = sum(map(len, parts))
    parts[0] = _HEAD.pack(_MAGIC, length)
    for part in [b"".join(parts)] if length < _JOINED_BYTES else parts:
        rest = memoryview(part)
        while rest:
            rest = rest[stream.write(rest):]


def _matrix(value: Any) -> Any:
    """A number becomes one row, a vector one column, and a complex number two columns."""
    array = np.asarray(value)
    if array.ndim < 2:
        array = array.reshape(-1, 1)
    if array.dtype.kind == "c":
        return np.ascontiguousarray(array, np.complex64).view(np.float32)
    if array.dtype.kind == "b":
        return np.ascontiguousarray(array).view(np.uint8)
    return np.ascontiguousarray(array, array.dtype if array.dtype in _LETTERS else np.float64)


def read(stream: Any) -> Message:
    """Reads a message from an unbuffered stream, or raises EOFError. Arrays have two dimensions, and can be written."""
    magic, length = _HEAD.unpack(_fill(stream, 8))
    if magic != _MAGIC:
        raise EOFError("the stream holds something other than a message")
    body = _fill(stream, length)
    message: Message = {}
    at = 0
    while at < length:
        name, letter, rows, columns = _FIELD.unpack_from(body, at)
        size = rows * columns * _TYPES[letter].itemsize
        data = body[at + _FIELD.size:at + _FIELD.size + size]
        value = data.tobytes().decode() if letter == ord("t") else data.view(_TYPES[letter]).reshape(rows, columns)
        message[name.rstrip(b"\0").decode()] = value
        at += _FIELD.size + size + -size % 8
    return message


def _fill(stream: Any, length: int) -> Any:
    buffer = np.empty(length, np.uint8)
    rest = buffer.data
    while rest:
        count = stream.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]
    return buffer


def number(message: Message, name: str) -> float:
    return float(message[name][0, 0])


def samples(values: Any, signal: str) -> Any:
    """Returns an array of a message as complex numbers, if that is what it holds."""
    return values.view(np.complex64) if signal == "complex" else values


def pairs(text: str) -> dict[str, str]:
    """Reads lines of the form key=value."""
    return {key: value for key, _, value in (line.partition("=") for line in text.split("\n") if line)}
