"""Drives one LibreOffice for `office.py`, a JSON line at a time. It runs in the Python that has LibreOffice's `uno`."""

import json
import subprocess
import sys
import time
import uuid

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(1200):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("LibreOffice didn't start")


class Driver:
    def __init__(self, desktop):
        self.desktop, self.document = desktop, None

    def open(self, path):
        if self.document:
            self.document.close(True)
        hidden = PropertyValue(Name="Hidden", Value=True)
        self.document = self.desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, (hidden,))
        self.document.calculateAll()
        self.named = {}

    def cells(self, name):
        if name not in self.named:  # each call to the office costs more than most recalculations
            self.named[name] = self.document.NamedRanges.getByName(name).getReferredCells()
        return self.named[name]

    def type(self, values):
        """A list fills a column from the top, and clears the rest of it."""
        self.document.enableAutomaticCalculation(False)
        for name, value in values.items():
            cells, column = self.cells(name), value if isinstance(value, list) else [value]
            area = cells.RangeAddress
            column += [None] * (area.EndRow - area.StartRow + 1 - len(column))
            if len(column) > area.EndRow - area.StartRow + 1:
                last = area.StartRow + len(column) - 1
                cells = cells.Spreadsheet.getCellRangeByPosition(area.StartColumn, area.StartRow, area.EndColumn, last)
            cells.setDataArray([["" if x is None else x if isinstance(x, str) else float(x)] for x in column])
        self.document.enableAutomaticCalculation(True)

    def read(self, names):
        """Each as a list. An error value is {"error": its text}."""

        def column(cells):
            found = enumerate(row[0] for row in cells.getDataArray())
            return [{"error": cells.getCellByPosition(0, n).String} if x is None else x for n, x in found]

        return {name: column(self.cells(name)) for name in names}

    def sheets(self):
        """Every cell, with None for an error value."""
        found = {}
        for sheet in self.document.Sheets:
            cursor = sheet.createCursor()
            cursor.gotoEndOfUsedArea(True)
            found[sheet.Name] = cursor.getDataArray()
        return found

    def insert_row(self, name, row):
        cells = self.cells(name)
        cells.Spreadsheet.Rows.insertByIndex(cells.RangeAddress.StartRow + row, 1)

    def delete_row(self, name, row):
        cells = self.cells(name)
        cells.Spreadsheet.Rows.removeByIndex(cells.RangeAddress.StartRow + row, 1)

    def move_cell(self, name, row, to):
        cells = self.cells(name)
        cells.Spreadsheet.moveRange(
            cells.getCellByPosition(0, to).CellAddress, cells.getCellByPosition(0, row).RangeAddress
        )


def main(program, profile):
    pipe = f"kijun{uuid.uuid4().hex}"
    options = ["--headless", "--norestore", "--nologo", f"-env:UserInstallation={uno.systemPathToFileUrl(profile)}"]
    office = subprocess.Popen([program, *options, f"--accept=pipe,name={pipe};urp;"], stdout=subprocess.DEVNULL)
    driver = Driver(connect(pipe))
    try:
        for line in sys.stdin:
            name, *arguments = json.loads(line)
            try:
                answer = {"value": getattr(driver, name)(*arguments)}
            except Exception as fault:
                answer = {"fault": repr(fault)}
            print(json.dumps(answer), flush=True)
    finally:
        if driver.document:
            driver.document.close(True)
        driver.desktop.terminate()
        office.wait(60)


if __name__ == "__main__":
    main(*sys.argv[1:])
