"""Workbooks as pandas DataFrames."""

import os
from collections.abc import Collection, Mapping
from pathlib import Path

import pandas as pd

from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import Value
from ghgxl.workbooks.calculate import Recalculation
from ghgxl.workbooks.check import check_workbook
from ghgxl.workbooks.crt import tidy as tables
from ghgxl.workbooks.crt.opening import open_tables
from ghgxl.workbooks.crt.reading import Submission
from ghgxl.workbooks.inventory.structure import read_inventory
from ghgxl.workbooks.tidy import OpenInventory, as_table, records

FilePath = str | os.PathLike[str]


def read(path: FilePath) -> pd.DataFrame:
    """The lines of `ghgxl data`: a template workbook's settings, inputs and freshly calculated results."""
    opened = open_tables(Path(path))
    return pd.DataFrame(tables.records(opened)) if isinstance(opened, Submission) else _tidy(opened)


def calculate(path: FilePath, changes: Mapping[str, Value] | None = None, engine: str = "formualizer") -> pd.DataFrame:
    """Any workbook's values after `changes`, such as {"Cement!E5": 90_000}. The file stays as it is.

    A template workbook gives the lines of `read`. Any other gives the cell, formula and value of each filled cell.
    """
    work = Recalculation(path, engine)
    for reference, value in (changes or {}).items():
        work.set(reference, value)
    if inventory := read_inventory(work.book):
        return _tidy(OpenInventory(work.book, inventory, work.calculation, Path(path)))
    calculation = work.calculation
    cells = [Cell(sheet, *position) for sheet, values in calculation.values.items() for position in sorted(values)]
    rows = [(str(c), work.book.formula(c), calculation.value(c), c not in calculation.unchecked) for c in cells]
    return pd.DataFrame(rows, columns=["cell", "formula", "value", "fresh"])


def check(path: FilePath, engine: str = "formualizer", ignore: Collection[str] = ()) -> pd.DataFrame:
    """A row for each finding of `ghgxl check`: its rule, severity, cell and message."""
    findings = check_workbook(path, engine, ignore).as_json()["findings"]
    return pd.DataFrame(findings, columns=["rule", "severity", "cell", "message"]).astype(str)


def _tidy(opened: OpenInventory) -> pd.DataFrame:
    """`value` mixes numbers, keys and errors, so `number` repeats the numbers alone, for arithmetic."""
    headings, rows = as_table(records(opened))
    frame = pd.DataFrame(rows, columns=list(headings)).astype({"year": "Int64"})
    return frame.assign(number=[value if isinstance(value, float) else float("nan") for value in frame["value"]])
