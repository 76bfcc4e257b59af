"""References to an Excel table's columns, such as Kilns[[#This Row],[Clinker]], as ordinary references."""

import functools
import re
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from ghgxl.engine.book import Cell, Table
from ghgxl.engine.syntax.references import Reference

_ITEM = re.compile(r"\[((?:[^\[\]']|'.)*)\]")
_THIS_ROW = "#this row"


class _Written(NamedTuple):
    """In lower case. `table` is empty for the one that the formula stands in."""

    table: str
    parts: frozenset[str]
    columns: tuple[str, ...]


@functools.lru_cache(maxsize=20_000)
def _read(text: str) -> _Written:
    name, bracket, rest = text.casefold().partition("[")
    items = [item.strip() for item in _ITEM.findall(bracket + rest)]
    parts = {item for item in items if item.startswith("#")} | ({_THIS_ROW} if rest.startswith("@") else set())
    named = [re.sub("'(.)", r"\1", item.lstrip("@")) for item in items if item.lstrip("@")[:1] not in "#"]
    return _Written(name, frozenset(parts), tuple(named))


def varies_by_cell(text: str) -> bool:
    written = _read(text)
    return not written.table or _THIS_ROW in written.parts


class Tables:
    def __init__(self, tables: Mapping[str, Table]) -> None:
        self._named = {name.casefold(): table for name, table in tables.items()}
        self._on_sheet: dict[str, list[Table]] = defaultdict(list)
        for table in tables.values():
            self._on_sheet[table.area.sheet].append(table)

    def standing(self, text: str, cell: Cell) -> tuple[Table | None, bool]:
        """The table that `text` means in `cell`, and whether the cell is level with its data."""
        if name := _read(text).table:
            table = self._named.get(name)
        else:
            table = next((table for table in self._on_sheet[cell.sheet] if table.area.holds(cell)), None)
        if table is None:
            return None, False
        return table, table.area.top + table.header_rows <= cell.row <= table.area.bottom - table.totals_rows

    def reference(self, text: str, cell: Cell) -> str | None:
        """The address that `text` stands for in `cell`; None if it names no table or no part of one."""
        table, is_level = self.standing(text, cell)
        if table is None:
            return None
        _, parts, named = _read(text)
        columns = [column.strip().casefold() for column in table.columns]
        sheet, top, left, bottom, right = table.area
        first, last = top + table.header_rows, bottom - table.totals_rows
        spans = {
            "#all": (top, bottom),
            "#data": (first, last),
            "#headers": (top, first - 1),
            "#totals": (last + 1, bottom),
            _THIS_ROW: (0, 0),
        }
        if not parts <= spans.keys() or not set(named) <= set(columns):
            return None
        if _THIS_ROW in parts and not is_level:
            return "#VALUE!"
        if named:
            places = [left + columns.index(column) for column in named]
            left, right = min(places), max(places)
        rows = [spans[part] for part in parts or {"#data"}]
        top, bottom = min(span[0] for span in rows), max(span[1] for span in rows)
        fixed = (_THIS_ROW not in parts, True) * 2
        reference = Reference(sheet, top, left, bottom, right, fixed, (top, left) != (bottom, right))
        return reference.text(cell.row, cell.column) if top <= bottom else "#REF!"
