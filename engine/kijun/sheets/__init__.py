"""Tables from CSV, TSV and xlsx files, however they were saved."""

from kijun.sheets.table import parse_table, read_table

__all__ = ["parse_table", "read_table"]
