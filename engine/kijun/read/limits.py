"""How much the readers accept. Each limit lies well above real use, and keeps a refusal quick."""

MAX_YAML_BYTES = 16 * 2**20
MAX_YAML_DEPTH = 64
MAX_YAML_VALUES = 1_000_000
MAX_YAML_ROWS = 100_000
"""List items after a dash, or mappings in braces."""

MAX_ALIASED_VALUES = 200_000
"""Values that aliases repeat, counted as if they were written out."""

MAX_DATA_BYTES = 2 * 2**20
MAX_DATA_ROWS = 2_000
MAX_DATA_CELLS = 20_000
"""In one data table's declared columns."""

MAX_GRID_POINTS = 400
"""Values in a table that is interpolated by two keys."""

MAX_LOGO_BYTES = 2 * 2**20
MAX_LOGO_PIXELS = 5_000
"""On each side."""

MAX_RECORD_BYTES = 256 * 2**20
MAX_PROBLEMS = 50
"""Faults reported for one file at a time."""

MAX_VALUE_LENGTH = 400
"""Characters in a number with its unit."""

MAX_DECIMAL_EXPONENT = 300
MAX_UNIT_EXPONENT = 24
MAX_UNIT_ROOT = 1000
"""The denominator of a power: empirical formulas have such powers as 0.67."""

MAX_UNIT_DEPTH = 8
