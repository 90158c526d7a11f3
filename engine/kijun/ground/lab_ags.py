"""AGS4's laboratory groups: grading, plasticity, density, and unconfined and undrained triaxial tests."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from kijun.ground.ags import site_of
from kijun.ground.ags_records import Record, read_groups
from kijun.ground.conventions import Remarks
from kijun.ground.fields import chosen_hole
from kijun.ground.lab_values import Results, check_count, lab_number
from kijun.ground.model import DEEPEST, Lab, Log
from kijun.ground.same_hole import check_same_hole, is_same_name
from kijun.language.errors import InputError, Problem
from kijun.read.numbers import BadValue
from kijun.read.quantities import magnitude_in, parse_unit

MOST_RECORDS = 20_000
LAB_GROUPS = ("GRAG", "GRAT", "LLPL", "LDEN", "TRIT", "LUCT")
_NEEDED = {"LOCA": ("LOCA_ID",), "SAMP": (), **dict.fromkeys(LAB_GROUPS, ("LOCA_ID",))}
_SAMPLE_KEY = ("SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
_SPECIMEN_KEY = (*_SAMPLE_KEY, "SPEC_REF", "SPEC_DPTH")

_Key = tuple[str, ...]


def read_lab_ags(text: str, file: str, log: Log, remarks: Remarks) -> Lab:
    groups = read_groups(text, file, _NEEDED)
    holes = list(dict.fromkeys(record.text("LOCA_ID") for records in groups.values() for record in records))
    if not any(groups[group] for group in LAB_GROUPS):
        message = f"{file} has no laboratory results: none of the groups {', '.join(LAB_GROUPS)} has data"
        raise InputError(Problem(message, hint="name the laboratory's file, or leave it out"))
    alike = [name for name in holes if is_same_name(name, log.hole)]
    hole = chosen_hole(holes, alike[0] if len(alike) == 1 else log.hole, file)
    own = {group: [r for r in records if r.text("LOCA_ID") == hole] for group, records in groups.items()}
    check_same_hole(log, hole, site_of(own["LOCA"]), file, remarks)

    if sum(map(len, own.values())) > MOST_RECORDS:
        raise InputError(Problem(f"{file} has more than the limit of {MOST_RECORDS:,} laboratory rows for one hole"))
    specimens: dict[_Key, dict[str, list[Record]]] = {}
    for group in LAB_GROUPS:
        for record in own[group]:
            specimens.setdefault(_key(record, _SPECIMEN_KEY), {}).setdefault(group, []).append(record)
    check_count(len(specimens), file)
    samples = {_key(record, _SAMPLE_KEY): record for record in own["SAMP"]}
    found = []
    for key, tests in specimens.items():
        first = next(iter(tests.values()))[0]
        top, bottom = _extent(first, samples.get(key[: len(_SAMPLE_KEY)]))
        if top is None or not 0 <= top < DEEPEST:
            remarks.add("unplaced_sample", f"{first.text('SAMP_TOP')[:20] or '?'} m (line {first.place.line})")
            continue
        results = Results(top, bottom, remarks)
        _add_grading(results, tests.get("GRAG", []), tests.get("GRAT", []), remarks)
        for record in tests.get("LLPL", []):
            results.add_plasticity(*map(record.text, ("LLPL_PI", "LLPL_LL", "LLPL_PL")))
        _add_weight_and_strength(results, tests)
        found += results.samples()
    return Lab("AGS4", tuple(found))


def _key(record: Record, headings: Iterable[str]) -> _Key:
    return tuple(map(record.text, headings))


def _extent(specimen: Record, sample: Record | None) -> tuple[float | None, float | None]:
    """The specimen's depths, or else its sample's. Some files give a specimen's as 0, or from the sample's top."""
    top, own = specimen.metres("SAMP_TOP"), specimen.metres("SPEC_DPTH")
    if own is not None and own >= (top or 0):
        base = specimen.metres("SPEC_BASE")
        if base is not None or own != top:
            return own, base
    return top, sample.metres("SAMP_BASE") if sample else None


def _measured(results: Results, record: Record, heading: str, unit: str) -> float | None:
    """In `unit`, which is also the format's own where the file names none."""
    value, written = results.number(heading, record.text(heading)), record.units.get(heading, "").strip()
    if value is None or written in ("", unit):
        return value
    try:
        return value * magnitude_in(f"1 {written}", parse_unit(unit))
    except BadValue:
        if unit == "Mg/m3":
            try:  # some laboratories give a unit weight here
                return value * magnitude_in(f"1 {written}", parse_unit("kN/m3")) / lab_number("gravity")
            except BadValue:
                pass
    message = f"{heading} is in {written[:20]}, which can't be converted to {unit}"
    raise InputError(Problem(message, record.place, "mend the group's UNIT row"))


def _add_grading(results: Results, summaries: list[Record], points: list[Record], remarks: Remarks) -> None:
    added = []
    for record in summaries:
        parts = (_measured(results, record, f"GRAG_{part}", "%") for part in ("VCRE", "GRAV", "SAND", "SILT", "CLAY"))
        added.append(results.add("fines", _measured(results, record, "GRAG_FINE", "%")) or results.add_fines(parts))
    pairs = ((_measured(results, r, "GRAT_SIZE", "mm"), _measured(results, r, "GRAT_PERP", "%")) for r in points)
    curve = sorted((size, passing) for size, passing in pairs if size and passing is not None)
    if not any(added):
        added.append(results.add("fines", dict(curve).get(lab_number("fines_sieve_mm"))))
    if any(added):
        remarks.add("ags_fines")
    for (fine, less), (coarse, more) in pairwise(curve):
        if less <= 50 <= more and less < more:
            results.add("D50", fine * (coarse / fine) ** ((50 - less) / (more - less)))
            remarks.add("grading_curve")
            break


def _add_weight_and_strength(results: Results, tests: dict[str, list[Record]]) -> None:
    for group in ("LDEN", "TRIT", "LUCT"):
        for record in tests.get(group, []):
            results.add("gamma", _measured(results, record, f"{group}_BDEN", "Mg/m3"), lab_number("gravity"))
    for record in tests.get("LUCT", []):
        results.add("qu", _measured(results, record, "LUCT_UCS", "kPa"))
    for record in tests.get("TRIT", []):
        strength = _measured(results, record, "TRIT_CU", "kPa")
        if strength is None and (deviator := _measured(results, record, "TRIT_DEVF", "kPa")):
            strength = deviator / 2  # the radius of Mohr's circle
        if results.add("qu", strength, lab_number("qu_per_cu")):
            results.remark("triaxial_strength")
