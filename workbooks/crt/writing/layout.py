"""Blank sector, summary and trend tables in the layout of the CRT."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ghgxl.engine.book import Book, Worksheet
from ghgxl.workbooks.crt.reading.labels import dotted
from ghgxl.workbooks.crt.reading.lines import covers
from ghgxl.workbooks.crt.writing.totals import is_usual
from ghgxl.workbooks.inventory.reporting import MEMO_ITEMS, is_within, leaf_of, leaves, levels, reporting_categories

LABELS, HEADER_ROW = 2, 8
_HEADER = "GREENHOUSE GAS SOURCE AND SINK CATEGORIES"
_KT, _CO2E = "(kt)", "CO2 equivalents (kt)"
_MIX = "Unspecified mix of HFCs and PFCs"
_HFCS = "23 32 41 43-10mee 125 134 134a 143 143a 152 152a 161 227ea 236cb 236ea 236fa 245ca 245fa 365mfc"
_SPECIES = {
    "HFCs": [f"HFC-{number}" for number in _HFCS.split()],
    "PFCs": ["CF4", "C2F6", "C3F8", "C4F10", "c-C4F8", "C5F12", "C6F14", "C10F18", "c-C3F6"],
}
_MAIN = dict.fromkeys(("CO2", "CH4", "N2O"), _KT)
_EVERY = _MAIN | dict.fromkeys(("HFCs", "PFCs", _MIX), _CO2E) | dict.fromkeys(("SF6", "NF3"), _KT)
_TOTAL = {"Total GHG emissions": _CO2E}
_TOTALS = ["Total CO2 equivalent emissions without LULUCF", "Total CO2 equivalent emissions with LULUCF"]
_MEMO = "Memo items:"


class Form(NamedTuple):
    name: str
    title: str
    columns: dict[str, str]  # the unit under each heading
    labels: list[str]


def blank_tables(party: str, year: int, years: Sequence[int]) -> Book:
    sheets = {}
    for form in _forms(years):
        right = LABELS + len(form.columns)
        values = {(1, LABELS): form.title, (1, right): str(year), (3, right): party, (HEADER_ROW, LABELS): _HEADER}
        for column, (heading, unit) in enumerate(form.columns.items(), LABELS + 1):
            values |= {(HEADER_ROW, column): heading, (HEADER_ROW + 1, column): unit}
        values |= {(row, LABELS): label for row, label in enumerate(form.labels, HEADER_ROW + 2)}
        sheets[form.name] = Worksheet(form.name, values={place: text for place, text in values.items() if text})
    return Book(sheets)


def _forms(years: Sequence[int]) -> Iterator[Form]:
    for name in ("1", "2(I)", "3", "4", "5"):
        sector = reporting_categories()[name[0]]
        codes = [code for code in _codes() if covers(sector.code, code)]
        labels = [*map(_label, codes), *[_MEMO, *map(_label, _memo_codes())] * (name == "1")]
        title = f"TABLE {name} SECTORAL REPORT FOR {sector.title.upper()}"
        yield Form(f"Table{name}", title, (_EVERY if name == "2(I)" else _MAIN) | _TOTAL, labels)
        if name == "2(I)":
            columns: dict[str, str] = {}
            for group, gases in _SPECIES.items():
                columns |= dict.fromkeys(gases, "(t)") | {f"Unspecified mix of {group}": _CO2E}
            columns |= {_MIX: _CO2E, "SF6": "(t)", "NF3": "(t)"}
            rows = [_label(code) for code in codes if any(is_usual(code, gas) for gas in ("HFCs", "PFCs", "SF6"))]
            yield Form("Table2(II)", "TABLE 2(II) SECTORAL REPORT FOR HFCs, PFCs, SF6 AND NF3", columns, rows)
    summed = [code for code in _codes() if len(levels(code)) < 3 or (code[:2] in ("1A", "1B") and len(code) == 3)]
    rows = [*map(_label, summed), _MEMO, *map(_label, _memo_codes())]
    national = ["Total national emissions and removals", *rows]
    yield Form("Summary1", "SUMMARY 1 SUMMARY REPORT FOR NATIONAL INVENTORIES", _EVERY | _TOTAL, national)
    national = ["Total (net emissions)", *rows, "", *_TOTALS]
    yield Form(
        "Summary2",
        "SUMMARY 2 SUMMARY REPORT FOR CO2 EQUIVALENT EMISSIONS",
        dict.fromkeys([*_EVERY, "Total"], _CO2E),
        national,
    )
    trends = {"GHG CO2 eq emissions": (_CO2E, national)}
    for gas in _MAIN:
        totals = [f"Total {gas} emissions {word} LULUCF" for word in ("without", "with")]
        trends[gas] = _KT, [*rows, "", *totals]
    trends |= {"HFCs, PFCs, SF6 and NF3": (_KT, list(_fluorinated())), "SUMMARY": (_CO2E, list(_by_gas()))}
    for number, (title, (unit, labels)) in enumerate(trends.items(), 1):
        columns = dict.fromkeys(map(str, years), unit) | {f"Change from {years[0]} to the latest year": "(%)"}
        yield Form(f"Table10s{number}", f"TABLE 10 EMISSION TRENDS: {title}", columns, labels)


def _codes() -> list[str]:
    return [code for code in reporting_categories() if _is_a_row(code) and not is_within(code, MEMO_ITEMS)]


def _memo_codes() -> list[str]:
    under = [code for code in reporting_categories() if is_within(code, MEMO_ITEMS) and code != MEMO_ITEMS]
    return [code for code in under if leaf_of(code) in (None, code)]


def _is_a_row(code: str) -> bool:
    return any(is_within(leaf, code) for leaf in leaves())


def _label(code: str) -> str:
    return f"{dotted(levels(code))}. {reporting_categories()[code].title}"


def _fluorinated() -> Iterator[str]:
    yield f"Emissions of HFCs and PFCs - {_CO2E}"
    for group, gases in _SPECIES.items():
        yield from (f"Emissions of {group} - {_CO2E}", *gases, f"Unspecified mix of {group} - {_CO2E}")
    yield f"{_MIX} - {_CO2E}"
    for gas in ("SF6", "NF3"):
        yield from (f"Emissions of {gas} - {_CO2E}", gas)


def _by_gas() -> Iterator[str]:
    yield from (f"{gas} emissions {word} {gas} from LULUCF" for gas in _MAIN for word in ("without", "with"))
    yield from ("HFCs", "PFCs", _MIX, "SF6", "NF3", "Total (without LULUCF)", "Total (with LULUCF)", "", _HEADER)
    yield from map(_label, "123456")
