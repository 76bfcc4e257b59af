"""How a sheet shows its cells: number formats, merged areas and what is hidden. Calculation needs none of it."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, XMLPullParser

from ghgxl.engine.book import Area, Position
from ghgxl.engine.book.addresses import column_number
from ghgxl.engine.syntax.references import read_area
from ghgxl.engine.xlsx.escapes import decoded
from ghgxl.engine.xlsx.package import Package

# The formats that a file names by number alone, as far as they change what a figure means.
_BUILT_IN = {"9": "0%", "10": "0.00%", "14": "m/d/yy", "15": "d-mmm-yy", "16": "d-mmm", "17": "mmm-yy", "22": "m/d/yy"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*]')
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z$\d:]+)["']""")


def placeholders(code: str) -> str:
    """A number format without its literal text, colours and padding."""
    return _LITERAL.sub("", code)


def literal_text(code: str) -> str:
    """What a number format writes beside a positive number, such as the t of 0 "t"."""
    return "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code.partition(";")[0])).strip()


def number_formats(package: Package, sheet: str) -> dict[Position, str]:
    """The format of each cell that has one of the file's own, a percentage or a date."""
    codes = _codes_by_style(package)
    cells = styled_cells(package, sheet) if codes else ()
    return {position: codes[style] for position, style, is_filled in cells if is_filled and style in codes}


def styled_cells(package: Package, sheet: str) -> Iterator[tuple[Position, str, bool]]:
    """Each cell that the sheet lists, with the number of its style and whether it has any content."""
    row = 0
    for line in _rows(package, sheet):
        row, column = int(line.get("r") or row + 1), 0
        for cell in line:
            if address := cell.get("r"):
                letters = address.rstrip("0123456789")
                row, column = int(address[len(letters) :]), column_number(letters)
            else:
                column += 1
            yield (row, column), cell.get("s", "0"), len(cell) > 0


def merged_areas(package: Package, sheet: str) -> set[Area]:
    found, before = set(), b""
    for block in package.blocks(package.sheets[sheet].target):
        if b"mergeCell" in before + block:
            found |= {read_area(ref.decode(), sheet) for ref in _MERGED.findall(before + block)}
        before = block[-100:]
    return {area for area in found if area}


def hidden_sheets(package: Package) -> set[str]:
    sheets = package.workbook.iterfind("{*}sheets/{*}sheet")
    return {decoded(sheet.attrib["name"]) for sheet in sheets if sheet.get("state", "visible") != "visible"}


def _codes_by_style(package: Package) -> dict[str, str]:
    parts = [link.target for link in package.relationships(package.workbook_part) if link.kind == "styles"]
    if not parts or parts[0] not in package:
        return {}
    styles = package.xml(parts[0])
    own = {found.get("numFmtId", ""): found.get("formatCode", "") for found in styles.iterfind("{*}numFmts/*")}
    codes = [(_BUILT_IN | own).get(style.get("numFmtId", "")) for style in styles.iterfind("{*}cellXfs/*")]
    return {str(index): code for index, code in enumerate(codes) if code and code.casefold() != "general"}


def _rows(package: Package, sheet: str) -> Iterator[Element]:
    parser: XMLPullParser[Element] = XMLPullParser(["end"])
    for block in package.blocks(package.sheets[sheet].target):
        parser.feed(block)
        for event in parser.read_events():
            if isinstance(element := event[-1], Element) and element.tag.endswith("}row"):
                yield element
                element.clear()
