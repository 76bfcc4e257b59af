"""How a category was calculated: the method in prose, its equations worked through, and the factors that were used."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ghgxl.engine.book import Cell
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.explain import Trail
from ghgxl.workbooks.explain.equations import Read
from ghgxl.workbooks.explain.wording import shown
from ghgxl.workbooks.inventory.ledgers import NO_PART, LineHeading
from ghgxl.workbooks.inventory.structure import EMISSION_KINDS, CategorySheet, Item, RowKind
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.report.content.reported_workbook import ReportedWorkbook
from ghgxl.workbooks.report.content.trends import listed
from ghgxl.workbooks.report.document import Block, Heading, Paragraph, Table, TableRow
from ghgxl.workbooks.report.notation import typed_decimals

ERRATUM = "Error in the report: "
_NAMED = 8
_UNITS = "The numbers are in the units that the method takes, which may not be those in which they were entered."
_SENTENCE_END = re.compile(r'(?<=[a-z0-9)"%]\.)(?<!Vol\.)\s+(?=[A-Z"])')
_VERBS = "enter|leave|count|take|use|give|choose|fill|do not|set|raise|start|see|add|put|type|make|keep|name|copy"
# A sheet's notes also tell its user what to type, which is nothing to the report's reader.
_ORDER = re.compile(rf"(?:^|[:;,] (?:and |so |or |then )?)(?:{_VERBS}) (?!of |is )", re.IGNORECASE)
_OF_THE_SHEET = re.compile(
    r"\b(?:your?|data file|blank|spare|template|sheets?|rows?|columns?|only where|can be entered|[a-z]+_[a-z_]+)\b",
    re.I,
)
_REFERRING_BACK = re.compile(r"(?:It|Its|They|Their|That|This|These|Those|After that|Also|Elsewhere)\b")
_COPY = re.compile(r",? (?:as copied in ([^;)]*[^;).])|secondary copy)")


def prose(text: str) -> str:
    """`text` without its instructions, and without the sentences that lean on one."""
    kept, was_dropped = [], False
    for sentence in _SENTENCE_END.split(text):
        if (order := _ORDER.search(sentence)) and order[0][0] in ":;":
            sentence, order = sentence[: order.start()] + ".", None
        was_dropped = bool(order or _OF_THE_SHEET.search(sentence) or (was_dropped and _REFERRING_BACK.match(sentence)))
        kept += [sentence] * (not was_dropped)
    return " ".join(kept)


class Methods:
    """`copies` gathers the secondary copies in which some sources were read, for the annex."""

    def __init__(self, book: ReportedWorkbook) -> None:
        self.book, self.copies, self.has_copies = book, dict[str, None](), False
        self._trail: Trail | None = None

    def of(self, sheet: CategorySheet) -> Iterator[Block]:
        notes = [prose(note) for note in sheet.notes if not note.startswith(ERRATUM)]
        texts = [*sorted(filter(None, notes), key=lambda note: not note.startswith("IPCC Tier")), self._entered(sheet)]
        blocks: list[Block] = [*map(Paragraph, filter(None, texts)), *self._equations(sheet), *self._factors(sheet)]
        if blocks:
            yield Heading("Method", 3)
            yield from blocks

    def _entered(self, sheet: CategorySheet) -> str:
        book, ledger = self.book, self.book.ledgers.get(sheet.key)
        parts = {line.row: line.part or NO_PART for line in ledger.lines} if ledger else {}
        typed: dict[str, dict[str, None]] = defaultdict(dict)
        years: dict[str, set[int]] = defaultdict(set)
        for item, cell, year in book.cells(sheet):
            if item.kind is RowKind.REPORTED and cell in book.used:
                is_line = ledger and cell.sheet == ledger.sheet
                label = item.label.removesuffix(", reported")
                typed[label] |= {parts[cell.row]: None} if is_line else {}
                years[label] |= {year} if year else set()
        names = [
            f"{label} ({', '.join([*where, span(years[label]) or 'all years'])})" for label, where in typed.items()
        ]
        lines = f"The figures add up {len(parts):,} lines of the workbook's ledger. " * bool(parts)
        return (
            lines + (f"Taken as reported, and not computed here: {listed(names, _NAMED)}." if names else "")
        ).strip()

    def _equations(self, sheet: CategorySheet) -> Iterator[Table]:
        """One example of each: the largest figure of the latest year in which it was used."""
        book, examples = self.book, dict[tuple[str, ...], tuple[tuple[int, float], Cell]]()
        for item, cell, year in book.cells(sheet):
            value, is_result = book.value(cell), item.kind in (*EMISSION_KINDS, RowKind.CALCULATION)
            is_sum = sheet.key in book.ledgers and cell.sheet == sheet.sheet
            if is_result and not is_sum and cell in book.used and type(value) is float:
                self._trail = self._trail or Trail(book.subject, cell)
                names = tuple(
                    word for word in re.findall(r"\w+", self._trail.labels.of(cell).source) if word in FUNCTIONS
                )
                if (names or item.kind is RowKind.EMISSION) and not self._is_reported(cell):
                    example = (year or 0, abs(value)), cell
                    examples[names] = max(examples.get(names, example), example)
        rows = []
        for names, (_, cell) in examples.items():
            if self._trail and (step := self._trail.step(Read(cell))).words:
                worked = f"{step.words}\n= {step.numbers} = {shown(step.value)} {step.unit}"
                source = "; ".join(dict.fromkeys(self._cited(FUNCTIONS[name].source) for name in names))
                # A line may break after a hyphen, and a removal would then read as an emission.
                rows.append(TableRow([step.label, re.sub(r"(?<![\w])-(?=\d)", "\u2212", worked), source]))
        if rows:
            yield Table("Equations, each with an example", ["Result", "Equation", "Source"], rows, note=_UNITS)

    def _is_reported(self, cell: Cell) -> bool:
        """Whether a typed figure takes the place of its calculation."""
        subject = self.book.subject
        areas = subject.model.areas(cell) if cell in subject.model.formulas else []
        return not areas or any(
            area.size == 1 and area.first in self.book.used and subject.value(area.first) == subject.value(cell)
            for area in areas
        )

    def _factors(self, sheet: CategorySheet) -> Iterator[Table]:
        book, ledger = self.book, self.book.ledgers.get(sheet.key)
        lines = {line.row: line for line in ledger.lines} if ledger else {}
        used: dict[tuple[str, str, str], list[float]] = defaultdict(list)
        for item, cell, _ in book.cells(sheet):
            if item.kind is RowKind.FACTOR and cell in book.used and type(value := book.value(cell)) is float:
                if ledger and cell.sheet == ledger.sheet:
                    line = lines[cell.row]
                    source = ledger.text(line, LineHeading.SOURCE, book.value) or "Entered for it"
                    used[f"{item.label} ({line.part or NO_PART})", ledger.unit(line, item, book.value), source].append(
                        value
                    )
                else:
                    used[item.label, item.unit, self._source(item, value)].append(value)
        rows = [TableRow([label, _range(values), unit, source]) for (label, unit, source), values in used.items()]
        if rows:
            note = "† Read in a secondary copy, as the annex says." * any("†" in row.cells[3] for row in rows)
            yield Table("Factors used", ["Factor", "Value", "Unit", "Source"], rows, range(1, 2), note)

    def _source(self, item: Item, value: float) -> str:
        is_own = item.default is not None and abs(value - item.default) > 1e-9 * abs(value)
        # After the source come hints for whoever fills the sheet, and perhaps a doubt about the source.
        first, *rest = _SENTENCE_END.split(self._cited(item.source))
        source = " ".join([first, *(sentence for sentence in rest if "memory" in sentence or "†" in sentence)])
        return f"In place of the default of {item.default:,.6g}. {source}" if is_own else source

    def _cited(self, source: str) -> str:
        self.copies |= {found[1]: None for found in _COPY.finditer(source) if found[1]}
        self.has_copies |= bool(_COPY.search(source))
        return _COPY.sub(" †", source)


def _range(values: list[float]) -> str:
    ends = dict.fromkeys([min(values), max(values)])
    return " to ".join(f"{number:,.{typed_decimals([number])}f}" for number in ends)
