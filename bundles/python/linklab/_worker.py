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
from typing import Any, Callable, Mapping, Sequence

try:
    import numpy as np
except ImportError as missing:
    sys.exit(f"{sys.executable} cannot import NumPy ({missing}); install it there, or set LINKLAB_PYTHON to a Python"
             " that has it")

from . import _wire, plugin
from ._wire import Message

KINDS: dict[str, type[plugin.Component]] = {
    "code": plugin.Code, "decoder": plugin.Decoder, "modulator": plugin.Modulator, "channel": plugin.Channel,
    "stage": plugin.Stage, "estimator": plugin.Estimator,
}
_SIDE = "side_"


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
    rows = array.reshape(len(array), -1) if array.ndim > 2 else array
    return rows.astype(np.complex64, copy=False) if is_complex else rows


def _whole(message: Message, name: str) -> int:
    return int(_wire.number(message, name))


def _shape(frames: int, streams: int, length: int) -> tuple[int, ...]:
    return (frames, length) if streams == 1 else (frames, streams, length)


def _signal(request: Message, name: str, kind: str) -> Any:
    values = _wire.samples(request[name], kind)
    streams = _whole(request, "streams") if "streams" in request else 1
    return values.reshape(_shape(len(values), streams, values.shape[1] // streams))


def _side(request: Message) -> dict[str, Any]:
    return {name[len(_SIDE):]: values for name, values in request.items() if name.startswith(_SIDE)}


def _facts(request: Message) -> dict[str, float]:
    return {name: float(value) for name, value in _wire.pairs(request["facts"]).items()}


def _writes(part: Any, base: type, method: str) -> bool:
    """Returns whether a component has a method of its own. An older plugin's attribute of that name is none."""
    own = getattr(type(part), method)
    return callable(own) and own is not getattr(base, method)


def _lines(matrix: Any) -> str:
    return "\n".join(" ".join(map(str, row)) for row in matrix.tolist())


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

    def _ask(self, what: str, **fields: Any) -> Message:
        answer = self.exchange({"ask": what, **fields})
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
            if issubclass(component, plugin.Stage):
                lines.append("lossless|" + ("on" if component.lossless else "off"))
        return {"components": "\n".join(lines)}

    def create(self, request: Message) -> Message:
        kind = request["kind"]
        component: Any = self.components[kind, request["name"]]
        part = self.part = component.__new__(component)
        given = _wire.pairs(request["arguments"])
        for key, (attribute, parameter) in _parameters(component).items():
            setattr(part, attribute, parameter.parse(given[key]) if key in given else parameter.default)
            if parameter.type == "decoder" and key in given:
                setattr(part, attribute, plugin.InnerDecoder(key, self._ask))
        reply: Message = getattr(self, "_create_" + kind)(request)
        # Only the class is asked, since a component may keep data of its own under this name.
        names = component.measurements
        return {**reply, "measurements": " ".join(_words(names)) if isinstance(names, (str, list, tuple)) else ""}

    def _create_modulator(self, request: Message) -> Message:
        part = self.part
        part.__init__()
        self.signal = part.signal
        self._find_extras(part.demodulate)
        points = part.symbols_by_label
        alphabet = None if points is None else np.asarray(points, complex if part.signal == "complex" else float)
        return {"bits_per_symbol": part.bits_per_symbol, "signal": part.signal, "uses_gains": "gains" in self.extras,
                "priors": "priors" in self.extras, "needs": " ".join(_words(part.needs_side)), "alphabet": alphabet,
                "shapes": _writes(part, plugin.Modulator, "waveform_for"), "any_size": bool(part.any_size)}

    def _create_channel(self, request: Message) -> Message:
        part = self.part
        part.__init__()
        driven = not _writes(part, plugin.Channel, "transmit")
        return {"shapes": _writes(part, plugin.Channel, "output_shape"), "driven": driven,
                "state": part.state if driven else None}

    def _create_stage(self, request: Message) -> Message:
        part = self.part
        part.length = _whole(request, "length")
        self._construct(plugin.Stage, part.length)
        sent = _array("bits", part.send(np.zeros((1, part.length), np.uint8)))
        return {"sent_length": sent.shape[1],
                "priors": _writes(part, plugin.Stage, "forward") or not _writes(part, plugin.Stage, "send")}

    def _create_estimator(self, request: Message) -> Message:
        part = self.part
        shape = _whole(request, "symbols"), _whole(request, "subcarriers")
        part.grid = plugin.PilotGrid(*shape, request["pilot_symbols"][0], request["pilot_subcarriers"][0],
                                     _wire.number(request, "noise_variance"), _facts(request))
        self._construct(plugin.Estimator, part.grid)
        if part.error_variance is None:
            return {}
        variance = np.full(shape, part.error_variance) if np.ndim(part.error_variance) == 0 else part.error_variance
        return {"error_variance": _array("error_variance", variance, shape).reshape(1, -1)}

    def _construct(self, base: type, argument: Any) -> None:
        """Calls the constructor, with the argument if it takes one."""
        part = self.part
        takes = _writes(part, base, "__init__") and len(inspect.signature(type(part).__init__).parameters) > 1
        part.__init__(*[argument][:takes])

    def _find_extras(self, method: Callable[..., Any]) -> None:
        self.extras = {"noise_variance", "gains", "side", "priors"} & set(inspect.signature(method).parameters)

    def _create_decoder(self, request: Message) -> Message:
        part = self.part
        self.n, self.k = int(_wire.number(request, "n")), int(_wire.number(request, "k"))
        self.signal = request["signal"]
        part.code = plugin.CodeView(self.n, self.k, self.signal, self._ask)
        part.__init__(*[part.code][:len(inspect.signature(part.__init__).parameters)])
        self._find_extras(part.decode)
        self.extras -= {"side", "priors"}
        if self.extras and self.signal == "bits":
            raise Fault("a decoder of a binary code gets LLRs alone; only one of samples has noise_variance and gains")
        return {"batch": part.batch, "counters": " ".join(_words(part.counters)), "soft": bool(part.soft),
                "confidence": bool(part.confidence), "uses_gains": "gains" in self.extras}

    def _create_code(self, request: Message) -> Message:
        part = self.part
        part.__init__()
        reply: Message = {
            "decoder": part.decoder,
            "properties": "\n".join(f"{key}={' '.join(str(text).split())}" for key, text in part.properties.items()),
        }
        matrices = {name: getattr(part, name) for name in ("generator", "parity") if getattr(part, name) is not None}
        encodes = type(part).encode is not plugin.Code.encode
        if not encodes and not matrices and part.pretransform is not None:
            sent = "" if part.sent is None else _lines(_array("sent", np.reshape(part.sent, (-1, 1))))
            return {**reply, "decoder": None if part.decoder is plugin.Code.decoder else part.decoder,
                    "base": f'pretransformed:matrix=pretransform,crc="{part.crc}"' + (",sent=sent" if sent else ""),
                    "pretransform": _lines(_array("pretransform", part.pretransform) * 1), "sent": sent}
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
        received = _signal(request, "received", self.signal)
        extras: dict[str, Any] = {"side": _side(request)} if "side" in self.extras else {}
        if "priors" in self.extras:
            none = np.zeros((len(received), _whole(request, "bit_count")), np.float32)
            extras["priors"] = request.get("priors", none)
        if "noise_variance" in self.extras and not more:
            extras["noise_variance"] = _wire.number(request, "noise_variance")
        if "gains" in self.extras:
            extras["gains"] = _signal(request, "gains", "real") if "gains" in request else np.ones(
                received.shape, np.float32)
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
        reply["counters"] = self._columns("counters", result.counters, frames)
        if result.measurements:
            reply["measurements"] = self._columns("measurements", result.measurements, frames)
        return reply

    def waveform(self, request: Message) -> Message:
        waveform = self.part.waveform_for(_whole(request, "bit_count"))
        return {"length": waveform.length, "streams": waveform.streams, "energy": waveform.energy,
                "bit_count": waveform.bits}

    def modulate(self, request: Message) -> Message:
        shape = _shape(len(request["bits"]), _whole(request, "streams"), _whole(request, "length"))
        return {"symbols": _array("symbols", self.part.modulate(request["bits"]), shape, self.signal == "complex")}

    def demodulate(self, request: Message) -> Message:
        llrs = self._receive(self.part.demodulate, request, _wire.number(request, "noise_variance"))
        return {"llrs": _array("llrs", llrs, (len(request["received"]), _whole(request, "bit_count")))}

    def output(self, request: Message) -> Message:
        sent = plugin.Shape(_whole(request, "length"), _whole(request, "streams"), facts=_facts(request))
        shape = self.part.output_shape(sent)
        return {"length": shape.length, "streams": shape.streams,
                "side": "\n".join(f"{name}={rows}" for name, rows in shape.side.items())}

    def transmit(self, request: Message) -> Message:
        kind = request["signal"]
        sent = _signal(request, "sent", kind)
        shape = _shape(len(sent), _whole(request, "output_streams"), _whole(request, "output_length"))
        variance = _wire.number(request, "noise_variance") if "noise_variance" in request else float("nan")
        point = plugin.Point(request["axis"], _wire.number(request, "x"), _wire.number(request, "rate"), variance)
        if "noise" in request:
            state = {"state": request["state"]} if request["state"].size else {}
            result = self.part.drive(sent, point, _wire.samples(request["noise"], kind).reshape(shape), **state)
        else:
            result = self.part.transmit(sent, point, np.random.Generator(np.random.PCG64(request["seed"][0].tolist())))
        if not isinstance(result, plugin.Received):
            result = plugin.Received(result)
        if kind == "complex" and not np.iscomplexobj(result.samples):
            raise Fault("it was sent complex samples, but gave real ones")
        reply = {
            "received": _array("samples", result.samples, shape, kind == "complex"),
            "gains": None if result.gains is None else _array("gains", result.gains, shape),
            "noise_variance": result.noise_variance,
        }
        for name, values in result.side.items():
            rows = np.atleast_2d(values)
            reply[_SIDE + name] = np.broadcast_to(rows, (len(sent), *rows.shape[1:])).reshape(len(sent), -1)
        return reply

    def send(self, request: Message) -> Message:
        return {"bits": _bits(_array("bits", self.part.send(request["bits"])))}

    def receive(self, request: Message) -> Message:
        return {"llrs": _array("llrs", self.part.receive(request["llrs"]))}

    def forward(self, request: Message) -> Message:
        return {"priors": _array("priors", self.part.forward(request["priors"]))}

    def estimate(self, request: Message) -> Message:
        grid = self.part.grid
        pilots = _wire.samples(request["pilots"], "complex")
        gains = self.part.estimate(pilots.reshape(len(pilots), len(grid.pilot_symbols), -1))
        return {"gains": _array("gains", gains, (len(pilots), grid.symbols, grid.subcarriers), True)}

    def measure(self, request: Message) -> Message:
        received = _signal(request, "received", request["signal"])
        block = plugin.Observation(
            request["messages"], _wire.samples(request["codewords"], request["code_signal"]),
            _wire.samples(request["sent"], request["signal"]), received, _side(request),
            _wire.samples(request["llrs"], request["code_signal"]))
        return {"measurements": self._columns("measurements", self.part.measure(block), len(received))}

    def _columns(self, what: str, values: Mapping[str, Any], frames: int) -> Any:
        """Returns counters or measurements as a matrix, in the order in which the class names them."""
        names = _words(getattr(self.part, what))
        if not isinstance(values, Mapping) or set(names) != set(values):
            given = sorted(values) if isinstance(values, Mapping) else "in no dictionary"
            raise Fault(f"it gave the {what} {given}, but its class has {what} = {names}")
        columns = [_array(f"{what[:-1]} {name}", values[name], (frames,)) for name in names]
        return np.stack(columns, axis=1).astype(np.float64) if names else None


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
