"""Functions and classes that are passed as components. They run in the thread that passed them."""

from __future__ import annotations

import functools
import hashlib
import inspect
import os
import pickle
import sys
import sysconfig
import types
import uuid
from dataclasses import dataclass
from typing import Any, Iterator

from . import plugin
from ._errors import BadInputError
from ._worker import kind_of, typed_name

_OPTIONS = "needs", "batch", "counters", "confidence", "soft", "measurements"
_INSTALLED = tuple(
    os.path.realpath(sysconfig.get_path(name)) + os.sep for name in ("stdlib", "platstdlib", "purelib", "platlib"))


@dataclass(frozen=True)
class Bound:
    """A class with values for its parameters."""

    component: Any
    values: dict[str, object]


def bind(component: type[plugin.Component], **values: object) -> Bound:
    """Gives values to the parameters of a class, as in `decoder=linklab.bind(MyDecoder, iterations=20)`."""
    return Bound(component, values)


def word(value: object) -> str:
    """Returns a value as a user would type it."""
    return ("on" if value else "off") if isinstance(value, bool) else str(value)


@dataclass(frozen=True)
class Guest:
    """What was passed, with the name and the hash under which results record it."""

    kind: str
    name: str
    hash: str
    given: Any

    @property
    def component(self) -> type:
        return self.given if isinstance(self.given, type) and kind_of(self.given) else _wrapped(self.given)


def spec(kind: str, value: Any, guests: list[Guest]) -> str:
    """Returns a component as linklab reads it. If it is no text, it is added to the guests."""
    if isinstance(value, str):
        return value
    if isinstance(value, Bound):
        values = (f"{key.replace('_', '-')}={word(each)}" for key, each in value.values.items())
        return spec(kind, value.component, guests) + ":" + ",".join(values)
    own_kind = kind_of(value) if isinstance(value, type) else ""
    if own_kind != kind and (own_kind or kind != "decoder" or not (callable(value) or hasattr(value, "decode"))):
        raise BadInputError(f"{value!r} is no {kind}; give its name, or a class that extends plugin.{kind.title()}"
                            + (", or a function" if kind == "decoder" else ""))
    guest = next((each for each in guests if each.given is value), None)
    if not guest:
        named = value.func if isinstance(value, functools.partial) else value
        first = own_kind and vars(value).get("name") or typed_name(
            "py-" + getattr(named, "__name__", type(named).__name__))[:60]
        taken = {each.name for each in guests}
        name = next(name for name in [first, *(f"{first}-{i + 2}" for i in range(len(taken)))] if name not in taken)
        guest = Guest(kind, name, fingerprint((name, value)), value)
        guests.append(guest)
    return guest.name


def _takes_code(function: Any) -> bool:
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return False
    required = [each for each in parameters
                if each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    return len(required) > (0 if isinstance(function, type) else 1)


def _wrapped(given: Any) -> type:
    """Makes a decoder's class of a function, of an object with the method decode, or of such an object's class."""

    class Wrapper(plugin.Decoder):
        def __init__(self, code: plugin.CodeView) -> None:
            target = given(*[code][:_takes_code(given)]) if isinstance(given, type) else given
            self.function = getattr(target, "decode", target)
            self.more = [code][:_takes_code(self.function)]
            for option in _OPTIONS[1:]:
                setattr(self, option, getattr(target, option, getattr(self, option)))

        def decode(self, llrs: Any) -> Any:
            return self.function(llrs, *self.more)

    Wrapper.needs = getattr(given, "needs", Wrapper.needs)
    return Wrapper


def fingerprint(value: object) -> str:
    """Returns a hash of an object, and of the user's code and data that it refers to.

    If some of that cannot be read, the hash is new each time, so that such an object never adds to earlier counts.
    """
    digest = hashlib.sha256()
    try:
        _Fingerprinter(types.SimpleNamespace(write=digest.update), protocol=4).dump(value)
    except Exception:
        return uuid.uuid4().hex
    return digest.hexdigest()


def _installed(module_name: str | None) -> bool:
    """Returns whether a module is a library's, so that its name and version stand for its content."""
    module = sys.modules.get(module_name or "")
    if module is None or module_name in ("__main__", "__mp_main__"):
        return False
    file = getattr(module, "__file__", None)
    if not file or module.__name__.partition(".")[0] == "linklab":
        return True
    path = os.path.realpath(file)
    return path.startswith(_INSTALLED) or not {"site-packages", "dist-packages"}.isdisjoint(path.split(os.sep))


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names(constant)


def _own(members: Any) -> list[tuple[str, Any]]:
    skipped = ("__dict__", "__weakref__", "__module__", "__slotnames__", "__firstlineno__", "__annotations__",
               "__dataclass_fields__", "_abc_impl")
    return [(name, value) for name, value in members.items() if name not in skipped]


class _Fingerprinter(pickle.Pickler):
    """Pickles the user's functions, classes and modules by their content. Nothing ever loads the result.

    The content goes in as state, which pickle writes after the object itself, so that cycles do no harm.
    """

    def persistent_id(self, value: Any) -> Any:
        # Whether equal strings are one object, and the order of a set, differ from one start to the next.
        if type(value) is str:
            return hashlib.sha256(value.encode(errors="replace")).digest()
        if type(value) in (set, frozenset):
            return [fingerprint(each).encode() for each in sorted(value, key=repr)]
        return None

    def reducer_override(self, value: Any) -> Any:
        content: Any
        if isinstance(value, types.ModuleType):
            library = sys.modules.get(value.__name__.partition(".")[0])
            content = (value.__name__, str(getattr(library, "__version__", ""))) if _installed(value.__name__) else [
                member for member in vars(value).items() if not member[0].startswith("__")]
        elif hasattr(type(value), "_identity"):
            content = value._identity()
        elif isinstance(value, types.CodeType):
            content = value.co_code, value.co_consts, value.co_names, value.co_varnames
        elif isinstance(value, types.FunctionType) and not (_installed(value.__module__) and not value.__closure__):
            used = [(name, value.__globals__[name]) for name in _names(value.__code__) if name in value.__globals__]
            cells = [cell.cell_contents for cell in value.__closure__ or ()]
            content = (value.__code__, value.__defaults__, value.__kwdefaults__, cells, vars(value),
                       [] if _installed(value.__module__) else used)
        elif isinstance(value, type) and not _installed(value.__module__):
            content = value.__bases__, _own(vars(value))
        elif isinstance(value, (staticmethod, classmethod)):
            content = value.__func__
        elif isinstance(value, (property, functools.cached_property)):
            content = value.fget if isinstance(value, property) else value.func
        elif hasattr(value, "cache_info") and hasattr(value, "__wrapped__"):
            content = value.__wrapped__
        else:
            return NotImplemented
        return list, (), [content]
