"""Write a code, decoder, modulator, channel, stage or channel estimator in Python.

A script that imports this module and lies in a plugin folder is a plugin. Each class in it that extends `Code`,
`Decoder`, `Modulator`, `Channel`, `Stage` or `Estimator` is a component. Arrays have a row for each frame, and a signal
of several streams has the shape (frames, streams, length). An LLR is ln P(0)/P(1).

    from linklab import plugin

    class Hard(plugin.Decoder):
        '''Decides each bit by its sign.'''

        def decode(self, llrs):
            return (llrs < 0) @ self.code.reader % 2
"""

from __future__ import annotations

import sys
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, Mapping, Sequence, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _wire

__all__ = [
    "Channel", "Checks", "Code", "CodeView", "Component", "Decoded", "Decoder", "Estimator", "InnerDecoder",
    "Modulator", "Observation", "PilotGrid", "Point", "Received", "Refusal", "Shape", "Stage", "Waveform",
    "choice", "decoder", "file", "integer", "number", "switch", "text",
]

_REQUIRED: Any = object()


class Refusal(ValueError):
    """Raise this in a constructor if the arguments or the code do not fit. The user sees the message alone."""


@dataclass(frozen=True)
class _Parameter:
    type: str
    help: str
    range: str
    default: Any
    parse: Callable[[str], Any]

    def __get__(self, instance: object, owner: object = None) -> Any:
        return self if instance is None or self.default is _REQUIRED else self.default

    def line(self, key: str) -> str:
        if self.default is _REQUIRED or self.default is None or self.default == "":
            default = "" if self.default is _REQUIRED else "?"
        else:
            default = ("on" if self.default else "off") if self.type == "switch" else str(self.default)
        if "|" in default or "\n" in default:
            raise Refusal(f"the default of {key} has a | or a line break in it")
        return "|".join(["parameter", key, self.type, self.range, default, " ".join(self.help.split())])


def integer(help: str, low: int = 0, high: int = 2**31 - 1, *, default: int | None = _REQUIRED) -> int:
    """Declares a whole number from `low` to `high`. Assign it to an attribute of the class.

    A parameter without a default is required, and one with the default None may be left out.
    """
    return cast(int, _Parameter("integer", help, f"{low} {high}", default, int))


def number(help: str, low: float = -1e30, high: float = 1e30, *, default: float | None = _REQUIRED) -> float:
    """Declares a real number from `low` to `high`."""
    largest = sys.float_info.max
    return cast(float, _Parameter("number", help, f"{max(low, -largest)} {min(high, largest)}", default, float))


def switch(help: str, *, default: bool | None = _REQUIRED) -> bool:
    """Declares a switch, which users write as on or off."""
    return cast(bool, _Parameter("switch", help, "", default, "on".__eq__))


def choice(help: str, *choices: str, default: str | None = _REQUIRED) -> str:
    """Declares one of a few lower-case words."""
    return cast(str, _Parameter("choice", help, " ".join(choices), default, str))


def text(help: str, *, default: str | None = _REQUIRED) -> str:
    """Declares free text."""
    return cast(str, _Parameter("text", help, "", default, str))


def file(help: str, *, default: str | None = _REQUIRED) -> Path:
    """Declares a file that the user names, such as weights. Its hash is recorded, and the value is a copy's path."""
    return cast(Path, _Parameter("file", help, "", default, Path))


def decoder(help: str, *, default: str | None = _REQUIRED) -> InnerDecoder:
    """Declares an installed decoder, such as "scl:list=8", that a decoder uses as a part of itself."""
    return cast(InnerDecoder, _Parameter("decoder", help, "", default, str))


@dataclass(frozen=True)
class Checks:
    """A sparse parity-check matrix H, row for row as the code gives it.

    H has the ones `H[rows[i], columns[i]]`. Bit j of the codeword is column `sent[j]`, and a column that is not sent is
    punctured. `message` holds the column of each message bit, or is None if the code is not systematic.
    """

    shape: tuple[int, int]
    rows: NDArray[np.int32]
    columns: NDArray[np.int32]
    sent: NDArray[np.int32]
    message: NDArray[np.int32] | None

    def dense(self) -> NDArray[np.uint8]:
        """Returns H as a full matrix."""
        matrix = np.zeros(self.shape, np.uint8)
        matrix[self.rows, self.columns] = 1
        return matrix


class CodeView:
    """A code of `k` message bits and length `n`. Each matrix is fetched when it is first used.

    `signal` says what a codeword is made of: "bits", "real" or "complex".
    """

    def __init__(self, n: int, k: int, signal: str, ask: Callable[[str], _wire.Message]) -> None:
        self.n = n
        self.k = k
        self.signal = signal
        self._ask = ask

    def _matrix(self, name: str) -> NDArray[np.uint8]:
        return cast("NDArray[np.uint8]", self._ask(name)[name])

    @cached_property
    def generator(self) -> NDArray[np.uint8]:
        """G, of shape (k, n). The codewords are `messages @ G % 2`. A CRC is part of G."""
        return self._matrix("generator")

    @cached_property
    def parity(self) -> NDArray[np.uint8]:
        """A parity-check matrix of full rank, of shape (n - k, n). For belief propagation, use `checks`."""
        return self._matrix("parity")

    @cached_property
    def reader(self) -> NDArray[np.uint8]:
        """The inverse of the encoder, of shape (n, k). The messages are `codewords @ reader % 2`."""
        return self._matrix("reader")

    @cached_property
    def checks(self) -> Checks:
        """The parity checks that define the code, or those of `parity` if it was not given by checks."""
        answer = self._ask("checks")
        shape = int(_wire.number(answer, "rows")), int(_wire.number(answer, "columns"))
        message = answer["message"][:, 0] if "message" in answer else None
        return Checks(shape, answer["ones"][:, 0], answer["ones"][:, 1], answer["sent"][:, 0], message)

    @cached_property
    def properties(self) -> dict[str, str]:
        """What `linklab describe` prints of the code, such as its information set."""
        return _wire.pairs(self._ask("properties")["properties"])


@dataclass
class Decoded:
    """What a decoder made of some frames. Every array has a row, or a value, for each frame.

    `failed` marks the frames that the decoder gave up on. `confidence` is the chance that the message is right.
    `message_llrs` and `code_llrs` are LLRs after decoding. `counters` holds counts of work, such as iterations,
    and `measurements` holds real values.
    """

    messages: NDArray[Any]
    failed: NDArray[Any] | None = None
    confidence: NDArray[Any] | None = None
    message_llrs: NDArray[Any] | None = None
    code_llrs: NDArray[Any] | None = None
    counters: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    measurements: Mapping[str, NDArray[Any]] = field(default_factory=dict)


class InnerDecoder:
    """The value of a `decoder` parameter. It decodes the same code, and works only within the owner's `decode`."""

    def __init__(self, key: str, ask: Callable[..., _wire.Message]) -> None:
        self._key = key
        self._ask = ask

    def decode(self, llrs: ArrayLike, *, soft: bool = False, noise_variance: float | None = None) -> Decoded:
        """Decodes any number of frames. With `soft`, the result has whatever soft output the decoder gives."""
        answer = self._ask("decode", decoder=self._key, received=np.atleast_2d(llrs), soft=soft,
                           noise_variance=noise_variance)
        counters = dict(zip(answer["names"].split(), answer["counters"].T.astype(np.int64)))
        confidence = answer["confidence"][:, 0] if "confidence" in answer else None
        return Decoded(answer["messages"], answer["failed"][:, 0] != 0, confidence, answer.get("message_llrs"),
                       answer.get("code_llrs"), counters)


@dataclass(frozen=True)
class Shape:
    """The size of a frame between a modulator and a channel: `streams` side by side, each of `length` symbols.

    `side` gives each block of side information with its number of real values. `facts` are numbers that the modulator
    states, such as the size of a grid.
    """

    length: int
    streams: int = 1
    side: Mapping[str, int] = field(default_factory=dict)
    facts: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Waveform:
    """What a modulator sends for a frame, pilots included.

    `energy` is the mean of |x|^2 summed over the frame, by default 1 for each symbol. If it carries more `bits` than it
    was asked for, linklab fills them up with random ones.
    """

    length: int
    streams: int = 1
    energy: float | None = None
    bits: int | None = None


@dataclass(frozen=True)
class Observation:
    """Frames that have just been decoded. `llrs` is what the decoder was given."""

    messages: NDArray[Any]
    codewords: NDArray[Any]
    sent: NDArray[Any]
    received: NDArray[Any]
    side: Mapping[str, NDArray[Any]]
    llrs: NDArray[Any]


@dataclass(frozen=True)
class Point:
    """The operating point `x` on an `axis`, at `rate` message bits per channel use.

    `noise_variance` is N0/2, per real dimension. It is NaN on the axes erasure and crossover.
    """

    axis: str
    x: float
    rate: float
    noise_variance: float


@dataclass
class Received:
    """The output of a channel that fades, gives side information, or has another noise variance than the point.

    A sample is gain * sent + noise. `gains` are real amplitudes, because the receiver has removed the phase. A block
    of `side` has a row for each frame, or one row for all.
    """

    samples: NDArray[Any]
    gains: NDArray[Any] | None = None
    noise_variance: float | None = None
    side: Mapping[str, ArrayLike] = field(default_factory=dict)


@dataclass(frozen=True)
class PilotGrid:
    """The resource elements that are estimated together. Each of the `pilot_symbols` has all the `pilot_subcarriers`.

    `noise_variance` is that of a pilot's complex noise. `facts` has the spacing and the channel's statistics.
    """

    symbols: int
    subcarriers: int
    pilot_symbols: NDArray[np.int32]
    pilot_subcarriers: NDArray[np.int32]
    noise_variance: float
    facts: Mapping[str, float]


class Component:
    """What all components share. The first line of a class's docstring is its summary.

    `name` is what users type. By default it is the script's name, or the class's if the script has several components
    of the kind. The parameters have their values before the constructor runs. Any part but a code may name its
    `measurements`, which become columns of the results.
    """

    name: str = ""
    measurements: Sequence[str] = ()

    def measure(self, block: Observation) -> Mapping[str, ArrayLike]:
        """Returns a real value of each frame, for each name in `measurements`."""
        raise NotImplementedError("write measure, or leave measurements out")


class Code(Component):
    """A code. Set `generator` or `parity` or both, or `pretransform`, or else set `n` and `k` and write `encode`.

    A code that is given by a matrix is encoded by linklab, and every decoder of linear codes works on it. `signal` is
    "bits", "real" or "complex". `decoder` is the default decoder.

    `pretransform` is the matrix T of a pre-transformed polar code, which the list decoders then decode as such. The
    message and its `crc`, times T, are the input of the polar transform. `sent` lists the outputs that are sent.
    """

    generator: ArrayLike | None = None
    parity: ArrayLike | None = None
    pretransform: ArrayLike | None = None
    crc: str = "none"
    sent: ArrayLike | None = None
    n: int
    k: int
    signal: str = "bits"
    decoder: str = "osd"
    properties: Mapping[str, object] = {}

    def encode(self, messages: NDArray[np.uint8]) -> ArrayLike:
        """Returns the codewords, of shape (frames, n). Samples must have a mean power of 1."""
        raise NotImplementedError("set generator or parity, or write encode")


class Decoder(Component):
    """A decoder. A frame's result must depend on that frame's values alone.

    `needs` says which codes it takes: "bits", "generator" (linear), "checks" (given by parity checks) or "samples".
    `batch` is the most frames in a call, and is at least 64. Set `counters` to the names of the counts that `decode`
    returns, `confidence` if it returns that, and `soft` if it returns both kinds of LLRs.
    """

    needs: str = "bits"
    batch: int = 256
    counters: Sequence[str] = ()
    confidence: bool = False
    soft: bool = False

    def __init__(self, code: CodeView) -> None:
        self.code = code

    def decode(self, llrs: NDArray[np.float32]) -> ArrayLike | Decoded:
        """Returns the messages, of shape (frames, k), or a `Decoded`. An LLR may be infinite.

        A decoder of samples may add the parameters `noise_variance` and `gains`.
        """
        raise NotImplementedError("write decode")


class Modulator(Component):
    """A modulator with its demapper. `signal` is "real" or "complex".

    `needs_side` names the side information that the demapper needs from the channel. It then takes an output of any
    size, as it does with `any_size`. If each symbol depends on its own bits alone, `symbols_by_label` may list the
    symbol of each label, first bit highest, for the bounds.
    """

    bits_per_symbol: int = 1
    signal: str = "real"
    needs_side: Sequence[str] = ()
    any_size: bool = False
    symbols_by_label: ArrayLike | None = None

    def waveform_for(self, bits: int) -> Waveform:
        """Returns what is sent for so many bits. Write this if there are pilots, a tail or several streams."""
        return Waveform(-(-bits // self.bits_per_symbol), bits=bits + -bits % self.bits_per_symbol)

    def modulate(self, bits: NDArray[np.uint8]) -> ArrayLike:
        """Returns symbols of mean power 1. Symbol i carries the bits from i * bits_per_symbol on."""
        raise NotImplementedError("write modulate")

    def demodulate(self, received: NDArray[Any], noise_variance: float) -> ArrayLike:
        """Returns the LLR of each bit.

        Add the parameter `gains` to work on fading channels too, and `side` to get the side information by name. Add
        `priors` to work with an iterative decoder: the result must then leave out each bit's own prior.
        """
        raise NotImplementedError("write demodulate")


class Channel(Component):
    """A channel. `takes` lists the signals that it carries; from "bits" it makes LLRs.

    `axes` lists what can set its operating point: "ebn0", "esn0", "erasure" or "crossover". Write `transmit`, or else
    `drive`, with which the method rare can steer it.
    """

    takes: Sequence[str] = ("real", "complex")
    axes: Sequence[str] = ("ebn0", "esn0")
    fades: bool = False
    state: int = 0

    def output_shape(self, sent: Shape) -> Shape:
        """Returns the size and the side information of what comes out. Write this if it is not what goes in."""
        return sent

    def drive(self, sent: NDArray[Any], point: Point, noise: NDArray[Any]) -> ArrayLike | Received:
        """Returns what is received, with no randomness but `noise`: standard normal values in the output's shape.

        Scaling them up must make the channel worse. For gains or the like, set `state` to a number of further values
        for each frame, and add the parameter `state`.
        """
        raise NotImplementedError("write transmit or drive")

    def transmit(self, sent: NDArray[Any], point: Point, random: np.random.Generator) -> ArrayLike | Received:
        """Returns what is received, in the output's shape. `random` is the only randomness that it may use."""
        raise NotImplementedError("write transmit or drive")


class Stage(Component):
    """A step around the modulator, for frames of `self.length` bits. Set `lossless` if it only reorders or flips bits.

    Any copy of a stage may get any call, so it keeps nothing from `send` for `receive`.
    """

    length: int
    lossless: bool = False

    def send(self, bits: NDArray[np.uint8]) -> ArrayLike:
        """Returns the bits for the modulator. They may be more or fewer, and Eb/N0 follows."""
        return bits

    def receive(self, llrs: NDArray[np.float32]) -> ArrayLike:
        """Returns the LLRs of the `length` bits from those of the bits that were sent. A bit not sent gets 0."""
        return llrs

    def forward(self, priors: NDArray[np.float32]) -> ArrayLike:
        """Does to priors what `send` does to bits. An iterative decoder needs this, if `send` is written."""
        return priors


class Estimator(Component):
    """A channel estimator for `self.grid`. It is made for each noise level, and called for each antenna and layer.

    `error_variance` is the mean squared error that the equaliser is to assume: one number, or an array of the shape
    (symbols, subcarriers). By default it is the noise variance of a pilot.
    """

    grid: PilotGrid
    error_variance: ArrayLike | None = None

    def estimate(self, pilots: NDArray[np.complex64]) -> ArrayLike:
        """Returns the gains, of shape (frames, symbols, subcarriers).

        `pilots` is what was received over what was sent, of shape (frames, pilot symbols, pilot subcarriers).
        """
        raise NotImplementedError("write estimate")
