"""Plain text: its width in a terminal, and aligned tables. This package imports nothing else of Kijun's."""

from kijun.text.cells import display_width, printable, wrapped
from kijun.text.table import aligned, column_widths, piped

__all__ = ["aligned", "column_widths", "display_width", "piped", "printable", "wrapped"]
