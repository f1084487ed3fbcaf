"""The functions of the package."""

from __future__ import annotations

import csv
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import PACKAGE, SMALL, alive, cli, counts, until, write

import linklab
from linklab import _guests, _session, plugin


def noisy(code: linklab.Code, frames: int) -> tuple[Any, Any]:
    random = np.random.default_rng(1)
    messages = random.integers(0, 2, (frames, code.k))
    return messages, 2 - 4.0 * code.encode(messages) + 2 * random.standard_normal((frames, code.n))


def test_the_matrices_agree_with_the_encoder_and_the_spectrum_with_the_textbook() -> None:
    code = linklab.Code("golay:n=24")
    messages = noisy(code, 100)[0]
    words = code.encode(messages)
    assert (words == messages @ code.generator % 2).all() and (words @ code.reader % 2 == messages).all()
    assert not (words @ code.parity.T % 2).any() and not (words @ code.checks.dense().T % 2).any()
    assert linklab.spectrum(code) == {0: 1, 8: 759, 12: 2576, 16: 759, 24: 1}
    assert linklab.spectrum(code, min_distance=True) == {0: 1, 8: 759}


def test_ml_and_its_confidence_equal_a_search_in_numpy() -> None:
    code = linklab.Code(SMALL)
    llrs = noisy(code, 5001)[1]
    every = (np.arange(1024)[:, None] >> np.arange(10)) & 1
    scores = llrs @ (0.5 - code.encode(every)).T
    result = linklab.Decoder(code, "ml").decode(np.asfortranarray(llrs))
    assert (result.messages == every[scores.argmax(axis=1)]).all()
    soft = linklab.Decoder(code, "so-scl:list=1024").decode(llrs[:70], soft=True)
    assert soft.confidence == pytest.approx(1 / np.exp(scores.T - scores.max(axis=1)).sum(axis=0)[:70], rel=1e-2)


@pytest.mark.parametrize("shape", [(), (0,), (2, 3)])
def test_any_shape_of_frames_is_kept(shape: tuple[int, ...]) -> None:
    code = linklab.Code(SMALL)
    messages = np.ones(shape + (10,), bool)
    result = linklab.Decoder(code).decode(np.where(code.encode(messages), -np.inf, np.inf))
    assert np.array_equal(result.messages, messages) and np.array_equal(result.failed, np.zeros(shape))


def test_bad_input_is_an_exception_with_its_cause() -> None:
    code = linklab.Code(SMALL)
    llrs = np.zeros((5000, 32))
    llrs[4500, 3] = np.nan
    faults: dict[str, Any] = {
        "polar": lambda: linklab.Code("polr"),
        "transpose": lambda: code.encode(np.zeros((10, 3))),
        "-1 at position 0 of frame 0": lambda: code.encode([-1] * 10),
        "NaN at position 3 of frame 4500": lambda: linklab.Decoder(code).decode(llrs),
        "no soft output": lambda: linklab.Decoder(code, "sc").decode(llrs[0], soft=True),
        "^unknown key 'command'": lambda: linklab.run(code=SMALL, ebn0=1, command="true"),
        "unknown decoder": lambda: linklab.run(code=SMALL, ebn0=1, decoder="true"),
        "is no channel": lambda: linklab.run(code=SMALL, ebn0=1, channel=print),
        "sends no messages": lambda: linklab.frames(code="ca-polar:n=32,k=8", ebn0=1, frames=9, noise_only=True),
        "nowhere": lambda: linklab.load("nowhere"),
    }
    for words, fault in faults.items():
        with pytest.raises(linklab.BadInputError, match=words):
            fault()


@pytest.mark.parametrize("llrs_of, advice", [
    (lambda words: words, "if they are bits"), (lambda words: 4.0 * (1 - 2 * words), "unsigned type")])
def test_bits_in_place_of_llrs_get_one_warning(llrs_of: Any, advice: str) -> None:
    code = linklab.Code("golay")
    decoder, words = linklab.Decoder(code), code.encode(np.eye(code.k))
    with pytest.warns(linklab.LinklabWarning, match=advice) as caught:
        assert not decoder.decode(llrs_of(words)).messages.any()
        decoder.decode(llrs_of(words))
    assert len(caught) == 1


def test_on_windows_java_gets_its_own_group_and_is_ended_with_its_launcher(monkeypatch: pytest.MonkeyPatch) -> None:
    assert _session._apart("win32") == {"creationflags": 0x200}
    commands: list[list[str]] = []
    monkeypatch.setattr(subprocess, "run", lambda command, **options: commands.append(command))
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as process:
        _session._end(process, "win32", gently=False)
    assert commands == [["taskkill", "/PID", str(process.pid), "/T", "/F"]]


def test_a_million_frames_take_only_the_memory_of_their_arrays(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("LINKLAB_OPTS", os.environ["LINKLAB_OPTS"] + " -Xmx32m")
    decoder = linklab.Decoder("uncoded:n=32")
    llrs = np.broadcast_to(np.linspace(-1, 1, 32), (1_000_000, 32))
    tracemalloc.start()
    try:
        result = decoder.decode(llrs)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert result.messages.sum() == 16_000_000 and peak < result.messages.nbytes + 5e6


def test_a_run_shares_its_folder_and_its_frames_with_the_command_line(tmp_path: Path) -> None:
    import pandas
    import scipy.io
    chain = "--code", "ca-polar:n=32,k=8,crc=crc6", "--decoder", "scl:list=2", "--seed", 5
    cli("run", *chain, "--ebn0", "1,1.3", "--errors", 20, "--out", tmp_path)
    keys: dict[str, Any] = dict(code=chain[1], decoder=chain[3], seed=5, errors=50)
    rows = linklab.run(ebn0=np.arange(1, 1.4, 0.1)[::3], out=tmp_path, **keys)
    assert counts(rows) == counts(linklab.run(ebn0="1,1.3", **keys)) and rows == linklab.load(tmp_path)
    assert list(pandas.DataFrame(rows).columns) == next(csv.reader((tmp_path / "results.csv").open()))

    every = linklab.frames(tmp_path, at=1.3)
    assert (len(every.index), every.wrong.sum(), (every.messages != every.decoded).sum()) == counts(rows)[1]
    again = linklab.Decoder(keys["code"], keys["decoder"]).decode(every.llrs)
    assert np.array_equal(again.messages, every.decoded) and np.array_equal(again.failed, every.failed)
    errors = linklab.frames(ebn0=1.3, only_errors=True, **keys)
    assert np.array_equal(errors.llrs, every.llrs[errors.index]) and len(errors.index) == 50
    with pytest.raises(linklab.BadInputError, match="several points.*'1', '1.3'"):
        linklab.frames(tmp_path)

    cli("frames", tmp_path, "--at", 1.3, "--out", tmp_path / "all.npy")
    cli("frames", *chain, "--ebn0", 1.3, "--errors", 50, "--only-errors", "--out", tmp_path / "errors.mat")
    npy, mat = np.load(tmp_path / "all.npy"), scipy.io.loadmat(tmp_path / "errors.mat", squeeze_me=True)
    for name in "index", "messages", "llrs", "decoded", "wrong", "failed", "codewords":
        assert np.array_equal(npy[name], getattr(every, name)) and np.array_equal(mat[name], getattr(errors, name))
    assert np.array_equal(np.from_dlpack(npy["llrs"]), every.llrs)
    assert np.array_equal(npy["messages"][npy["index"]], every.messages)


def test_keywords_override_a_file_and_progress_is_told(tmp_path: Path) -> None:
    (tmp_path / "e.yaml").write_text(f"code: {SMALL}\nebn0: 1:1:5\nerrors: 0\nout: kept\n")
    seen: list[linklab.Progress] = []
    rows = linklab.run(tmp_path / "e.yaml", ebn0=[2], time=0.4, progress=seen.append)
    assert [row["x"] for row in rows] == [2] and (tmp_path / "kept" / "run.json").exists()
    assert 0 < seen[-1].frames <= rows[0]["frames"]


def test_any_key_of_an_experiment_passes_through() -> None:
    rows = linklab.run(code=SMALL, decoder="scl", ebn0=1, vary={"decoder.list": [1, 4]}, with_="code.k=10,12")
    assert [(row["decoder.list"], row["code.k"]) for row in rows] == [(1, 10), (4, 12)]


def test_functions_classes_and_objects_are_decoders() -> None:
    class Scaled(plugin.Decoder):
        sign = plugin.number("A factor", default=-1)

        def decode(self, llrs: Any) -> Any:
            return self.sign * llrs < 0

    class Plain:
        def __init__(self, code: Any = None) -> None:
            self.zero = 0

        def decode(self, llrs: Any) -> Any:
            return llrs < self.zero

    inner = linklab.Decoder("uncoded:n=8")
    decoders = [lambda llrs: llrs < 0, lambda llrs, code: llrs[:, :code.k] < 0, linklab.bind(Scaled, sign=2), Plain,
                Plain(), inner.decode, inner]
    rows = linklab.run(code=inner.code, decoder=decoders, ebn0=2, threads=3)
    assert counts(rows) == counts(rows)[-1:] * 7
    assert linklab.Decoder(inner.code, Scaled).decode(np.full(8, 3.0)).messages.all()

    with pytest.raises(linklab.PluginError, match="frame 0.*KeyError") as failure:
        linklab.run(code=SMALL, decoder=lambda llrs: os.environb[b"no such"], ebn0=2)
    assert isinstance(failure.value.__cause__, KeyError)


def test_a_changed_function_never_adds_to_earlier_counts(tmp_path: Path) -> None:
    threshold = np.zeros(8)
    keys: dict[str, Any] = dict(code="uncoded:n=8", decoder=lambda llrs: llrs < threshold, ebn0=2, out=tmp_path)
    linklab.run(errors=10, **keys)
    assert linklab.run(errors=20, **keys)[0]["block_errors"] == 20
    threshold[3] = 1
    with pytest.raises(linklab.BadInputError, match="holds other results"):
        linklab.run(errors=30, **keys)


def test_a_fingerprint_follows_code_and_data_but_not_the_start_of_python(tmp_path: Path) -> None:
    script = """if True:
        import functools, numpy as np, helper, linklab._guests
        class Net:
            size = {size}
            @property
            def scale(self): return {{"a", "b", "c"}}, super().__init__, helper.value
        @functools.lru_cache
        def table(): return np.ones(Net.size)
        def decode(llrs): return [decode(x) for x in table() * {factor}]
        print(linklab._guests.fingerprint(decode))
    """
    prints = []
    for size, factor, value in (1, 1, 1), (1, 1, 1), (2, 1, 1), (1, 2, 1), (1, 1, 22):
        (tmp_path / "helper.py").write_text(f"value = {value}")
        prints.append(subprocess.check_output([sys.executable, "-c", script.format(size=size, factor=factor)],
                                              cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(PACKAGE)}))
    assert prints[0] == prints[1] and len(set(prints)) == 4
    lock = threading.Lock()
    assert _guests.fingerprint(lock) != _guests.fingerprint(lock)
    used = linklab.Code(SMALL)
    assert used.generator.any() and _guests.fingerprint(used) == _guests.fingerprint(linklab.Code(SMALL))


def test_an_object_refuses_a_plugin_that_has_changed(folder: Path) -> None:
    script = "class Rep(plugin.Code):\n    generator = [[1, 1, {}]]\n"
    write(folder / "rep.py", script.format(1))
    code = linklab.Code("rep", plugins=folder)
    write(folder / "rep.py", script.format(0))
    assert code.encode([1]).tolist() == [1, 1, 1]
    assert linklab.Code("rep", plugins=folder).encode([1]).tolist() == [1, 1, 0]
    with pytest.raises(linklab.BadInputError, match="has changed"):
        linklab.Decoder(code, "ml")


def test_ctrl_c_saves_what_was_counted(tmp_path: Path) -> None:
    def decide(llrs: Any) -> Any:
        if os.environ.pop("INTERRUPT", ""):
            signal.raise_signal(signal.SIGINT)
        return llrs < 0

    def arm(progress: linklab.Progress) -> None:
        os.environ["INTERRUPT"] = "yes" if progress.frames else ""

    # A job in a shell's background starts with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    keys: dict[str, Any] = dict(code="uncoded:n=8", ebn0=2, errors=0)
    with pytest.raises(KeyboardInterrupt):
        linklab.run(decoder=decide, out=tmp_path, frames=1e12, progress=arm, **keys)
    row, = linklab.load(tmp_path)
    assert row["stop_reason"] == "interrupted" and row["frames"] > 0
    assert counts([row]) == counts(linklab.run(frames=row["frames"], **keys))


def test_threads_and_processes_share_a_decoder() -> None:
    decoder = linklab.Decoder(SMALL, "scl:list=2")
    parts = np.split(noisy(decoder.code, 800)[1], 8)
    wanted = [decoder.decode(part).messages for part in parts]
    with ThreadPoolExecutor(4) as threads:
        assert np.array_equal([result.messages for result in threads.map(decoder.decode, parts)], wanted)
    for method in "fork", "spawn":
        with multiprocessing.get_context(method).Pool(1) as pool:
            assert np.array_equal([result.messages for result in pool.map(decoder.decode, parts)], wanted)
            java = pool.apply(java_processes)
        assert java and set(java).isdisjoint(java_processes())
        until(lambda: not any(map(alive, java)), 20)
    assert np.array_equal(decoder.decode(parts[0]).messages, wanted[0])


def java_processes() -> list[int]:
    return [session.process.pid for session in _session._pool.all]


def test_a_plot_shows_curves_bounds_and_the_users_text(tmp_path: Path) -> None:
    rows = linklab.run(code=SMALL, ebn0=[1, 2, 20], frames=1000, label=r"_cost $\x$")
    limits = linklab.bounds(32, 10, ebn0=[1, 2], names="normal_approx")
    axes = linklab.plot(rows, limits, file=tmp_path / "a.svg")
    assert axes.lines[0].get_xydata().tolist() == [[row["x"], row["bler"]] for row in rows[:2]]
    assert axes.lines[1].get_xydata().tolist() == [[20, rows[2]["bler_high"]]]
    assert [text.get_text() for text in axes.get_legend().get_texts()] == [r"_cost \$\x\$", "normal_approx"]
    with pytest.raises(linklab.BadInputError, match="one axis"):
        linklab.plot(rows, linklab.bounds(32, 10, erasure=0.5))
