"""A channel with two echoes, and the BCJR equaliser for it."""

from typing import Any
import numpy as np
from linklab import plugin

TAPS = np.array([0.407, 0.815, 0.407]) / np.linalg.norm([0.407, 0.815, 0.407])
BITS = np.arange(8)[:, None] >> np.arange(3) & 1  # of each branch, the newest first


class Echo(plugin.Channel):
    takes = ["real"]

    def output_shape(self, sent: plugin.Shape) -> plugin.Shape:
        return plugin.Shape(sent.length + 2, side={"taps": 3})

    def drive(self, sent: Any, point: plugin.Point, noise: Any) -> plugin.Received:
        clean = sum(tap * np.pad(sent, ((0, 0), (delay, 2 - delay))) for delay, tap in enumerate(TAPS))
        return plugin.Received(clean + np.sqrt(point.noise_variance) * noise, side={"taps": TAPS})


class Equaliser(plugin.Modulator):
    needs_side = ["taps"]

    def modulate(self, bits: Any) -> Any:
        return 1.0 - 2 * bits

    def demodulate(self, received: Any, noise_variance: float, side: Any = None, priors: Any = None) -> Any:
        n, lse = priors.shape[1], np.logaddexp.reduce
        live = np.array([[0 <= t - delay < n for delay in range(3)] for t in range(n + 2)])
        clean = (live[:, None] * side["taps"]) @ (1 - 2 * BITS.T)  # by time, frame and branch
        gamma = -(received.T[..., None] - clean) ** 2 / (2 * noise_variance)
        gamma[:n] -= priors.T[..., None] * BITS[:, 0]
        alpha, beta = np.zeros((2, n + 3, len(received), 4))
        for t in range(n + 2):
            alpha[t + 1] = lse((alpha[t].repeat(2, 1) + gamma[t]).reshape(-1, 2, 4), 1)
            beta[n + 1 - t] = lse((np.tile(beta[n + 2 - t], 2) + gamma[n + 1 - t]).reshape(-1, 4, 2), 2)
        paths = alpha[:n].repeat(2, 2) + gamma[:n] + np.tile(beta[1:n + 1], 2)
        return (lse(paths[..., 0::2], 2) - lse(paths[..., 1::2], 2)).T - priors
