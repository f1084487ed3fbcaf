"""Scripts and programs in plugin folders."""

from __future__ import annotations

import csv
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import EXAMPLES, HOME, ROOT, SMALL, alive, cli, counts, need, start, until, write

import linklab

HARD = """
    class Hard(plugin.Decoder):
        def decode(self, llrs):
            {}
            return (llrs < 0) @ self.code.reader % 2
"""
KINDS = "code", "decoder", "modulator", "channel", "stage"
TEMPLATES = ROOT / "framework/library/src/main/resources/org/linklab/library/plugins/scaffold"


@pytest.fixture(scope="module")
def scaffolds(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("scaffolds")


def scaffold(scaffolds: Path, language: str, kind: str) -> Path:
    home = scaffolds / f"{language}-{kind}"
    if not home.exists():
        need({"c": "make", "octave": "octave-cli"}.get(language, sys.executable))
        if kind == "decoder":
            cli("new-plugin", home, "--kind", kind, "--language", language)
        else:
            # The kinds differ in one file, and this spares a start of Java for each.
            shutil.copytree(scaffold(scaffolds, language, "decoder"), home, ignore=shutil.ignore_patterns("*.py"))
            source = {"c": "plugin.c", "octave": "answer.m"}.get(language, f"{home.name}.py")
            template = (TEMPLATES / language / f"{kind}.txt").read_text()
            (home / source).write_text(template.replace("{{name}}", home.name))
        if language == "c":
            subprocess.run(["make", "-sB", "-C", home, "CFLAGS=-O1 -Wall -Wextra -Werror"], check=True)
    return home


def test_ml_in_python_and_sc_in_c_give_the_counts_of_the_built_in_ones(folder: Path, scaffolds: Path) -> None:
    shutil.copy(EXAMPLES / "ml.py", folder)
    shutil.copytree(scaffold(scaffolds, "c", "decoder"), folder / "c-sc")
    shutil.copy(EXAMPLES / "sc.c", folder / "c-sc" / "plugin.c")
    subprocess.run(["make", "-sB", "-C", folder / "c-sc"], check=True)
    keys: dict[str, Any] = dict(code=SMALL, ebn0=[1, 3], errors=200, plugins=folder)
    built_in = linklab.run(decoder=["ml", "sc"], **keys)
    assert counts(built_in, "ml") != counts(built_in, "sc")
    for threads in 1, 3:
        rows = linklab.run(decoder=["py-ml", "c-sc"], threads=threads, **keys)
        assert counts(rows) == counts(built_in)
    with pytest.raises(linklab.BadInputError, match="c-sc: it needs a polar code"):
        linklab.run(code="ebch:n=16,k=7", decoder="c-sc", ebn0=1, plugins=folder)


@pytest.mark.parametrize("language", ["python", "c", "octave"])
def test_the_scaffolds_work_together_and_as_theory_says(language: str, folder: Path, scaffolds: Path) -> None:
    for kind in KINDS:
        shutil.copytree(scaffold(scaffolds, language, kind), folder / kind)
    if language == "python":
        for script in list(folder.glob("*/*.py")):
            script.rename(folder / script.name)
    chain: dict[str, Any] = {kind: f"{language}-{kind}" for kind in KINDS}
    chain["stage"] += ":skip=0" if language == "python" else ""
    row, = linklab.run(**chain, esn0=3, frames=6400, errors=0, threads=1, plugins=folder)
    # The message is read from the first 4 bits. At Es/N0 = 3 dB, they are 4 symbols of BPSK, each wrong with
    # Q(sqrt(2 Es/N0)) = 0.02288, or 2 symbols of 4-ASK, each wrong with 1.5 Q(sqrt(2 Es/N0 / 5)) = 0.2787.
    assert row["bler"] == pytest.approx(0.4798 if language == "python" else 0.0884, abs=0.02)


def test_verify_passes_a_scaffold_and_finds_a_reversed_sign(scaffolds: Path, tmp_path: Path) -> None:
    assert "0 failed" in cli("verify", scaffold(scaffolds, "python", "decoder"), "--code", SMALL)
    wrong = write(tmp_path / "wrong.py", HARD.format("llrs = -llrs"))
    assert "LLR sign is reversed" in cli("verify", wrong, "--code", SMALL, status=1)


def test_parameters_files_counters_and_large_batches(folder: Path, tmp_path: Path) -> None:
    write(folder / "net.py", """
        import layers
        FILES = ["bias.txt"]

        class Net(plugin.Decoder):
            batch = 4096
            counters = ["batch", "told"]
            weights = plugin.file("The weights")
            max_steps = plugin.integer("Steps", 1, 9, default=2)
            rule = plugin.choice("Rule", "a", "bb", default="a")

            def __init__(self, code):
                self.told = np.load(self.weights) + int(open("bias.txt").read()) + self.max_steps + len(self.rule)

            def decode(self, llrs):
                time.sleep(0.03)
                ones = np.ones(len(llrs), int)
                counters = {"batch": len(llrs) * ones, "told": self.told * ones}
                return plugin.Decoded(layers.decide(llrs), counters=counters)
    """)
    (folder / "layers.py").write_text("def decide(llrs): return llrs < 0\n")
    (folder / "train.py").write_text("import linklab\nraise SystemExit('this is no plugin, and must not be run')\n")
    (folder / "bias.txt").write_text("10")
    np.save(tmp_path / "w.npy", 100)
    decoder = f"net:weights={tmp_path / 'w.npy'},max-steps=5,rule=bb"
    keys: dict[str, Any] = dict(code="uncoded:n=16", ebn0=4, frames=20_001, errors=0, threads=1, plugins=folder)
    row, = linklab.run(decoder=decoder, out=tmp_path / "run", **keys)
    assert (row["mean_told"], row["batch_max"]) == (117, 4096)
    assert counts([row]) == counts(linklab.run(**keys))
    with pytest.raises(linklab.BadInputError, match="max-steps: .*1 to 9"):
        linklab.run(decoder=decoder.replace("=5", "=10"), **keys)

    for file, content in (folder / "bias.txt", b"20"), (folder / "layers.py", b"decide = lambda llrs: llrs <= 0\n"):
        before = file.read_bytes()
        file.write_bytes(content)
        with pytest.raises(linklab.BadInputError, match="net.py was"):
            linklab.run(decoder=decoder, out=tmp_path / "run", **keys)
        file.write_bytes(before)
    assert counts(linklab.run(decoder=decoder, out=tmp_path / "run", **keys)) == counts([row])
    np.save(tmp_path / "w.npy", 200)
    with pytest.raises(linklab.BadInputError, match="w.npy was"):
        linklab.run(decoder=decoder, out=tmp_path / "run", **keys)


def test_a_script_works_within_fallback_and_with_the_method_rare(folder: Path) -> None:
    write(folder / "sure.py", """
        class Sure(plugin.Decoder):
            def decode(self, llrs):
                hard = llrs < 0
                return hard @ self.code.reader % 2, (hard @ self.code.parity.T % 2).any(axis=1)
    """)
    write(folder / "signs.py", HARD.format(""))
    rows = linklab.run(code=SMALL, decoder=["fallback:first=(sure),then=(ml)", "ml"], ebn0=3, plugins=folder)
    assert counts(rows, "(ml)") == counts(rows, " ml")
    assert 0.5 < rows[0]["mean_fallbacks"] < 1
    row, = linklab.run(code="uncoded:n=4", decoder="signs", ebn0=11, method="rare", precision="40%", plugins=folder)
    # 4 Q(sqrt(2 Eb/N0)).
    assert row["method"] == "rare" and row["bler"] == pytest.approx(1.045e-6, rel=0.6)


def test_a_code_of_complex_samples_on_a_channel_that_fades(folder: Path) -> None:
    write(folder / "link.py", """
        class Turn(plugin.Code):
            n, k, signal, decoder = 2, 1, "complex", "link"

            def encode(self, messages):
                return (1 - 2.0 * messages) * np.array([1j, 1])

        class Combine(plugin.Decoder):
            needs = "samples"

            def decode(self, received, gains):
                return (received * gains * np.array([-1j, 1])).real.sum(axis=1, keepdims=True) < 0

        class Fade(plugin.Channel):
            fades = True

            def transmit(self, sent, point, random):
                gains = random.rayleigh(0.5 ** 0.5, sent.shape)
                noise = random.normal(0, point.noise_variance ** 0.5, (2,) + sent.shape)
                return plugin.Received(gains * sent + noise[0] + 1j * noise[1], gains)
    """)
    runs = [linklab.run(code="link", channel="link", esn0=0, errors=1500, threads=threads, plugins=folder)
            for threads in (1, 3)]
    assert counts(runs[0]) == counts(runs[1])
    # Two branches combined on Rayleigh fading: p^2 (3 - 2p) with p = (1 - sqrt(1/2)) / 2. Equal gains give 0.0665.
    assert runs[0][0]["bler"] == pytest.approx(0.0581, rel=0.08)


@pytest.mark.parametrize("fault, words", [
    ("1 / 0", r"ZeroDivisionError(.|\n)*bad.py\", line 7, in decode"),
    ("os.abort()", r"ended by an abort(.|\n)*bad.py\", line 7 in decode"),
    ("return llrs < 0", r"shape of its messages is \(\d+, 32\), but must be \(\d+, 10\)"),
    ("return np.full((len(llrs), 10), 256)", r"a bit is 0 or 1"),
])
def test_a_fault_fails_its_own_chain_and_names_the_frame(fault: str, words: str, folder: Path, tmp_path: Path) -> None:
    keys: dict[str, Any] = dict(code=SMALL, ebn0=2, frames=1000, errors=0, plugins=folder)
    value = float(linklab.frames(**keys).llrs[703, 0])
    write(folder / "bad.py", HARD.format(f"if (llrs[:, 0] == np.float32({value})).any(): {fault}"))
    with pytest.raises(linklab.PluginError, match=words) as failure:
        linklab.run(decoder=["bad", "sc"], out=tmp_path, threads=1, **keys)
    assert "(seed 1, ebn0 2, block 10, frame 703)" in str(failure.value)
    assert counts(linklab.load(tmp_path), " sc")[0][0] == 1000


def test_a_hang_gives_its_traceback_and_its_process_is_ended(folder: Path, tmp_path: Path) -> None:
    hang = f"open({str(tmp_path / 'id')!r}, 'w').write(str(os.getpid())); time.sleep(999)"
    write(folder / "slow.py", HARD.format(hang))
    with pytest.raises(linklab.PluginError, match=r"did not return \(seed 1, ebn0 2, block 0\)(.|\n)*line 7 in decode"):
        linklab.run(code=SMALL, decoder="slow", ebn0=2, hang_time=3, plugins=folder)
    until(lambda: not alive(int((tmp_path / "id").read_text())), 10)


def test_print_does_no_harm_in_python_but_fails_a_program(folder: Path) -> None:
    write(folder / "loud.py", HARD.format("print('LLP1', flush=True); os.write(1, b'x')"))
    (folder / "echo").mkdir()
    (folder / "echo" / "linklab-plugin.txt").write_text("command: echo hello there\n")
    with pytest.warns(linklab.LinklabWarning, match="echo is not loaded: it printed 'hello there'"):
        rows = linklab.run(code="uncoded:n=8", decoder="loud", ebn0=0, plugins=folder)
        assert counts(rows) == counts(linklab.run(code="uncoded:n=8", ebn0=0))


def test_no_process_outlives_kill_9(tmp_path: Path) -> None:
    note = tmp_path / "ids"
    busy = ("import subprocess; child = subprocess.Popen(['sleep', '999']);"
            f" open({str(note)!r}, 'w').write(f'{{os.getpid()}} {{child.pid}}'); sum(range(10**15))")
    with start("run", "--plugins", write(tmp_path / "busy.py", HARD.format(busy)), "--code", SMALL, "--decoder", "busy",
               "--ebn0", 1, "--out", tmp_path / "run") as process:
        try:
            until(lambda: note.exists() and note.read_text())
            ids = [int(word) for word in note.read_text().split()]
            assert all(map(alive, ids))
        finally:
            process.kill()
    until(lambda: not any(map(alive, ids)), 10)


def test_a_swap_in_mid_run_mixes_nothing(tmp_path: Path) -> None:
    script, gate, out = tmp_path / "plugins" / "mine.py", tmp_path / "gate", tmp_path / "run"
    # The first revision stops in mid-run, until the second is swapped in.
    write(script, HARD.format(
        f"self.calls = getattr(self, 'calls', 0) + 1; open({str(gate)!r} + str(self.calls), 'w')\n"
        f"            while self.calls == 3 and not os.path.exists({str(gate)!r}): time.sleep(0.01)"))
    keys: dict[str, Any] = dict(code="uncoded:n=8", ebn0=3, frames=20_000, errors=0)

    def finished() -> list[dict[str, str]]:
        rows = list(csv.DictReader((out / "results.csv").open())) if (out / "results.csv").exists() else []
        return rows if [row["frames"] for row in rows] == ["20000"] * 2 else []

    flags = [word for key, value in keys.items() for word in (f"--{key}", value)]
    with start("run", "--watch", "--plugins", script.parent, "--decoder", "mine", "--threads", 3, "--out", out,
               *flags) as process:
        try:
            until(Path(f"{gate}3").exists)
            write(script, HARD.format("llrs = -llrs"))
            assert any("is swapped in" in line for line in process.stderr or ())
            gate.touch()
            until(finished, 60)
        finally:
            process.terminate()
    old, new = counts(finished())
    assert [old] == counts(linklab.run(**keys))
    assert new[2] == 8 * 20_000 - old[2]


def test_what_is_missing_is_named(folder: Path, tmp_path: Path) -> None:
    write(folder / "a.py", "import no_such_module")
    write(folder / "b.py", "def broken(:")
    write(folder / "c.py", "FILES = ['gone.npy']")
    (folder / "d").mkdir()
    (folder / "d" / "linklab-plugin.txt").write_text("command: nosuchtool main\n")
    with pytest.warns(linklab.LinklabWarning) as caught:
        linklab.Code(SMALL, plugins=folder)
    patterns = ["no_such_module.*LINKLAB_PYTHON", "SyntaxError.*line 4", "gone.npy is missing", "LINKLAB_NOSUCHTOOL"]
    assert all(re.search(pattern, str(warning.message)) for pattern, warning in zip(patterns, caught)), caught.list
    assert len(caught) == 4
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"], check=True)
    assert "cannot import NumPy" in cli("verify", folder / "a.py", status=2, LINKLAB_PYTHON=str(tmp_path / "bare"))


def test_a_script_travels_to_spark(tmp_path: Path) -> None:
    if not (HOME / "spark").is_dir():
        pytest.skip("the Spark part is not built; add -Pspark")
    cli("run", "--plugins", EXAMPLES, "--code", SMALL, "--decoder", "py-ml", "--ebn0", 1, "--out", tmp_path,
        "--engine", "spark", "--master", "local[2]")
    assert counts(linklab.load(tmp_path)) == counts(linklab.run(code=SMALL, decoder="ml", ebn0=1))
