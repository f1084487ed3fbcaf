"""Stages, side information, priors, measurements, steering, inner decoders and pre-transforms, from Python."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import EXAMPLES, cli, counts

import linklab
from linklab import plugin

LOOP: dict[str, Any] = dict(code="conv:k=62,generators=7+5,termination=zero", stage="interleaver", ebn0=4,
                            decoder="iterative:inner=(bcjr),passes=3")


def test_a_channel_with_its_equaliser_gives_the_counts_of_the_built_in_pair(folder: Path) -> None:
    assert len((EXAMPLES / "echo.py").read_text().splitlines()) < 40
    shutil.copy(EXAMPLES / "echo.py", folder)
    own = linklab.run(channel="echo", modulator="echo", plugins=folder, **LOOP)
    assert counts(own) == counts(linklab.run(channel="isi:taps=[0.407,0.815,0.407]", modulator="equaliser", **LOOP))
    assert "echo on echo" in cli("verify", folder / "echo.py")


def test_a_stage_changes_the_length_passes_priors_and_measures() -> None:
    class Skip(plugin.Stage):
        measurements = ["ones"]

        def send(self, bits: Any) -> Any:
            return bits[:, :-1]

        def receive(self, llrs: Any) -> Any:
            return np.pad(llrs, ((0, 0), (0, 1)))

        def forward(self, priors: Any) -> Any:
            return priors[:, :-1]

        def measure(self, block: plugin.Observation) -> dict[str, Any]:
            return {"ones": block.messages.mean(axis=1) - 1}

    keys: dict[str, Any] = {**LOOP, "modulator": "qam", "errors": 200}
    del keys["stage"]
    rows = linklab.run(stage=["interleaver", Skip], **keys)
    assert counts(rows) == counts(linklab.run(stage=["interleaver", f"puncture:pattern={'1' * 127}0"], **keys))
    assert rows[0]["mean_ones"] == pytest.approx(-0.5, abs=0.01)


def test_pilots_are_charged_and_two_antennas_are_combined() -> None:
    class Piloted(plugin.Modulator):
        any_size = True

        def waveform_for(self, bits: int) -> plugin.Waveform:
            return plugin.Waveform(2 * bits)

        def modulate(self, bits: Any) -> Any:
            return np.hstack([1.0 - 2 * bits, np.ones(bits.shape)])

        def demodulate(self, received: Any, noise_variance: float) -> Any:
            return 2 * received[:, :, :received.shape[2] // 2].sum(axis=1) / noise_variance

    class Pair(plugin.Channel):
        def output_shape(self, sent: plugin.Shape) -> plugin.Shape:
            return plugin.Shape(sent.length, streams=2)

        def drive(self, sent: Any, point: plugin.Point, noise: Any) -> Any:
            return sent[:, None] + np.sqrt(point.noise_variance) * noise

    # The pilots take half the energy and the second antenna gives it back, so a bit is wrong with Q(sqrt(2 Eb/N0)).
    counted, estimated = linklab.run(code="uncoded:n=1", modulator=Piloted, channel=Pair, ebn0=[0, 11], method="rare",
                                     precision=0.3, errors=2000)
    assert counted["bler"] == pytest.approx(0.0786, rel=0.08)
    assert estimated["method"] == "rare" and estimated["bler"] == pytest.approx(2.613e-7, rel=0.3)


def test_a_decoder_has_a_built_in_one_within_it() -> None:
    class Twice(plugin.Decoder):
        first = plugin.decoder("The quick one", default="sc")
        then = plugin.decoder("For the frames that it fails")
        measurements = ["again"]

        def decode(self, llrs: Any) -> plugin.Decoded:
            result = self.first.decode(llrs)
            again = np.array(result.failed)
            second = self.then.decode(llrs[again])
            result.messages[again] = second.messages
            failed = again.copy()
            failed[again] = second.failed
            return plugin.Decoded(result.messages, failed, measurements={"again": again})

    rows = linklab.run(code="ca-polar:n=64,k=32", ebn0=2, decoder=[
        linklab.bind(Twice, then="(scl:list=8)"), "fallback:first=(sc),then=(scl:list=8)"])
    assert counts(rows)[0] == counts(rows)[1]
    assert rows[0]["bler"] < rows[0]["mean_again"] < 0.6


def test_a_pretransform_with_a_crc_is_decoded_as_the_built_in_code_is() -> None:
    inputs = [7, 11, 13, 14, 15, 19, 21, 22, 23, 25, 26, 27, 28, 29, 30, 31]

    class Placed(plugin.Code):
        pretransform = np.eye(32, dtype=int)[inputs]
        crc = "crc6"
        sent = np.arange(2, 32)

    keys: dict[str, Any] = dict(decoder="scl:list=4", errors=300)
    own, = linklab.run(code=Placed, esn0=-2, **keys)
    built_in, = linklab.run(code="ca-polar:n=32,k=10,crc=crc6,info=" + "+".join(map(str, inputs)), esn0=-2,
                            stage="puncture:pattern=00" + "1" * 30, **keys)
    assert (own["n"], own["k"]) == (30, 10)
    assert counts([own]) == counts([built_in])


def test_bounds_of_a_constellation_and_of_the_bsc() -> None:
    # 16-QAM carries 2 bits at Es/N0 = 5.118 dB, and half of all long words are lost there.
    _, row = linklab.bounds(65536, 32768, esn0=5, target=0.5, modulator="qam:order=16", names="normal_approx")
    assert row["x"] == pytest.approx(5.118, abs=0.01)
    assert linklab.bounds(1000, 400, crossover=0.11)[0]["bler"] == pytest.approx(2.154e-4, rel=0.01)


def test_an_estimator_in_python_averages_its_pilots(folder: Path) -> None:
    shutil.copy(EXAMPLES / "smooth.py", folder)
    # On a flat channel, a wide bell averages the 6 pilots, whose noise variance is 0.1.
    row, = linklab.run(plugins=folder, code="uncoded:n=12", esn0=10, errors=0, frames=6400,
                       modulator="ofdm:estimator=(smooth:width=1000)", channel="tdl:spread=0,doppler=0")
    assert row["mean_estimate_mse"] == pytest.approx(0.1 / 6, rel=0.04)
