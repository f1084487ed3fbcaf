"""Measures the rates of Python against those of Java. Each is the median of several rounds, on one thread."""

from __future__ import annotations

import statistics
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import linklab

CHAIN: dict[str, Any] = dict(code="ca-polar:n=128,k=64", ebn0=3, errors=0, threads=1)
ROUNDS = 7
SCRIPT = """
import numpy as np
from linklab import plugin

class Nothing(plugin.Decoder):
    def decode(self, llrs):
        return np.zeros((len(llrs), self.code.k), np.uint8)
"""


def simulation(**keys: Any) -> Callable[[], float]:
    def rate() -> float:
        row, = linklab.run(time=2, **CHAIN, **keys)
        return float(row["frames"] / row["seconds"])
    return rate


def main() -> None:
    llrs = linklab.frames(frames=500_000, **CHAIN).llrs
    decoder = linklab.Decoder(CHAIN["code"], "scl:list=8")

    def arrays() -> float:
        start = time.perf_counter()
        decoder.decode(llrs)
        return len(llrs) / (time.perf_counter() - start)

    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "nothing.py").write_text(SCRIPT)
        works = {
            "a script that does nothing": simulation(decoder="nothing", plugins=folder),
            "a function that does nothing": simulation(decoder=lambda llrs: np.zeros((len(llrs), 64), np.uint8)),
            "list 8 in Java, the whole chain": simulation(decoder="scl:list=8"),
            "list 8 through Decoder.decode": arrays,
        }
        # The works take turns, so that a change in the machine's load meets them all. The first round warms up.
        rounds = [[rate() for rate in works.values()] for _ in range(ROUNDS + 1)][1:]
    for name, rates in zip(works, zip(*rounds)):
        print(f"{name}: {statistics.median(rates):,.0f} frames/s ({min(rates):,.0f} to {max(rates):,.0f})")


if __name__ == "__main__":
    main()
