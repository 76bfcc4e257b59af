"""Changing cells in a sheet's XML as text, so that every other byte of it stays."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from xml.etree import ElementTree

from ghgxl.engine.book import Area, Position
from ghgxl.engine.book.addresses import cell_name, column_number
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.syntax import pattern_of
from ghgxl.engine.syntax.references import read_area
from ghgxl.engine.xlsx.escapes import decoded, encoded

# Excel saves newer errors as #VALUE!, and refuses a file that has any other code.
_SAVED_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
_ADDRESS = re.compile(r"""\sr=["']([A-Za-z]*)(\d+)""")


def element_pattern(prefix: str, name: str) -> re.Pattern[str]:
    """Matches an element that is never nested in itself. The groups are its attributes and its content."""
    tag = re.escape(prefix + name)
    # (?>(...)*) and not (...)*+, which Python before 3.11.5 matches wrongly.
    attributes = r"""((?>(?:\s+[^\s=>/]+\s*=\s*(?:"[^"]*"|'[^']*'))*))\s*"""
    return re.compile(rf"<{tag}{attributes}(?:/>|>([^<]*+(?>(?:<(?!/{tag}\s*>)[^<]*+)*))</{tag}\s*>)")


def attribute(attributes: str, name: str) -> str | None:
    found = re.search(rf"""\s{name}\s*=\s*(["'])(.*?)\1""", attributes)
    return found[2] if found else None


def without(attributes: str, names: str) -> str:
    return re.sub(rf"""\s+(?:{names})\s*=\s*(?:"[^"]*"|'[^']*')""", "", attributes)


def prefix_in(xml: str, root: str) -> str:
    """The `x:` that some programs put before every element's name."""
    found = re.search(rf"<([\w.-]+:)?{root}[\s>/]", xml)
    if found is None:
        raise ValueError(f"a part has no {root}")
    return found[1] or ""


@dataclass
class SheetChanges:
    """As `Changes`, for one sheet."""

    values: dict[Position, Value] = field(default_factory=dict)
    results: dict[Position, Value] = field(default_factory=dict)
    formulas: dict[Position, str] = field(default_factory=dict)
    arrays: dict[Position, Area] = field(default_factory=dict)


class SheetPatcher:
    def __init__(self, xml: str, changes: SheetChanges) -> None:
        self.xml, self.changes = xml, changes
        self.prefix = prefix_in(xml, "sheetData")
        self.row, self.cell, self.formula, self.value, self.inline = (
            element_pattern(self.prefix, name) for name in ("row", "c", "f", "v", "is")
        )
        self.removed_formula = False

    def patched(self) -> str:
        self._number_cells()
        self._unshare()
        columns: dict[int, set[int]] = defaultdict(set)
        for row, column in [*self.changes.values, *self.changes.results, *self.changes.formulas]:
            columns[row].add(column)
        prefix = self.prefix
        xml = re.sub(rf"<{prefix}sheetData\s*/>", f"<{prefix}sheetData></{prefix}sheetData>", self.xml, count=1)
        start, end = xml.index(">", xml.index(f"<{prefix}sheetData")) + 1, xml.rindex(f"</{prefix}sheetData")
        rows = _merged(
            xml[start:end], self.row, lambda a: int(a[2]), set(columns), lambda n, old: self._row(n, old, columns[n])
        )
        return self._with_dimension(xml[:start], columns) + rows + xml[end:]

    def _with_dimension(self, head: str, columns: Mapping[int, set[int]]) -> str:
        """Some readers stop at the size that the sheet declares."""
        found = re.search(r"""dimension\s+ref=["']([^"']*)""", head)
        old = read_area(found[1]) if found else None
        if not (found and old and columns):
            return head
        across = {old.left, old.right}.union(*columns.values())
        new = Area("", min(old.top, *columns), min(across), max(old.bottom, *columns), max(across))
        return head if new == old else head[: found.start(1)] + new.address + head[found.end(1) :]

    def _number_cells(self) -> None:
        """Rows and cells need not state their address, but an insertion would then move those after it."""
        if not re.search(rf"""<{self.prefix}(?:row|c)(?=[\s>/])(?! r=")(?![^>]*\sr=["'])""", self.xml):
            return
        at = [0, 0]

        def numbered(tag: re.Match[str]) -> str:
            is_row, address = tag[1] == "row", _ADDRESS.search(tag[2])
            if is_row:
                at[:] = int(address[2]) if address else at[0] + 1, 0
            else:
                at[1] = column_number(address[1]) if address else at[1] + 1
            return tag[0] if address else f'<{self.prefix}{tag[1]} r="{at[0] if is_row else cell_name(*at)}"{tag[2]}'

        self.xml = re.sub(rf"<{self.prefix}(row|c)(?=[\s>/])([^>]*)", numbered, self.xml)

    def _unshare(self) -> None:
        """Writes out each shared formula whose first cell is about to change, since the others depend on its text."""
        changing = self.changes.values.keys() | self.changes.formulas.keys()
        if not changing or "shared" not in self.xml:
            return
        patterns, members = {}, []
        for cell in self.cell.finditer(self.xml):
            formula, address = self.formula.search(cell[2] or ""), _ADDRESS.search(cell[1])
            if formula and address and attribute(formula[1], "t") == "shared":
                position, index = (int(address[2]), column_number(address[1])), attribute(formula[1], "si")
                members.append((position, index))
                if formula[2] and position in changing:
                    patterns[index] = pattern_of(decoded(_unescaped(formula[2])), *position)
        for position, index in members:
            if index in patterns and position not in changing:
                self.changes.formulas[position] = patterns[index].text(*position)

    def _row(self, row: int, old: re.Match[str] | None, columns: set[int]) -> str:
        attributes, content = (old[1], old[2] or "") if old else (f' r="{row}"', "")
        if old is None or any(f'"{cell_name(row, column)}"' not in content for column in columns):
            attributes = without(attributes, "spans")
        content = _merged(
            content, self.cell, lambda a: column_number(a[1]), columns, lambda n, old: self._cell((row, n), old)
        )
        return f"<{self.prefix}row{attributes}>{content}</{self.prefix}row>"

    def _cell(self, position: Position, old: re.Match[str] | None) -> str:
        changes, prefix = self.changes, self.prefix
        attributes, content = (old[1], old[2] or "") if old else (f' r="{cell_name(*position)}"', "")
        found = self.formula.search(content)
        formula = found[0] if found else ""
        rest = content.replace(formula, "", 1)
        if position in changes.values:
            self.removed_formula |= bool(formula)
            formula, attributes = "", without(attributes, "cm")
        elif position in changes.formulas:
            kept = found[1] if found and attribute(found[1], "t") == "array" else ""
            if position in changes.arrays:
                kept = f' t="array" ref="{changes.arrays[position].address}"'
            formula = f"<{prefix}f{kept}>{encoded(changes.formulas[position])}</{prefix}f>"
            if position not in changes.results and found:
                return f"<{prefix}c{attributes}>{formula}{rest}</{prefix}c>"
        typed = position in changes.values
        kind, stored = self._stored(changes.values[position] if typed else changes.results.get(position), typed)
        rest = self.inline.sub("", self.value.sub("", rest))
        attributes = without(attributes, "t|vm") + (f' t="{kind}"' if kind else "")
        return f"<{prefix}c{attributes}>{formula}{stored}{rest}</{prefix}c>"

    def _stored(self, value: Value, typed: bool) -> tuple[str, str]:
        prefix = self.prefix
        if value is None:
            return "", ""
        if isinstance(value, str):
            if typed:
                return (
                    "inlineStr",
                    f'<{prefix}is><{prefix}t xml:space="preserve">{encoded(value)}</{prefix}t></{prefix}is>',
                )
            space = ' xml:space="preserve"' * (value != value.strip())
            return "str", f"<{prefix}v{space}>{encoded(value)}</{prefix}v>"
        if isinstance(value, CellError):
            kind, text = "e", value.code if value.code in _SAVED_ERRORS else "#VALUE!"
        else:
            kind, text = "b" * isinstance(value, bool), repr(float(value) + 0.0).removesuffix(".0")
        return kind, f"<{prefix}v>{text}</{prefix}v>"


def _merged(
    xml: str,
    elements: re.Pattern[str],
    number: Callable[[re.Match[str]], int],
    changing: set[int],
    rewritten: Callable[[int, re.Match[str] | None], str],
) -> str:
    """A run of numbered rows or cells, with those in `changing` rewritten or put in their place."""
    waiting = sorted(changing, reverse=True)
    pieces, done, end = [], 0, 0
    for element in elements.finditer(xml):
        if not waiting:
            break
        address, end = _ADDRESS.search(element[1]), element.end()
        at = number(address) if address else 0
        while waiting and waiting[-1] <= at:
            wanted = waiting.pop()
            pieces += [xml[done : element.start()], rewritten(wanted, element if wanted == at else None)]
            done = end if wanted == at else element.start()
    end = max(done, end)
    return "".join([*pieces, xml[done:end], *(rewritten(wanted, None) for wanted in reversed(waiting)), xml[end:]])


def _unescaped(text: str) -> str:
    return ElementTree.fromstring(f"<f>{text}</f>").text or ""
