"""How much one request may ask. The OpenAPI description and `GET /v1/methods` state these."""

BODY_BYTES = 8 * 2**20
JSON_DEPTH = 16
TABLE_ROWS = 2_000
"""In each input table of a case."""
CASES = 500
BATCH_ROWS = 100_000
BATCH_CELLS = 2_000_000
SWEEP_POINTS = 10_000
SECONDS = 60
"""For a heavy request, from its arrival."""

LIGHT_BYTES = 64 * 2**10
LIGHT_ROWS = 200
"""More bytes or rows make any request a heavy one: a method's work can grow as the product of its tables."""
LIGHT_THREADS = 4
HEAVY_PROCESSES = 2
HEAVY_WAITING = 32

STATED = {
    "body_bytes": BODY_BYTES,
    "table_rows": TABLE_ROWS,
    "cases": CASES,
    "batch_rows": BATCH_ROWS,
    "batch_cells": BATCH_CELLS,
    "sweep_points": SWEEP_POINTS,
    "seconds": SECONDS,
}
