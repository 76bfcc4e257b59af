"""A file's cells, formulas, names and links, as a Book. Nothing is run or followed."""

import functools
import math
import os
import re
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from ghgxl.engine.book import Area, Book, Cell, Link, Position, Table, Worksheet
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW, column_number
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.syntax import Pattern, pattern_of
from ghgxl.engine.syntax.references import read_area
from ghgxl.engine.xlsx import limits
from ghgxl.engine.xlsx.escapes import decoded
from ghgxl.engine.xlsx.newer_errors import newer_errors
from ghgxl.engine.xlsx.package import Package, relationship_id

_TRUE = ("1", "true")
_FILTERED = re.compile(rb"""sheetPr\s[^>]*filterMode=["'](1|true)""")
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def read_book(path: str | os.PathLike[str]) -> Book:
    """Raises UnusableError for anything but a sound .xlsx or .xlsm file within the limits."""
    with Package(path) as package:
        return Reader(package).book()


class Reader:
    """With `shows_raised`, raised digits are read as superscripts, and other raised text is left out."""

    def __init__(self, package: Package, shows_raised: bool = False) -> None:
        self.package, self.shows_raised = package, shows_raised
        self.strings: list[str] = []
        self.cells = self.formulas = self.characters = 0
        self.epoch = datetime(1899, 12, 30)

    def book(self) -> Book:
        package, root = self.package, self.package.workbook
        related = package.relationships(package.workbook_part)
        options = {
            key: value for tag in ("{*}workbookPr", "{*}calcPr") for e in root.iterfind(tag) for key, value in e.items()
        }
        book = Book(
            has_macros=any(r.kind == "vbaProject" for r in related),
            iterates=options.get("iterate") in _TRUE,
            recalculates_on_load=options.get("fullCalcOnLoad") in _TRUE,
            dates_from_1904=options.get("date1904") in _TRUE,
            rounds_as_displayed=options.get("fullPrecision", "1") not in _TRUE,
        )
        if book.dates_from_1904:
            self.epoch = datetime(1904, 1, 1)
        for part in [r.target for r in related if r.kind == "sharedStrings" and r.target in package]:
            for item in self._elements(package.blocks(part), "*"):
                self.strings.append(self._text(item))
                self._count(len(self.strings))
        for name, sheet in package.sheets.items():
            if sheet.kind == "worksheet":
                book.sheets[name] = self._sheet(name, sheet.target)
                book.tables.update(self._tables(book.sheets[name], sheet.target))
            elif not sheet.kind and not book.has_macros:  # a module sheet has no part
                raise package.damaged(f"the sheet {name} is missing")
        order = list(package.sheets)
        for element in root.iterfind("{*}definedNames/{*}definedName"):
            index = int(element.get("localSheetId", -1))
            if index < len(order):
                scope = order[index] if index >= 0 else None
                book.names[scope, decoded(element.attrib["name"])] = decoded(element.text or "").removeprefix("=")
        parts = {r.id: r.target for r in related}
        for element in root.iterfind("{*}externalReferences/{*}externalReference"):
            part = parts.get(relationship_id(element), "")
            targets = sorted(package.relationships(part), key=lambda r: r.id) if part else []
            book.links.append(Link(targets[0].target if targets else "an unnamed file", part))
            if part in package:
                self._linked(book, package.xml(part), f"[{len(book.links)}]")
        return book

    def _linked(self, book: Book, link: Element, mark: str) -> None:
        sheets = [mark + decoded(name.get("val", "")) for name in link.iterfind(".//{*}sheetName")]
        for data in link.iterfind(".//{*}sheetData"):
            values: dict[Position, Value] = {}
            for cell in data.iterfind("{*}row/{*}cell[@r]"):
                text, kind = cell.findtext("{*}v"), cell.get("t", "n")
                value = _number(text) if text and kind == "n" else self._value(cell, kind, text)
                if value is not None:
                    values[_area(cell.attrib["r"], "").first[1:]] = value
            # A sheet without any value was not stored, which is not the same as blank.
            if values and int(data.get("sheetId", len(sheets))) < len(sheets):
                book.linked_values[sheets[int(data.attrib["sheetId"])]] = values
                self.cells += len(values)
                self._count(self.cells)
        for name in link.iterfind(".//{*}definedName[@refersTo]"):
            if name.get("sheetId") is None and (area := read_area(name.attrib["refersTo"].removeprefix("="))):
                book.linked_names[f"{mark}!{name.get('name')}"] = area._replace(sheet=mark + area.sheet).fixed

    def _tables(self, sheet: Worksheet, part: str) -> Iterator[tuple[str, Table]]:
        for related in self.package.relationships(part):
            if related.kind == "table" and related.target in self.package:
                table = self.package.xml(related.target)
                columns = tuple(decoded(column.get("name", "")) for column in table.iterfind(".//{*}tableColumn"))
                rows = int(table.get("headerRowCount", 1)), int(table.get("totalsRowCount", 0))
                sheet.is_filtered |= table.find("{*}autoFilter/{*}filterColumn/*") is not None
                yield table.get("displayName", ""), Table(_area(table.attrib["ref"], sheet.name), columns, *rows)

    @functools.cached_property
    def _newer_errors(self) -> dict[str, CellError]:
        return newer_errors(self.package)

    def _count(self, cells: int) -> None:
        if cells > limits.MAX_CELLS:
            raise self.package.beyond(f"{limits.MAX_CELLS:,} filled cells")
        if self.formulas > limits.MAX_FORMULAS:
            raise self.package.beyond(f"{limits.MAX_FORMULAS:,} formulas")
        if self.characters > limits.MAX_CHARACTERS:
            raise self.package.beyond(f"{limits.MAX_CHARACTERS >> 20} MB of text and formulas")

    def _elements(self, blocks: Iterable[bytes], path: str) -> Iterator[Element]:
        """The children of the element at `path`, each forgotten once it has been used."""
        # With a root of our own, the tree can be read while it grows, at no cost for each element.
        builder = TreeBuilder()
        root, parser = builder.start("root", {}), XMLParser(target=builder)
        parent, size, tags = None, 0, 0
        for block in blocks:
            size, tags = size + len(block), tags + block.count(b"<")
            self.package.check_piece("one row or one text", size, tags)
            parser.feed(block)
            parent = root.find(path) if parent is None else parent
            if parent is not None and parent is not root[0] and parent is not root[0][-1]:
                break
            if parent is not None and len(parent) > 1:
                yield from parent[:-1]
                del parent[:-1]
                size = tags = 0
        else:
            parser.close()
        if parent is None:
            raise ValueError("a sheet or the table of its text is empty")
        yield from parent

    def _text(self, item: Element) -> str:
        """A string's runs joined, without its phonetic guides."""
        if self.shows_raised:
            _show_raised(item)
        runs = [t for child in item for t in (child if child.tag.endswith("}r") else [child]) if t.tag.endswith("}t")]
        text = "".join([decoded(run.text or "") for run in runs])
        self.characters += len(text)
        return text

    def _sheet(self, name: str, part: str) -> Worksheet:
        sheet = Worksheet(name)
        values = sheet.values
        shared: dict[str, Pattern] = {}
        followers: list[tuple[Position, str]] = []
        row = 0
        for line in self._elements(_without_empty_rows(self.package.blocks(part)), "*/{*}sheetData"):
            row, column = int(line.get("r") or row + 1), 0
            if line.get("hidden") in _TRUE and len(line):
                sheet.hidden_rows.add(row)
            space = line.tag[:-3]
            value_tag, formula_tag, cell_tag = space + "v", space + "f", space + "c"
            for cell in line:
                if address := cell.get("r"):
                    letters = address.rstrip("0123456789")
                    column = column_number(letters)
                    if not len(cell):
                        continue
                    row = int(address[len(letters) :])
                elif cell.tag == cell_tag:
                    column += 1
                if not (0 < row <= MAX_ROW and 0 < column <= MAX_COLUMN):
                    raise ValueError(f"{name} has a cell outside the sheet")
                position = row, column
                text, kind = cell.findtext(value_tag), cell.get("t", "n")
                value = _number(text) if text and kind == "n" else self._value(cell, kind, text)
                if value is not None:
                    values[position] = value
                formula = cell.find(formula_tag)
                if formula is None:
                    continue
                self.formulas += 1
                if formula.text:
                    sheet.formulas[position] = decoded(formula.text).removeprefix("=")
                    self.characters += len(formula.text)
                match formula.get("t"):
                    case "shared" if formula.text:
                        shared[formula.get("si", "")] = pattern_of(sheet.formulas[position], row, column)
                    case "shared":
                        sheet.formulas[position] = ""
                        followers.append((position, formula.get("si", "")))
                    case "array" if formula.text:
                        area = Area(name, row, column, row, column)
                        sheet.arrays[position] = area = _area(formula.get("ref") or str(area), name)
                        self.cells += area.size - 1
                        if cell.get("cm"):
                            sheet.spills.add(position)
                    case "dataTable":
                        sheet.data_tables.append(_area(formula.attrib["ref"], name))
            self._count(self.cells + len(values))
        for position, index in followers:
            if index not in shared:
                raise ValueError(f"{Cell(name, *position)} shares a formula that is missing")
            sheet.formulas[position] = shared[index].text(*position)
            self.characters += len(sheet.formulas[position])
            self._count(0)
        self.cells += len(values)
        sheet.is_filtered = bool(sheet.hidden_rows and _FILTERED.search(next(iter(self.package.blocks(part)))))
        return sheet

    def _value(self, cell: Element, kind: str, text: str | None) -> Value:
        if kind == "inlineStr" and (item := cell.find("{*}is")) is not None:
            return self._text(item)
        if kind in ("str", "inlineStr") and text is not None:
            self.characters += len(text)
            return decoded(text)
        if not text:
            return None
        match kind:
            case "s":
                return self.strings[int(text)]
            case "b":
                return text.strip().lower() in _TRUE
            case "e":
                return ("vm" in cell.attrib and self._newer_errors.get(cell.attrib["vm"])) or CellError(text.strip())
            case "d":
                moment = text if "-" in text else f"{self.epoch.date()}T{text.removeprefix('T')}"
                return (datetime.fromisoformat(moment).replace(tzinfo=None) - self.epoch) / timedelta(days=1)
        raise ValueError(f"a cell has the unknown type {kind}")


def _show_raised(item: Element) -> None:
    for run in item:
        if len(run) > 1 and run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None:
            for text in run.iterfind("{*}t"):
                is_power = re.fullmatch(r"\s*[-−]?\d+\s*", text.text or "")
                text.text = (text.text or "").translate(_RAISED) if is_power else re.sub(r"\S", "", text.text or "")


def _number(text: str) -> Value:
    number = float(text)
    return number if math.isfinite(number) else CellError("#NUM!")


def _area(text: str, sheet: str) -> Area:
    area = read_area(text, sheet)
    if area is None:
        raise ValueError(f"{text} is not a range")
    return area


def _without_empty_rows(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """A sheet's XML without long runs of rows that hold only formats, which would take seconds to parse."""
    start, rest = b'<row r="', b""
    for block in blocks:
        rows = rest + block
        cut = rows.rfind(start)
        rows, rest = (rows[:cut], rows[cut:]) if cut > 0 else (rows, b"")
        whole = cut > 0 and rows.startswith(start)
        # The tags of a value, a formula and inline text. A search for one byte is by far the quickest.
        if not whole or b"v" in rows or b"f" in rows or (b"i" in rows and b"<is" in rows):
            yield rows
    yield rest
