"""Curves with matplotlib."""

from __future__ import annotations

import os
from operator import itemgetter
from typing import Any

from ._errors import BadInputError, LinklabError
from ._runs import Row, load

_TITLES = {
    "ebn0_db": "Eb/N0 (dB)", "esn0_db": "Es/N0 (dB)", "erasure_prob": "Erasure probability",
    "crossover_prob": "Crossover probability", "bler": "Block error rate", "ber": "Bit error rate",
}
_MARKERS = "osD^P<X>*"


def plot(*sources: Any, y: str = "bler", file: Any = None, ax: Any = None) -> Any:
    """Draws curves with their 95% intervals, and returns matplotlib's axes.

    A source is a run folder, or rows from `run`, `load` or `bounds`, or a DataFrame of them. `y` is a column. Where no
    error was counted, a triangle shows the upper limit. With `file`, the figure is saved.
    """
    curves: dict[tuple[int, str], list[Row]] = {}
    for number, source in enumerate(sources):
        rows = load(source) if isinstance(source, (str, os.PathLike)) else source
        for row in rows.to_dict("records") if hasattr(rows, "to_dict") else rows:
            if y not in row:
                raise BadInputError(f"there is no column {y!r}; choose from {', '.join(row)}")
            curves.setdefault((number, row.get("label") or row["bound"]), []).append(row)
    axes = sorted({row["x_name"] for rows in curves.values() for row in rows})
    if len(axes) != 1:
        raise BadInputError(f"one plot has one axis, but these have {' and '.join(axes) or 'no rows'}")
    if ax is None:
        try:
            import matplotlib.pyplot
        except ImportError as error:
            raise LinklabError("plot needs matplotlib; install it with pip install matplotlib") from error
        ax = matplotlib.pyplot.subplots()[1]
    lines = [_draw(ax, sorted(rows, key=itemgetter("x")), y, i) for i, rows in enumerate(curves.values())]
    # A label is the user's text, so a dollar sign starts no formula and an underscore hides nothing.
    legend = ax.legend(lines, ["-"] * len(lines))
    for text, (_, label) in zip(legend.get_texts(), curves):
        text.set_text(str(label).replace("$", r"\$"))
    ax.set(yscale="log", xlabel=_TITLES.get(axes[0], axes[0]), ylabel=_TITLES.get(y, y))
    ax.grid(True, which="both", alpha=0.3)
    if file is not None:
        ax.figure.savefig(file, bbox_inches="tight")
    return ax


def _draw(ax: Any, rows: list[Row], y: str, number: int) -> Any:
    shown = [row for row in rows if (row[y] or 0) > 0]
    style = {"marker": _MARKERS[number % len(_MARKERS)]} if "label" in rows[0] else {"linestyle": "--"}
    line, = ax.plot([row["x"] for row in shown], [row[y] for row in shown], **style)
    for row in rows:
        low, high = row.get(y + "_low"), row.get(y + "_high")
        if low and high and row[y]:
            ax.vlines(row["x"], low, high, color=line.get_color())
        elif high and row[y] == 0:
            ax.plot(row["x"], high, marker="v", fillstyle="none", color=line.get_color())
    return line
