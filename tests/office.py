"""Exported workbooks in LibreOffice: type a case into the input cells, and hold what it computes to `evaluate`."""

import json
import math
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pytest

import kijun
from kijun.language.model import Table

NOT_AVAILABLE = {"error": "#N/A"}


@contextmanager
def started(folder):
    if not (program := shutil.which("soffice")):
        pytest.skip("LibreOffice isn't installed")
    pythons = filter(shutil.which, ("/usr/bin/python3", sys.executable))
    python = next(
        (p for p in pythons if not subprocess.run([p, "-c", "import uno"], capture_output=True).returncode), None
    )
    if not python:
        pytest.skip("no Python here has LibreOffice's module uno (Debian: python3-uno)")
    command = [python, "-I", Path(__file__).with_name("office_driver.py"), program, folder / "profile"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        yield Office(process, folder)


class Office:
    def __init__(self, process, folder):
        self.process, self.path, self.count = process, folder, 0

    def __call__(self, *request):
        print(json.dumps(request), file=self.process.stdin, flush=True)
        answer = json.loads(self.process.stdout.readline())
        assert "fault" not in answer, (request, answer)
        return answer["value"]

    def open(self, method, inputs=None, outputs=None, lang="en"):
        self.count += 1
        self.method, self.outputs, self.path = method, outputs, self.path.with_name(f"book{self.count}.xlsx")
        method.export("xlsx", self.path, inputs=inputs, outputs=outputs, lang=lang)
        self("open", str(self.path))

    def status(self):
        return self("read", ["status"])["status"][0]

    def said(self):
        """The verdict and the findings, as they stand on the first sheet."""
        return "\n".join(str(row[0]) for row in next(iter(self("sheets").values()))[3:6])

    def type(self, inputs):
        method, cells = self.method, {}
        given, needed = method.evaluator.binder.bind(inputs, ()), method.evaluator.plan(self.outputs).needed
        for item in (item for item in method.program.inputs if item.key in needed):
            if isinstance(item, Table):
                cells[name_of("empty", item.key)] = given.get(item.key) == []
                for column in method.program.columns(item.key):
                    cells[name_of("in", column.key)] = [row.get(column.name) for row in given.get(item.key, [])]
            else:
                cells[name_of("in", item.key)] = given.get(item.key, item.default)
        self("type", cells)

    def assert_agrees(self, inputs, margin=1e-12):
        """Types the case in, and gives the status."""
        self.type(inputs)
        try:
            result = self.method.evaluate(inputs, self.outputs)
        except kijun.InputError:
            result = None
        names = self.method.evaluator.plan(self.outputs).outputs
        found = self("read", ["status", *(name_of("out", name) for name in names)])
        assert found["status"] == [result.status if result else "invalid"], (self.method.id, inputs, self.said())
        for name in names:
            cells = found[name_of("out", name)]
            if not result or name in result.trace.withheld:
                assert cells == [NOT_AVAILABLE] * len(cells), (self.method.id, name, inputs)
                continue
            values = result.values[name] if isinstance(result.values[name], list) else [result.values[name]]
            wanted = ["" if value is None else value for value in values + [None] * (len(cells) - len(values))]
            wanted = [pytest.approx(x, rel=1e-9, abs=margin) if isinstance(x, float) else x for x in wanted]
            assert cells == wanted, (self.method.id, name, inputs)
        return found["status"][0]

    def assert_saved_values_hold(self):
        """Those of every cell, for a workbook that has just been opened and recalculated."""
        computed, saved = self("sheets"), openpyxl.load_workbook(self.path, data_only=True, read_only=True)
        for sheet in saved:
            for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
                found = computed[sheet.title][cell.row - 1][cell.column - 1]
                if cell.data_type == "e" or found is None:
                    assert cell.data_type == "e" and found is None, (sheet.title, cell.coordinate, cell.value, found)
                elif isinstance(cell.value, str) or isinstance(found, str):
                    assert str(found).strip() == str(cell.value).strip(), (sheet.title, cell.coordinate)
                else:
                    assert math.isclose(found, cell.value, rel_tol=1e-9, abs_tol=1e-9), (
                        sheet.title,
                        cell.coordinate,
                        cell.value,
                        found,
                    )


def name_of(prefix, key):
    return f"{prefix}_{key.replace('.', '_')}"
