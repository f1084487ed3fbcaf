"""A maximum-likelihood decoder that tries every codeword.

linklab run --plugins examples/plugins --code rm:m=4,r=2 --decoder py-ml --decoder ml --ebn0 1:1:4
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from linklab import plugin

MAX_BITS = 16
CERTAIN = 1e6


class MaximumLikelihood(plugin.Decoder):
    """Tries every codeword, and gives the chance that the best one is right"""

    name = "py-ml"
    needs = "generator"
    confidence = True
    batch = 64

    def __init__(self, code: plugin.CodeView) -> None:
        if code.k > MAX_BITS:
            raise plugin.Refusal(f"K is {code.k}, but it tries every codeword, so K may be {MAX_BITS} at most")
        self.messages = (np.arange(2**code.k)[:, None] >> np.arange(code.k)) & 1
        self.signs = (0.5 - self.messages @ code.generator % 2).T

    def decode(self, llrs: NDArray[np.float32]) -> plugin.Decoded:
        likelihoods: Any = np.clip(llrs, -CERTAIN, CERTAIN) @ self.signs
        chance = 1 / np.exp(likelihoods - likelihoods.max(axis=1, keepdims=True)).sum(axis=1)
        return plugin.Decoded(self.messages[likelihoods.argmax(axis=1)], confidence=chance)
