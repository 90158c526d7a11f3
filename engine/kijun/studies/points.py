"""A study at many points."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any

from kijun.studies.study import Point, Study

_WORTH_NUMPY = 200


def points(study: Study, columns: Sequence[Sequence[Any]]) -> list[Point]:
    """`columns` holds each address's values. Many go through numpy, where it is installed."""
    if len(columns[0]) < _WORTH_NUMPY or not find_spec("numpy"):
        return [study.point(values) for values in zip(*columns, strict=True)]
    from kijun.studies.arrays.columns import column
    from kijun.studies.arrays.rows import Rows

    return Rows(study, list(map(column, study.addresses, columns)), len(columns[0])).points(columns)
