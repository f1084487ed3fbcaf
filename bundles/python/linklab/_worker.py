"""Serves linklab's requests with the classes of `linklab.plugin`."""

from __future__ import annotations

import faulthandler
import inspect
import os
import re
import signal
import sys
import traceback
import types
from typing import Any, Callable, Sequence

try:
    import numpy as np
except ImportError as missing:
    sys.exit(f"{sys.executable} cannot import NumPy ({missing}); install it there, or set LINKLAB_PYTHON to a Python"
             " that has it")

from . import _wire, plugin
from ._wire import Message

KINDS: dict[str, type[plugin.Component]] = {
    "code": plugin.Code, "decoder": plugin.Decoder, "modulator": plugin.Modulator, "channel": plugin.Channel,
}


class Fault(Exception):
    """The plugin broke a rule that no line of its code can be blamed for."""


def kind_of(component: type) -> str:
    return next((kind for kind, base in KINDS.items() if issubclass(component, base)), "")


def typed_name(text: str) -> str:
    """Turns MyDecoder or my_decoder into my-decoder."""
    return re.sub("[^a-z0-9]+", "-", re.sub("(?<=[a-z0-9])(?=[A-Z])", "-", text).lower()).strip("-")[:64]


def _parameters(component: type) -> dict[str, tuple[str, plugin._Parameter]]:
    """Returns each parameter, with its attribute, by the key that users type."""
    attributes = {name: value for base in reversed(component.__mro__) for name, value in vars(base).items()}
    return {
        name.strip("_").replace("_", "-").lower(): (name, value)
        for name, value in attributes.items() if isinstance(value, plugin._Parameter)
    }


def _words(value: str | Sequence[str]) -> list[str]:
    return value.split() if isinstance(value, str) else list(value)


def _array(what: str, value: Any, shape: tuple[int, ...] | None = None, is_complex: bool = False) -> Any:
    """Checks an array of a plugin's. Without a shape, any matrix will do."""
    if value is None:
        raise Fault(f"it gave no {what}")
    array = np.asarray(value.toarray() if hasattr(value, "toarray") else value)
    if array.dtype.kind not in ("biufc" if is_complex else "biuf"):
        raise Fault(f"the type of its {what} is {array.dtype}, but must be one of real numbers")
    if array.shape != shape if shape else array.ndim != 2:
        raise Fault(f"the shape of its {what} is {array.shape}, but must be {shape or 'that of a matrix'}")
    return array.astype(np.complex64, copy=False) if is_complex else array


def _bits(array: Any) -> Any:
    """Makes bits small for their journey. Other values stay as they are, and linklab refuses them."""
    if array.dtype.itemsize > 1 and array.dtype.kind in "iu" and not (array >> 1).any():
        return array.astype(np.uint8)
    return array


class Worker:
    """Holds one component at a time, as a plugin's process does."""

    def __init__(self, components: dict[tuple[str, str], type], exchange: Callable[[Message], Message]) -> None:
        self.components = components
        self.exchange = exchange
        self.part: Any = None
        self.signal = "bits"
        self.n = self.k = 0
        self.extras: set[str] = set()
        self.error: Exception | None = None

    def answer(self, request: Message) -> Message:
        try:
            reply: Message = getattr(self, request["do"])(request)
            return reply
        except plugin.Refusal as refusal:
            return {"refusal": str(refusal)}
        except Fault as fault:
            return {"error": str(fault)}
        except Exception as error:
            self.error = error
            return {"error": report(error)}

    def _ask(self, what: str) -> Message:
        answer = self.exchange({"ask": what})
        if "refusal" in answer:
            raise plugin.Refusal(answer["refusal"])
        return answer

    def describe(self, request: Message) -> Message:
        lines = []
        for (kind, name), component in self.components.items():
            summary = (component.__doc__ or "").strip().split("\n")[0] or f"A {kind} in Python."
            lines.append(f"{kind}|{name}|{summary}")
            lines += [parameter.line(key) for key, (_, parameter) in _parameters(component).items()]
            if issubclass(component, plugin.Decoder):
                lines.append("needs|" + " ".join(_words(component.needs)))
            if issubclass(component, plugin.Channel):
                lines.append("takes|" + " ".join(_words(component.takes)))
                lines.append("axes|" + " ".join(_words(component.axes)))
                lines.append("fades|" + ("on" if component.fades else "off"))
        return {"components": "\n".join(lines)}

    def create(self, request: Message) -> Message:
        kind = request["kind"]
        component: Any = self.components[kind, request["name"]]
        part = self.part = component.__new__(component)
        given = _wire.pairs(request["arguments"])
        for key, (attribute, parameter) in _parameters(component).items():
            setattr(part, attribute, parameter.parse(given[key]) if key in given else parameter.default)
        if kind == "decoder":
            return self._create_decoder(request)
        part.__init__()
        if kind == "code":
            return self._create_code()
        if kind == "modulator":
            self.signal = part.signal
            self._find_extras(part.demodulate)
            return {"bits_per_symbol": part.bits_per_symbol, "signal": part.signal,
                    "uses_gains": "gains" in self.extras}
        return {}

    def _find_extras(self, method: Callable[..., Any]) -> None:
        self.extras = {"noise_variance", "gains"} & set(inspect.signature(method).parameters)

    def _create_decoder(self, request: Message) -> Message:
        part = self.part
        self.n, self.k = int(_wire.number(request, "n")), int(_wire.number(request, "k"))
        self.signal = request["signal"]
        part.code = plugin.CodeView(self.n, self.k, self.signal, self._ask)
        part.__init__(*[part.code][:len(inspect.signature(part.__init__).parameters)])
        self._find_extras(part.decode)
        if self.extras and self.signal == "bits":
            raise Fault("a decoder of a binary code gets LLRs alone; only one of samples has noise_variance and gains")
        return {"batch": part.batch, "counters": " ".join(_words(part.counters)), "soft": bool(part.soft),
                "confidence": bool(part.confidence), "uses_gains": "gains" in self.extras}

    def _create_code(self) -> Message:
        part = self.part
        reply: Message = {
            "decoder": part.decoder,
            "properties": "\n".join(f"{key}={' '.join(str(text).split())}" for key, text in part.properties.items()),
        }
        matrices = {name: getattr(part, name) for name in ("generator", "parity") if getattr(part, name) is not None}
        encodes = type(part).encode is not plugin.Code.encode
        if encodes == bool(matrices):
            raise Fault("a code has either a generator or parity matrix, or else n, k and a method encode")
        if matrices:
            return {**reply, **{name: _bits(_array(name, matrix)) for name, matrix in matrices.items()}}
        self.n, self.signal = part.n, part.signal
        return {**reply, "n": part.n, "k": part.k, "signal": part.signal}

    def encode(self, request: Message) -> Message:
        shape = len(request["messages"]), self.n
        codewords = self.part.encode(request["messages"])
        return {"codewords": _bits(_array("codewords", codewords, shape, self.signal == "complex"))}

    def _receive(self, method: Callable[..., Any], request: Message, *more: float) -> Any:
        received = _wire.samples(request["received"], self.signal)
        extras: dict[str, Any] = {}
        if "noise_variance" in self.extras and not more:
            extras["noise_variance"] = _wire.number(request, "noise_variance")
        if "gains" in self.extras:
            extras["gains"] = request["gains"] if "gains" in request else np.ones(received.shape, np.float32)
        return method(received, *more, **extras)

    def decode(self, request: Message) -> Message:
        part = self.part
        frames = len(request["received"])
        result = self._receive(part.decode, request)
        if isinstance(result, tuple) and len(result) == 2 and np.ndim(result[0]) == 2:
            result = plugin.Decoded(*result)
        elif not isinstance(result, plugin.Decoded):
            result = plugin.Decoded(result)
        reply = {"messages": _bits(_array("messages", result.messages, (frames, self.k)))}
        if result.failed is not None:
            reply["failed"] = _array("failed", result.failed, (frames,))
        if part.confidence:
            reply["confidence"] = _array("confidence", result.confidence, (frames,))
        if part.soft:
            reply["message_llrs"] = _array("message_llrs", result.message_llrs, (frames, self.k))
            reply["code_llrs"] = _array("code_llrs", result.code_llrs, (frames, self.n))
        names = _words(part.counters)
        if set(names) != set(result.counters):
            raise Fault(f"it gave the counters {sorted(result.counters)}, but its class has counters = {names}")
        if names:
            counts = [_array("counter " + name, result.counters[name], (frames,)) for name in names]
            reply["counters"] = np.stack(counts, axis=1).astype(np.float64)
        return reply

    def modulate(self, request: Message) -> Message:
        frames, bits = request["bits"].shape
        shape = frames, bits // self.part.bits_per_symbol
        return {"symbols": _array("symbols", self.part.modulate(request["bits"]), shape, self.signal == "complex")}

    def demodulate(self, request: Message) -> Message:
        frames, symbols = _wire.samples(request["received"], self.signal).shape
        llrs = self._receive(self.part.demodulate, request, _wire.number(request, "noise_variance"))
        return {"llrs": _array("llrs", llrs, (frames, symbols * self.part.bits_per_symbol))}

    def transmit(self, request: Message) -> Message:
        sent = _wire.samples(request["sent"], request["signal"])
        variance = _wire.number(request, "noise_variance") if "noise_variance" in request else float("nan")
        point = plugin.Point(request["axis"], _wire.number(request, "x"), _wire.number(request, "rate"), variance)
        result = self.part.transmit(sent, point, np.random.Generator(np.random.PCG64(request["seed"][0].tolist())))
        if not isinstance(result, plugin.Received):
            result = plugin.Received(result)
        if request["signal"] == "complex" and not np.iscomplexobj(result.samples):
            raise Fault("it was sent complex samples, but gave real ones")
        return {
            "received": _array("samples", result.samples, sent.shape, request["signal"] == "complex"),
            "gains": None if result.gains is None else _array("gains", result.gains, sent.shape),
            "noise_variance": result.noise_variance,
        }


def report(error: BaseException) -> str:
    """Returns a line that says what went wrong and where, and then the traceback without linklab's own frames."""
    trace = error.__traceback__
    while trace and trace.tb_frame.f_globals.get("__name__", "").startswith("linklab."):
        trace = trace.tb_next
    line = f"{type(error).__name__}: " + str(error).strip().split("\n")[0]
    if trace:
        line += f" ({os.path.basename(trace.tb_frame.f_code.co_filename)}, line {trace.tb_lineno})"
    if isinstance(error, ModuleNotFoundError):
        line += f"; install it for {sys.executable}, or set LINKLAB_PYTHON to a Python that has it"
    if isinstance(error, FileNotFoundError):
        line += "; a plugin runs from a copy of its files, so list this one in FILES, or make it a plugin.file"
    return line + ("\n" + "".join(traceback.format_exception(type(error), error, trace)) if trace else "")


def _load(script: str) -> dict[tuple[str, str], type]:
    path = os.path.abspath(script)
    stem = os.path.splitext(script)[0]
    # The script's folder comes last, so that a script called random.py or copy.py hides no library.
    sys.path[:] = [entry for entry in sys.path if entry] + [os.path.dirname(path)]
    module = types.ModuleType("linklab_script")
    module.__file__ = path
    sys.modules[module.__name__] = module
    with open(path, "rb") as source:
        exec(compile(source.read(), path, "exec", dont_inherit=True), vars(module))
    classes = list(dict.fromkeys(
        value for value in vars(module).values()
        if isinstance(value, type) and value.__module__ == module.__name__ and kind_of(value)
        and not value.__name__.startswith("_")
    ))
    components: dict[tuple[str, str], type] = {}
    for component in classes:
        kind = kind_of(component)
        alone = sum(kind_of(other) == kind for other in classes) == 1
        name = vars(component).get("name") or typed_name(stem if alone else component.__name__)
        if not isinstance(name, str):
            raise plugin.Refusal(f"name in {component.__name__} is the component's own name, and no parameter")
        if components.setdefault((kind, name), component) is not component:
            raise plugin.Refusal(f"it has two classes for the {kind} {name}; give each its own name")
    return components


def main(script: str) -> None:
    """Serves a script on standard input and output. What the script prints goes to standard error."""
    requests = os.fdopen(os.dup(0), "rb", buffering=0)
    answers = os.fdopen(os.dup(1), "wb", buffering=0)
    if sys.platform == "win32":
        import msvcrt
        msvcrt.setmode(requests.fileno(), os.O_BINARY)
        msvcrt.setmode(answers.fileno(), os.O_BINARY)
    else:
        faulthandler.register(signal.SIGUSR1, all_threads=False)
    _wire.widen(requests)
    faulthandler.enable(all_threads=False)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    sys.argv = [script]

    def exchange(message: Message) -> Message:
        _wire.write(answers, message)
        return _wire.read(requests)

    try:
        request = _wire.read(requests)
        try:
            worker = Worker(_load(script), exchange)
        except Exception as error:
            _wire.write(answers, {"error": str(error) if isinstance(error, plugin.Refusal) else report(error)})
            return
        while True:
            request = exchange(worker.answer(request))
    except (EOFError, BrokenPipeError):
        return
