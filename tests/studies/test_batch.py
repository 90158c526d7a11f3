import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pint
import pytest

import kijun
from me_a_longhand import PILE, capacity, with_units
from slope import slope

ROWS = {"D1": [1.0, 1.5, 1.0], "D3": [2.0, 2.85, 2.5], "A": [10.0, 3.0, 1.0], "N": [72, 10, 30]}
EXPECTED = [1440, 80, math.nan]


def assert_rows(out):
    np.testing.assert_allclose(out["R"], EXPECTED, rtol=1e-12)
    assert out.status.tolist() == ["ok", "ok", "out_of_range"]


def test_a_bad_row_gets_a_status_and_a_reason_and_stops_no_other():
    shaft = np.array([1.0, 0.0, -1.0, math.nan, 0.5, 1.0])
    out = slope().batch({"D1": shaft, "D3": 2.0, "A": "10 m^2", "N": [72, 72, 72, 72, 72, "many"]})
    np.testing.assert_allclose(out["R"], [1440, *[math.nan] * 5])
    assert out.status.tolist() == ["ok", "invalid", "invalid", "invalid", "out_of_range", "invalid"]
    assert out.rank.tolist() == [0, 4, 4, 4, 3, 4]
    reasons = ["", "divides by zero", "D1: -1 m isn't possible", "D1: nan", "ratio at most 2.2", "N: 'many' is not"]
    assert all(part in reason for part, reason in zip(reasons, out.reason, strict=True))
    assert shaft[2] == -1


def test_long_arrays_are_right_across_blocks():
    chance, rows = np.random.default_rng(0), 280_001
    ratio, count = chance.uniform(1, 2.4, rows), chance.integers(1, 90, rows).astype(float)
    count[[5, 40_000, -1]] = math.nan
    shaft = np.where(np.arange(rows) == 70_000, 0.0, 1.0)
    out = slope().batch({"D1": shaft, "D3": ratio, "A": 3, "N": count})
    is_bad = np.isnan(count) | (shaft == 0)
    expected = np.where((ratio > 2.2) | is_bad, math.nan, 8 * np.minimum(1, 2.9 - ratio) * np.minimum(count, 60))
    np.testing.assert_allclose(out["R"], expected, rtol=1e-12)
    assert (out.status == np.where(is_bad, "invalid", np.where(ratio > 2.2, "out_of_range", "ok"))).all()
    assert ((out.reason == "") == (out.status == "ok")).all()


@pytest.mark.parametrize(
    "bells",
    [
        pint.UnitRegistry().Quantity(np.array([2000, 2850, 2500]), "mm"),
        ["2 m", "2850 mm", 2.5],
        (2, 2.85, 2.5),
        np.array([[2.0, 0], [2.85, 0], [2.5, 0]])[:, 0],
    ],
)
def test_columns_come_in_many_forms(bells):
    assert_rows(slope().batch(ROWS | {"D3": bells}))


def test_a_masked_value_is_missing():
    out = slope().batch(ROWS | {"N": np.ma.array([72.0, 10, 30], mask=[False, True, False])})
    assert (out.status[1], out.reason[1]) == ("invalid", "N: the value is missing")


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_a_data_frame(library):
    frame = pytest.importorskip(library).DataFrame
    assert_rows(slope().batch(frame(ROWS | {"id": ["a", "b", "c"], "N_s": [1, 2, 3], "A_t": [1, 2, 3]})))
    assert_rows(slope().batch(frame({"D1 (mm)": [1000, 1500, 1000], **{k: ROWS[k] for k in ("D3", "A", "N")}})))
    out = slope().batch(frame({"D3": [2.0, None]}), fixed={"D1": "1 m", "A": 10, "N": 72})
    assert out.status.tolist() == ["ok", "invalid"]
    assert frame(out.columns()).shape == (2, 3)
    with pytest.raises(kijun.InputError, match="did you mean F"):
        slope().batch(frame(ROWS | {"f": [2, 2, 2]}))
    with pytest.raises(kijun.InputError, match="is a force, but a length"):
        slope().batch(frame({"D1 (kN)": [1]}))


@pytest.mark.parametrize("heading", ["D1\uff08mm\uff09", "D1 [mm]", "D1_mm", "D1, mm", " D1 (mm) "])
def test_a_heading_is_read_as_in_a_file_and_replaces_the_fixed_value(heading):
    frame = pytest.importorskip("pandas").DataFrame({heading: [1000, 1500, 1000]} | ROWS).drop(columns="D1")
    assert_rows(slope().batch(frame, fixed={"D1": 9.0}))


def test_a_symbol_in_another_case_is_neither_read_nor_passed_over():
    frame = pytest.importorskip("pandas").DataFrame({"n": [1, 2]})
    with pytest.raises(kijun.InputError, match="did you mean N"):
        slope().batch(frame, fixed={"D1": 1, "D3": 2, "A": 10, "N": 72})


def test_a_bad_cell_under_a_heading_with_a_unit_stops_no_other():
    frame = pytest.importorskip("pandas").DataFrame({"D1 (mm)": [1000, "1000", "1 m", "n/a", None, True]})
    out = slope().batch(frame, fixed={"D3": 2, "A": 10, "N": 72})
    np.testing.assert_allclose(out["R"], [1440] * 3 + [math.nan] * 3)


def test_a_null_leaves_an_optional_input_out_and_nan_never_does(method_of):
    pandas, polars = pytest.importorskip("pandas"), pytest.importorskip("polars")
    rule = "{cases: [{when: given(x), formula: x}, {formula: 7}]}"
    method = method_of(f"inputs: {{x: {{optional: true}}}}\nrules: {{y: {rule}}}\noutputs: [y]")
    for frame, expected in (
        (polars.DataFrame({"x": [1.0, None, math.nan]}), [1, 7, math.nan]),
        (pandas.DataFrame({"x": [1, None]}, dtype="Int64"), [1, 7]),
        (pandas.DataFrame({"x": [1, None]}), [1, math.nan]),
    ):
        np.testing.assert_array_equal(method.batch(frame)["y"], expected)


@pytest.mark.filterwarnings("error")
def test_what_is_no_frame_or_mapping_is_refused():
    pandas, polars = pytest.importorskip("pandas"), pytest.importorskip("polars")
    with pytest.raises(kijun.InputError, match="lazy"):
        slope().batch(polars.LazyFrame(ROWS))
    with pytest.raises(kijun.InputError, match="must be a mapping"):
        slope().batch(ROWS, fixed=pandas.Series({"F": 2, "A": 1}))


def test_statuses_are_a_real_array_which_pandas_can_group_by():
    frame = pytest.importorskip("pandas").DataFrame(ROWS)
    assert frame.groupby(slope().batch(frame).status).size().to_dict() == {"ok": 2, "out_of_range": 1}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"N": [1, 2]}, "differ in length"),
        ({"N": np.ones((3, 3))}, "2 dimensions"),
        ({"n": [1, 2, 3]}, "did you mean N"),
        ({"D1": pint.Quantity(np.ones(3), "kN")}, "is a force"),
        ({"D1": -1}, "isn't possible"),
        ({"N": None}, "missing input: N"),
        ({"N": np.arange(3).astype("datetime64[ns]")}, "dates or time spans"),
        ({"N": np.arange(3).astype("timedelta64[ns]")}, "is a time, but a pure number"),
    ],
)
def test_a_fault_of_a_whole_column_is_an_error(change, message):
    with pytest.raises(kijun.InputError, match=message):
        slope().batch(ROWS | change)


def test_no_rows_and_no_arrays():
    assert slope().batch({name: [] for name in ROWS}).reason.shape == (0,)
    assert slope().batch({name: values[1] for name, values in ROWS.items()})["R"].tolist() == [80]


def test_me_a_against_the_longhand_calculation(catalogue):
    chance, rows = np.random.default_rng(0), 3000
    tips, tops, readings = (
        chance.uniform(30, 47, rows),
        chance.uniform(5, 22, rows),
        chance.choice(["each", "mean"], rows),
    )
    out = catalogue["me-a-1"].batch(with_units(PILE) | {"tip": tips, "nodes[0].top": tops, "averaging": readings})
    for row in range(0, rows, 15):
        case = PILE | {"tip": tips[row], "averaging": readings[row], "nodes": [PILE["nodes"][0] | {"top": tops[row]}]}
        for name, value in capacity(case).items():
            assert out[name][row] == pytest.approx(math.nan if value is None else value, rel=1e-9, nan_ok=True)


def test_a_block_with_too_many_rows_is_split(catalogue, monkeypatch):
    monkeypatch.setattr("kijun.backends.numpy.frames.MAX_PAIRS", 5)
    out = catalogue["me-a-1"].batch(with_units(PILE) | {"tip": [40.0] * 3})
    np.testing.assert_allclose(out["Ra_long"], 21731.24, atol=0.005)


def test_a_pickled_method_is_shared_by_threads(catalogue):
    method, case = pickle.loads(pickle.dumps(catalogue["me-a-1"])), with_units(PILE)

    def work(tip):
        found = method.batch(case | {"tip": [tip] * 50})["Rt_long"][-1], method.function("Rt_long", case)(tip=tip)
        return [*found, method.evaluate(case | {"tip": f"{tip} m"}).values["Rt_long"]]

    tips = [30.0 + index for index in range(16)]
    with ThreadPoolExecutor(8) as pool:
        for tip, found in zip(tips, pool.map(work, tips), strict=True):
            assert found == pytest.approx([capacity(PILE | {"tip": tip})["Rt_long"]] * 3, rel=1e-9)
    with pytest.raises(AttributeError):
        method.code = None


def test_under_dask_on_a_local_cluster():
    pandas, frames = pytest.importorskip("pandas"), pytest.importorskip("dask.dataframe")
    distributed = pytest.importorskip("distributed")

    def evaluate(part, method):
        return part.assign(**method.batch(part).columns())

    frame = pandas.DataFrame({name: values * 20 for name, values in ROWS.items()})
    options = {"n_workers": 1, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster):
        parts = frames.from_pandas(frame, npartitions=4)
        out = parts.map_partitions(evaluate, slope(), meta=evaluate(frame.head(0), slope())).compute()
    np.testing.assert_allclose(out["R"], EXPECTED * 20, rtol=1e-12)
    assert list(out["status"]) == ["ok", "ok", "out_of_range"] * 20
