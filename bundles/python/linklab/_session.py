"""The Java processes behind the package. Each serves one call at a time, and is kept for the next."""

from __future__ import annotations

import atexit
import contextlib
import os
import re
import subprocess
import sys
import threading
import warnings
from pathlib import Path
from typing import IO, Any, Callable, Iterable, Iterator, Mapping, Sequence, Tuple, Union, cast

from . import _wire
from ._errors import BadInputError, LinklabError, LinklabWarning, PluginError
from ._guests import Guest
from ._wire import Message
from ._worker import Worker

PathLike = Union[str, "os.PathLike[str]"]
Plugins = Union[PathLike, Iterable[PathLike]]
Handlers = Mapping[str, Callable[[Message], None]]

_PACKAGE = Path(__file__).resolve().parent
_MAX_IDLE = (os.cpu_count() or 1) + 1
_SAVE_SECONDS = 30
_CREATE_NEW_PROCESS_GROUP = 0x200


def _home() -> Path:
    """Returns the distribution: the wheel's own, or in a source tree the one that Maven built."""
    own = _PACKAGE / "_home"
    return own if own.is_dir() else _PACKAGE.parent.parent / "target" / "linklab"


def version() -> str:
    with contextlib.suppress(OSError):
        return (_home() / "lib" / "version").read_text().strip()
    return "unbuilt"


def launcher() -> list[str]:
    if not _home().is_dir():
        raise LinklabError(f"there is no distribution in {_home()}; build it with mvn package, or install the wheel")
    return [str(_home() / "linklab.cmd")] if sys.platform == "win32" else ["/bin/sh", str(_home() / "linklab")]


def environment() -> dict[str, str]:
    return {"LINKLAB_PYTHON": sys.executable, **os.environ}


def folders(plugins: Plugins) -> tuple[str, ...]:
    """Returns plugin folders by their whole paths."""
    several = [plugins] if isinstance(plugins, (str, os.PathLike)) else plugins
    return tuple(os.path.abspath(os.path.expanduser(each)) for each in several)


def _apart(platform: str) -> dict[str, Any]:
    """Returns the options that put a process in a group of its own, so that Ctrl-C reaches Python alone."""
    return {"creationflags": _CREATE_NEW_PROCESS_GROUP} if platform == "win32" else {"start_new_session": True}


def _end(process: subprocess.Popen[bytes], platform: str, gently: bool) -> None:
    """Ends a launcher and its Java. On Windows, Java is a child of the launcher, and would outlive it."""
    if platform == "win32" and process.poll() is None:
        with contextlib.suppress(OSError):
            subprocess.run(["taskkill", "/PID", str(process.pid), "/T", "/F"], capture_output=True)
    if gently:
        process.terminate()
    else:
        process.kill()


_Key = Tuple[Tuple[str, ...], Tuple[str, ...]]


class _Session:
    """One Java process. Its working folder and environment are fixed, so they are part of its key."""

    def __init__(self, key: _Key) -> None:
        self.key = key
        self.workers: dict[str, Worker] = {}
        self.errors = ""
        variables = environment()
        variables["LINKLAB_OPTS"] = variables.get("LINKLAB_OPTS", "") + " -Dlinklab.bridge=true"
        self.process = subprocess.Popen(
            launcher() + list(key[0]), bufsize=0, env=variables, **_apart(sys.platform),
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.pipes = cast("list[IO[bytes]]", [self.process.stdin, self.process.stdout, self.process.stderr])
        _wire.widen(*self.pipes[:2])
        self.pump = threading.Thread(target=self._pass_on_errors, name="linklab-errors", daemon=True)
        self.pump.start()

    def _pass_on_errors(self) -> None:
        with self.pipes[2] as pipe:
            for chunk in iter(lambda: pipe.read(4096), b""):
                text = chunk.decode(errors="replace")
                self.errors = (self.errors + text)[-2000:]
                with contextlib.suppress(Exception):
                    sys.stderr.write(text)

    def exchange(self, message: Message) -> Message:
        _wire.write(self.pipes[0], message)
        return _wire.read(self.pipes[1])

    def converse(self, request: Message, guests: Sequence[Guest], handlers: Handlers) -> Message:
        """Sends a request, and serves the events that come before its answer."""
        cause = None
        message = self._exchange_or_explain(request)
        while "event" in message:
            reply: Message = {}
            if message["event"] == "call":
                worker = self.workers.setdefault(message["peer"], Worker({}, self.exchange))
                worker.components = {
                    (guest.kind, guest.name): guest.component for guest in guests if guest.hash == message["guest"]}
                reply = worker.answer(message)
                cause, worker.error = cause or worker.error, None
            elif message["event"] == "warning":
                warnings.warn(message["text"], LinklabWarning, stacklevel=_callers_level())
            elif message["event"] in handlers:
                handlers[message["event"]](message)
            message = self._exchange_or_explain(reply)
        for peer in message["dismissed"].split():
            self.workers.pop(peer, None)
        return {**message, "cause": cause}

    def _exchange_or_explain(self, message: Message) -> Message:
        try:
            return self.exchange(message)
        except (EOFError, OSError):
            self.close(saving=False)
            self.pump.join(2)
            raise LinklabError("linklab's Java process ended: " + (
                self.errors.strip() or f"its status is {self.process.returncode}")) from None

    def close(self, saving: bool) -> None:
        """Hangs up. A run then saves what it has, and other work is not worth waiting for."""
        for pipe in self.pipes[:2]:
            pipe.close()
        try:
            if not saving:
                _end(self.process, sys.platform, gently=True)
            self.process.wait(_SAVE_SECONDS)
        except subprocess.TimeoutExpired:
            pass
        finally:
            _end(self.process, sys.platform, gently=False)
            self.process.wait()


class _Pool:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.idle: list[_Session] = []
        self.all: set[_Session] = set()
        # More processes than cores would only take memory.
        self.turns = threading.Semaphore(os.cpu_count() or 1)

    @contextlib.contextmanager
    def session(self, plugins: tuple[str, ...], saving: bool) -> Iterator[_Session]:
        settings = [f"{name}={value}" for name, value in os.environ.items() if name.startswith(("LINKLAB_", "JAVA_"))]
        key = plugins, (os.getcwd(), *settings)
        with self.lock:
            session = next((each for each in reversed(self.idle) if each.key == key), None)
            if session:
                self.idle.remove(session)
            if not session or session.process.poll() is not None:
                session = _Session(key)
                self.all.add(session)
        try:
            yield session
        except BaseException:
            self.all.discard(session)
            session.close(saving)
            raise
        with self.lock:
            self.idle.append(session)
            surplus = self.idle.pop(0) if len(self.idle) > _MAX_IDLE else None
        if surplus:
            self.all.discard(surplus)
            surplus.close(saving=True)


_pool = _Pool()
_inherited: list[_Pool] = []


def _close_idle() -> None:
    with _pool.lock:
        while _pool.idle:
            _pool.idle.pop().close(saving=True)


def _after_fork() -> None:
    """A child starts processes of its own, and must not keep its parent's alive by holding their pipes."""
    global _pool
    for session in list(_pool.all):
        for pipe in session.pipes[:2]:
            pipe.close()
    _inherited.append(_pool)
    _pool = _Pool()


atexit.register(_close_idle)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def call(request: Message, plugins: tuple[str, ...] = (), guests: Sequence[Guest] = (),
         handlers: Handlers | None = None) -> Message:
    """Returns Java's answer to a request, or raises its error."""
    request = {**request, "guests": "\n".join(f"{guest.kind}.{guest.name} {guest.hash}" for guest in guests)}
    # A call that runs the user's code takes no turn, because that code may make calls of its own.
    turn: Any = contextlib.nullcontext() if guests or handlers else _pool.turns
    with turn, _pool.session(plugins, saving=request["do"] == "run") as session:
        answer = session.converse(request, guests, handlers or {})
    for field, kind in ("refusal", BadInputError), ("failure", PluginError), ("error", LinklabError):
        if field in answer:
            text = re.sub(r"the arguments(, line 1( \((.*?)\))?)?: ", _key_alone, answer[field])
            raise kind(text) from answer["cause"]
    return answer


def _key_alone(place: re.Match[str]) -> str:
    return f"{place[3]}: " if place[3] else ""


def _callers_level() -> int:
    level, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("linklab.", "functools")):
        level, frame = level + 1, frame.f_back
    return level
