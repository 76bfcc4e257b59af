"""Rules about the lines of a list that SUMIF and its kin pass over for the way in which they are typed."""

from collections.abc import Iterator

from ghgxl.engine.book import Cell
from ghgxl.engine.syntax import Shape
from ghgxl.engine.syntax.tree import Constant, Node, Operation, Slot
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook, quoted
from ghgxl.workbooks.check.findings import Finding, Severity

_PAIRS = (
    dict.fromkeys(("SUMIF", "AVERAGEIF"), slice(2))
    | dict.fromkeys(("COUNTIF", "COUNTIFS"), slice(None))
    | dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), slice(1, None))
)


def _tests(shape: Shape) -> list[tuple[int, Node]]:
    """Each reference that is tested, with its criterion."""
    lists = [call.args[_PAIRS[call.name]] for call in shape.calls if call.name in _PAIRS]
    pairs = [pair for args in lists for pair in zip(args[::2], args[1::2], strict=False)]
    return [(tested.index, criterion) for tested, criterion in pairs if isinstance(tested, Slot)]


def compared(shape: Shape) -> list[int]:
    """The references that are tested with < or >, which no text passes."""

    def start(node: Node) -> str:
        while isinstance(node, Operation) and node.sign == "&":
            node = node.args[0]
        return node.value if isinstance(node, Constant) and isinstance(node.value, str) else ""

    return [slot for slot, test in _tests(shape) if start(test)[:1] in ("<", ">") and start(test)[:2] != "<>"]


def stray_spaces(subject: CheckedWorkbook) -> Iterator[Finding]:
    padded = subject.texts(lambda text: text != text.strip())
    found: dict[Cell, Cell] = {}
    searched = set()
    for shape, cells in subject.by_shape.items() if padded.rows else ():
        for slot, test in _tests(shape):
            for cell in cells:
                source = subject.source(test, cell)
                is_here = source is not None and source.sheet in subject.book.sheets
                wanted = subject.value(source) if source and is_here else getattr(test, "value", None)
                area = subject.model.formulas[cell].references[slot].area(*cell)
                if type(wanted) is str and wanted and (area, wanted) not in searched:
                    searched.add((area, wanted))
                    for text in padded.within(area):
                        if str(subject.value(text)).strip().casefold() == wanted.casefold():
                            found.setdefault(text, cell)
    for text, total in found.items():
        if text.sheet not in subject.ledger_sheets:  # whose lines say so themselves
            value = subject.value(text)
            message = f"{quoted(value)} has a space at one end, so {total} leaves its line out. Remove the space."
            yield Finding("stray-space", Severity.WARNING, text, message, text.sheet, (text.sheet, value))
