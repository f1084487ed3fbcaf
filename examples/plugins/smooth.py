"""A channel estimator, for --modulator "ofdm:estimator=(smooth:width=4)"."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from linklab import plugin


class Smooth(plugin.Estimator):
    """Averages the pilots over time, and under a bell in frequency."""

    width = plugin.number("The bell's standard deviation, in subcarriers", 0.5, 1000, default=3)

    def __init__(self, grid: plugin.PilotGrid) -> None:
        bell = np.exp(-((grid.pilot_subcarriers[:, None] - np.arange(grid.subcarriers)) / self.width) ** 2 / 2)
        self.weights = bell / bell.sum(axis=0)
        self.error_variance = grid.noise_variance * (self.weights ** 2).sum(axis=0).mean() / len(grid.pilot_symbols)

    def estimate(self, pilots: NDArray[np.complex64]) -> ArrayLike:
        return np.repeat(pilots.mean(axis=1, keepdims=True) @ self.weights, self.grid.symbols, axis=1)
