"""A workbook's grand total, with all that has to be said beside it."""

from collections.abc import Callable, Iterator

from ghgxl.engine.book import Book, Cell
from ghgxl.engine.book.values import Value
from ghgxl.udfs.core.text import MISSING_KEYS, NOT_ESTIMATED, notation_key
from ghgxl.workbooks.inventory.ledgers import read_ledgers, years_in_use
from ghgxl.workbooks.inventory.live_checks import LiveCheck, live_checks
from ghgxl.workbooks.inventory.structure import (
    SUMMARY_KEY,
    WITHOUT_LAND_USE,
    CategorySheet,
    Inventory,
    RowKind,
    read_inventory,
)
from ghgxl.workbooks.inventory.year_spans import span

ValueOf = Callable[[Cell], Value]
_NAMED = 4


def outcome(book: Book, value_of: ValueOf) -> Iterator[str]:
    """As lines of text."""
    inventory = read_inventory(book)
    summary = inventory.sheets.get(SUMMARY_KEY) if inventory else None
    if inventory is None or summary is None:
        return
    years = years_in_use(inventory, read_ledgers(book, inventory, value_of))
    for total in summary.of_kind(RowKind.TOTAL)[:1] + [item for item in summary.items if item.name == WITHOUT_LAND_USE]:
        yield f"{total.label}, in {total.unit}:"
        for year in years:
            value = value_of(total.cells[year])
            yield f"  {year}  {f'{value:,.7g}' if type(value) is float and abs(value) < 1e7 else _whole(value):>14}"
    for heading, lines in (
        (
            "These totals leave out what is not estimated (NE) or confidential (C):",
            left_out(inventory, value_of, years),
        ),
        ("Checks that fail:", _joined(failing(book, inventory, value_of))),
    ):
        if listed := [f"  {line}" for line in lines]:
            yield from (heading, *listed)


def _whole(value: Value) -> str:
    return f"{value:,.0f}" if type(value) is float else str(value)


def left_out(inventory: Inventory, value_of: ValueOf, years: list[int]) -> Iterator[str]:
    """By category, the emissions that the totals of these years lack."""
    unbegun = []
    for sheet in inventory.sheets.values():
        alike: dict[tuple[int, ...], list[str]] = {}
        rows = sheet.of_kind(RowKind.EMISSION, RowKind.FIXED_CO2E) if sheet.key != SUMMARY_KEY else []
        for item in rows:
            cells = {year: item.cells[year] for year in years if year in item.cells}
            if lacking := tuple(year for year, cell in cells.items() if notation_key(value_of(cell)) in MISSING_KEYS):
                alike.setdefault(lacking, []).append(item.label)
        totals = (item.cells[year] for item in sheet.of_kind(RowKind.TOTAL) for year in years if year in item.cells)
        if inventory.basis and alike and all(value_of(cell) == NOT_ESTIMATED for cell in totals):
            unbegun.append(sheet.sheet)
            continue
        for lacking, labels in alike.items():
            yield f"{sheet.title}, {span(lacking)}: {'all of it' if len(labels) == len(rows) else _some(labels)}"
    if unbegun:
        yield f"All of {len(unbegun)} sheet{'s' * (len(unbegun) > 1)}: {_some(unbegun)}. See the sheet Completeness"


def _some(labels: list[str]) -> str:
    return "; ".join(labels[:_NAMED]) + f" and {len(labels) - _NAMED} more" * (len(labels) > _NAMED)


def failing(book: Book, inventory: Inventory, value_of: ValueOf) -> list[tuple[CategorySheet, LiveCheck]]:
    checks = (check for check in live_checks(book, inventory, value_of) if check.failing)
    return [(inventory.sheets[check.item.category], check) for check in checks]


def _joined(failures: list[tuple[CategorySheet, LiveCheck]]) -> Iterator[str]:
    """A check that fails alike on more than two sheets is said once."""
    alike: dict[tuple[str, str], list[tuple[CategorySheet, LiveCheck]]] = {}
    for sheet, check in failures:
        alike.setdefault((check.message, check.accepted), []).append((sheet, check))
    for group in alike.values():
        if len(group) > 2:
            yield _some([sheet.title for sheet, _ in group]) + described(group[0]).removeprefix(group[0][0].title)
        else:
            yield from map(described, group)


def described(failure: tuple[CategorySheet, LiveCheck]) -> str:
    sheet, check = failure
    return f"{sheet.title}: {check.message}" + f" Accepted because: {check.accepted}" * bool(check.accepted)
