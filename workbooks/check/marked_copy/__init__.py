"""A copy of a checked workbook with a sheet of findings, and with their cells marked."""

import functools
import os
from collections import defaultdict
from pathlib import Path

from ghgxl.engine.book import Position
from ghgxl.engine.book.addresses import sheet_prefix
from ghgxl.engine.xlsx import Changes, Package, write_changed
from ghgxl.engine.xlsx.patcher import Parts
from ghgxl.workbooks.check.findings import CheckResult, Severity
from ghgxl.workbooks.check.labels import Labels
from ghgxl.workbooks.check.marked_copy.findings_sheet import findings_sheet
from ghgxl.workbooks.check.marked_copy.marks import with_marks
from ghgxl.workbooks.check.marked_copy.new_parts import add_sheet, select_sheet, styles_part
from ghgxl.workbooks.check.marked_copy.stylesheet import Stylesheet

FINDINGS_NAME = "ghgxl_findings"


def write_marked_copy(
    result: CheckResult, labels: Labels, source: str | os.PathLike[str], target: str | os.PathLike[str]
) -> None:
    """No cell or style of `source` changes. The findings and marks of an earlier check are replaced."""
    worst: dict[str, dict[Position, Severity]] = defaultdict(dict)
    for finding in reversed(result.findings):
        for cell in [*finding.cells, *filter(None, [finding.entry])]:
            worst[cell.sheet][cell[1:]] = finding.severity
    with Package(source) as package:
        parts = Parts(package, Changes())
        styles = styles_part(parts)
        stylesheet = Stylesheet(parts.text(styles))
        name = _own_sheet(package)
        for sheet, related in package.sheets.items():
            if sheet != name and related.kind == "worksheet":
                parts.edit(related.target, functools.partial(with_marks, marks=worst[sheet], stylesheet=stylesheet))
        part = package.sheets[name].target if name in package.sheets else add_sheet(parts, name)
        parts.changed[part] = findings_sheet(result, labels, Path(source).name, stylesheet).encode()
        parts.changed[styles] = stylesheet.xml()
        select_sheet(parts, name)
    names: dict[tuple[str | None, str], str | None] = {(None, FINDINGS_NAME): f"{sheet_prefix(name)}$A$1"}
    write_changed(source, target, Changes(parts=parts.changed, names=names))


def _own_sheet(package: Package) -> str:
    """The name of an earlier check's sheet, or else one that the user has not taken."""
    for defined in package.workbook.iterfind("{*}definedNames/{*}definedName"):
        for sheet in package.sheets if defined.get("name") == FINDINGS_NAME else ():
            if (defined.text or "").startswith(sheet_prefix(sheet)):
                return sheet
    taken = {sheet.casefold() for sheet in package.sheets}
    names = ("Findings" + f" {number}" * (number > 1) for number in range(1, len(taken) + 2))
    return next(name for name in names if name.casefold() not in taken)
