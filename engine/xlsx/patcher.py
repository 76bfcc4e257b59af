"""Writing a copy of a workbook in which only chosen cells, names and parts differ."""

import codecs
import copy
import os
import re
import shutil
import zipfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import Value
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import atomic_write, is_same_file
from ghgxl.engine.xlsx.escapes import encoded, quoted
from ghgxl.engine.xlsx.package import Package, relationships_part
from ghgxl.engine.xlsx.sheet_patcher import SheetChanges, SheetPatcher, attribute, element_pattern, prefix_in, without

CONTENT_TYPES = "[Content_Types].xml"
_SUFFIXES = {
    "spreadsheetml.sheet": ".xlsx",
    "spreadsheetml.template": ".xltx",
    "sheet.macroEnabled": ".xlsm",
    "template.macroEnabled": ".xltm",
    "addin.macroEnabled": ".xlam",
}
# The children of a workbook that follow calcPr, in the order of the schema.
_AFTER_CALCULATION = (
    "oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr"
    "|webPublishObjects|extLst"
)


@dataclass
class Changes:
    # Typed values, which replace whatever the cell held, formula and all. None empties the cell.
    values: dict[Cell, Value] = field(default_factory=dict)
    # The saved results of formulas.
    results: dict[Cell, Value] = field(default_factory=dict)
    # Without the "=". A cell keeps its saved result unless `results` has one, and an array formula stays one.
    formulas: dict[Cell, str] = field(default_factory=dict)
    # Those of `formulas` that become array formulas, with the cells that they fill.
    arrays: dict[Cell, Area] = field(default_factory=dict)
    # Keyed as `Book.names`. None removes a name.
    names: dict[tuple[str | None, str], str | None] = field(default_factory=dict)
    # What the Name Manager shows for those of `names`.
    name_comments: dict[tuple[str | None, str], str] = field(default_factory=dict)
    # Whole parts to add, replace or (None) remove. The changes above are made on top of these.
    parts: dict[str, bytes | None] = field(default_factory=dict)
    # Ask Excel to calculate everything when it opens the file.
    recalculate_on_load: bool = False


def require_same_kind(source: str | os.PathLike[str], target: str | os.PathLike[str], or_else: str = "") -> None:
    """A copy is of its original's kind, and Excel refuses a file whose name says otherwise."""
    with Package(source) as package:
        types = package.read(CONTENT_TYPES).decode(errors="replace") if CONTENT_TYPES in package else ""
    suffix = next((suffix for kind, suffix in _SUFFIXES.items() if f"{kind}.main+xml" in types), None)
    if suffix and Path(target).suffix.lower() != suffix and not is_same_file(source, target):
        raise UnusableError(f"{target}: Excel opens a copy of {source} only if its name ends in {suffix}.{or_else}")


def write_changed(source: str | os.PathLike[str], target: str | os.PathLike[str], changes: Changes) -> None:
    """Write `source` with `changes` to `target`, which may be the same file. A failure leaves `target` as it was."""
    if Path(target).suffix.lower() in (*_SUFFIXES.values(), ".xls", ".xlsb", ".ods", ".csv"):
        require_same_kind(source, target)
    with atomic_write(target) as temporary, Package(source) as package:
        parts = Parts(package, changes)
        parts.change_cells()
        parts.change_workbook()
        changed = {package.member(n).filename if n in package else n: data for n, data in parts.changed.items()}
        with zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED) as written:
            written.comment = package.zip.comment
            for member in package.zip.infolist():
                if member.filename not in changed:
                    with package.zip.open(member) as old, written.open(copy.copy(member), "w") as new:
                        shutil.copyfileobj(old, new)
                elif (data := changed.pop(member.filename)) is not None:
                    written.writestr(copy.copy(member), data)
            for name, data in changed.items():
                if data is not None:
                    written.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)


class Parts:
    """A package's parts, with those that have been `changed`."""

    def __init__(self, package: Package, changes: Changes) -> None:
        self.package, self.changes, self.changed = package, changes, dict(changes.parts)

    def text(self, part: str) -> str:
        data = self.changed.get(part) or self.package.read(part)
        declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", data)
        wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        encoding = "utf-16" if wide else declared[1].decode() if declared else "utf-8"
        text = data.decode(encoding)
        if codecs.lookup(encoding).name != "utf-8":
            text = re.sub(r"""^(<\?xml[^>]*encoding=["'])[\w-]+""", r"\1UTF-8", text)
        return text

    def edit(self, part: str, change: Callable[[str], str]) -> None:
        """A part that comes back the same is later copied byte for byte."""
        if (new := change(old := self.text(part))) != old:
            self.changed[part] = new.encode()

    def change_cells(self) -> None:
        sheets: dict[str, SheetChanges] = defaultdict(SheetChanges)
        for kind in ("values", "results", "formulas", "arrays"):
            for (sheet, row, column), content in getattr(self.changes, kind).items():
                getattr(sheets[sheet], kind)[row, column] = content
        removed_formula = False
        for sheet, changes in sheets.items():
            part = self.package.sheets[sheet].target
            patcher = SheetPatcher(self.text(part), changes)
            self.changed[part] = patcher.patched().encode()
            removed_formula |= patcher.removed_formula
        if removed_formula:
            self._drop_calculation_chain()

    def _drop_calculation_chain(self) -> None:
        """Excel calls a file damaged if the chain lists a cell without a formula, and rebuilds a missing chain."""
        workbook = self.package.workbook_part
        for chain in [r.target for r in self.package.relationships(workbook) if r.kind == "calcChain"]:
            self.changed[chain] = None
            for part, name in (CONTENT_TYPES, "Override"), (relationships_part(workbook), "Relationship"):
                xml = self.text(part)
                entries = element_pattern(prefix_in(xml, name), name)
                self.changed[part] = entries.sub(lambda e: "" if "calcChain" in e[1] else e[0], xml).encode()

    def change_workbook(self) -> None:
        if not (self.changes.names or self.changes.recalculate_on_load):
            return
        xml = self.text(self.package.workbook_part)
        prefix = prefix_in(xml, "workbook")
        if self.changes.names:
            xml = _replaced(xml, prefix, "definedNames", self._names(xml, prefix), f"calcPr|{_AFTER_CALCULATION}")
        if self.changes.recalculate_on_load:
            old = element_pattern(prefix, "calcPr").search(xml)
            options = f'<{prefix}calcPr{without(old[1], "fullCalcOnLoad") if old else ""} fullCalcOnLoad="1"/>'
            xml = _replaced(xml, prefix, "calcPr", options, _AFTER_CALCULATION)
        self.changed[self.package.workbook_part] = xml.encode()

    def _names(self, xml: str, prefix: str) -> str:
        order = list(self.package.sheets)
        pattern = element_pattern(prefix, "definedName")
        old = {}
        for element in pattern.finditer(xml):
            name = ElementTree.fromstring(f'<n a="{attribute(element[1], "name")}"/>').attrib["a"]
            old[attribute(element[1], "localSheetId"), name.casefold()] = element
        new = {key: element[0] for key, element in old.items()}
        for (sheet, name), formula in self.changes.names.items():
            key = None if sheet is None else str(order.index(sheet)), name.casefold()
            attributes = f" name={quoted(name)}" + (f' localSheetId="{key[0]}"' if key[0] else "")
            attributes = old[key][1] if key in old else attributes
            if comment := self.changes.name_comments.get((sheet, name)):
                attributes = without(attributes, "comment") + f" comment={quoted(comment)}"
            new[key] = (
                "" if formula is None else f"<{prefix}definedName{attributes}>{encoded(formula)}</{prefix}definedName>"
            )
        content = "".join(new.values())
        return content and f"<{prefix}definedNames>{content}</{prefix}definedNames>"


def _replaced(xml: str, prefix: str, name: str, element: str, followers: str) -> str:
    """`xml` with `element` in place of the workbook's child `name`, or else before the first of its `followers`."""
    if old := element_pattern(prefix, name).search(xml):
        return xml[: old.start()] + element + xml[old.end() :]
    after = re.search(rf"<{prefix}(?:{followers})[\s>/]|</{prefix}workbook\s*>", xml)
    if after is None:
        raise ValueError("the workbook part has no end")
    return xml[: after.start()] + element + xml[after.start() :]
