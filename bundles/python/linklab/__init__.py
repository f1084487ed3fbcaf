"""linklab, a link-level simulator for short channel codes, on NumPy arrays.

Arrays have a row for each frame, and an LLR is ln P(0)/P(1). Components are written as on the command line, as in
"scl:list=8". Every function may be called from any thread or process. docs/python.md is the manual.
"""

from . import plugin
from ._codes import Code, Decisions, Decoder, bounds, spectrum
from ._errors import BadInputError, LinklabError, LinklabWarning, PluginError
from ._guests import bind
from ._plot import plot
from ._runs import Frames, Progress, frames, load, run
from ._session import version as _version
from .plugin import Decoded

__version__ = _version()

__all__ = [
    "BadInputError", "Code", "Decisions", "Decoded", "Decoder", "Frames", "LinklabError", "LinklabWarning",
    "PluginError", "Progress", "bind", "bounds", "frames", "load", "plot", "plugin", "run", "spectrum",
]
