"""Ground tables typed by hand, whether in a sheet or in YAML, checked and classed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from kijun.ground.conventions import Remarks, conventions, drive_number
from kijun.ground.model import DEEPEST, Ground, cell, figure, magnitude, span
from kijun.ground.names import classify, soil_kind
from kijun.ground.values import named_class
from kijun.language.errors import InputError, Place, Problem
from kijun.language.tables import Cell
from kijun.read.limits import MAX_PROBLEMS

# A depth and a thickness that were each rounded to the centimetre may differ by this much.
_ROUNDING = 0.0101


@dataclass(frozen=True)
class TypedLayer:
    """Lengths are in metres, and `measures` in their columns' units. `soil` is a class or a soil name."""

    place: Place
    top: float | None = None
    bottom: float | None = None
    thickness: float | None = None
    soil: str = ""
    name: str = ""
    stratum: str = ""
    N: float | None = None
    measures: Mapping[str, float | None] = field(default_factory=dict)
    liquefiable: bool | None = None
    diluvial: bool | None = None
    origin: str = ""


def typed_ground(layers: list[TypedLayer], remarks: Remarks) -> Ground:
    rows, problems = [], []
    top = 0.0
    for layer in layers:
        bottom = layer.bottom
        if bottom is None and layer.thickness is not None:
            bottom = round(top + layer.thickness, 6)
            remarks.add("from_thickness")
        if problem := _fault(layer, top, bottom):
            problems.append(problem)
        elif bottom is not None:
            rows.append(_row(layer, top, bottom, remarks))
        top = top if bottom is None else bottom
    if problems:
        raise InputError(*problems[:MAX_PROBLEMS])
    if magnitude(rows[0]["bottom"]) > float(conventions("log")["typed"]["likely_first_layer_m"]):
        remarks.add("thick_first_layer", str(rows[0]["bottom"]))
    return Ground(tuple(rows), remarks=remarks.worded(), places=tuple(layer.place for layer in layers))


def _fault(layer: TypedLayer, top: float, bottom: float | None) -> Problem | None:
    above = f"the layer above ends at {figure(top)} m" if top else "the ground surface is at 0 m"
    if bottom is None:
        return Problem("the row has no bottom depth or thickness", layer.place, "fill it in, or delete the row")
    if bottom <= top:
        hint = "give one row for each layer, from the surface down, with the depth of its bottom"
        return Problem(f"the layer ends at {figure(bottom)} m, but {above}", layer.place, hint)
    if bottom >= DEEPEST:
        return Problem(f"the layer ends beyond the limit of {DEEPEST:,.0f} m", layer.place, "check the unit")
    if layer.top is not None and abs(layer.top - top) > 1e-6:
        hint = "layers follow one another with no gap; give unknown ground the soil other"
        return Problem(f"the layer starts at {figure(layer.top)} m, but {above}", layer.place, hint)
    if layer.thickness is not None and abs(top + layer.thickness - bottom) > _ROUNDING:
        message = f"the layer is {figure(layer.thickness)} m thick, but runs from {figure(top)} to {figure(bottom)} m"
        return Problem(message, layer.place, "mend the one that is wrong")
    if re.fullmatch(r"[-+0-9.,]+", layer.soil):
        hint = "check that no comma has shifted the cells; a soil is given by class or name, not by code"
        return Problem(f"the soil is the number {layer.soil[:20]}", layer.place, hint)
    return None


def _row(layer: TypedLayer, top: float, bottom: float, remarks: Remarks) -> dict[str, Cell]:
    soil, name = named_class(layer.soil), layer.name
    # Beside a class, a name may be what the log said before an engineer changed the class.
    marks = [text for text in (layer.stratum, "" if soil else name) if soil_kind(text) == "fill"]
    if marks and "fill" not in (soil, soil_kind(layer.soil)):
        if layer.soil:
            remarks.add("coded_fill", span(top, bottom, f"({marks[0]})"))
        soil, name = "fill", name or layer.soil
    elif soil not in (None, "fill", "other") and soil_kind(name) == "fill" and "soil" not in layer.origin:
        remarks.add("named_fill", span(top, bottom, name))
    elif soil is None:
        name = name or layer.soil
        soil = classify(name if soil_kind(layer.soil) == "unknown" else layer.soil, top, bottom, remarks)
    elif soil == "other" and name and soil_kind(name) in ("organic", "mixed", "unknown"):
        classify(name, top, bottom, remarks)  # a table written from a log keeps the log's cautions
    tested = layer.measures.get("test_depth")
    reach = drive_number("reach_m") + drive_number("standard_drive_cm") / 100
    if tested is not None and not top - reach <= tested <= bottom + reach:
        remarks.add("distant_test", span(top, bottom, f"({figure(tested)} m)"))
    row: dict[str, Cell] = {
        "bottom": cell("bottom", bottom),
        "soil": soil,
        "N": layer.N,
        **{column: cell(column, value) for column, value in layer.measures.items() if value is not None},
        "liquefiable": layer.liquefiable,
        "diluvial": layer.diluvial,
        "name": name or None,
        "origin": layer.origin or None,
    }
    return {column: value for column, value in row.items() if value is not None}
