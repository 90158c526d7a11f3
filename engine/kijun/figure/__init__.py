"""The drawing that a rule file declares under `figure`, for one evaluation."""

from __future__ import annotations

from kijun.evaluate.trace import Trace
from kijun.figure.formats import Figure
from kijun.figure.pieces import series_of
from kijun.figure.sheet import lay_out

__all__ = ["Figure", "draw"]


def draw(trace: Trace, lang: str = "en") -> Figure | None:
    """None where the method declares no figure, or this case gives nothing but levels to draw."""
    drawing, found = trace.program.figure, series_of(trace, lang)
    if drawing is None or all(series.mark.draw == "level" for series in found):
        return None
    return lay_out(trace.program, drawing, found, lang)
