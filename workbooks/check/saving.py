"""Checking one workbook, and writing what was found as a marked copy or as a page."""

import os
from collections.abc import Collection
from pathlib import Path

from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import is_same_file
from ghgxl.engine.xlsx.patcher import require_same_kind
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.checking import check_workbook
from ghgxl.workbooks.check.findings import CheckResult
from ghgxl.workbooks.check.labels import Labels
from ghgxl.workbooks.check.marked_copy import write_marked_copy
from ghgxl.workbooks.check.page import findings_page
from ghgxl.workbooks.web_page import SUFFIXES, write_page


def write_findings(
    source: str | os.PathLike[str],
    target: str | os.PathLike[str],
    engine: str = "formualizer",
    ignore: Collection[str] = (),
) -> CheckResult:
    """The name of `target` decides which is written. Raises UnusableError."""
    is_page = Path(target).suffix.lower() in SUFFIXES
    if is_same_file(source, target):
        raise UnusableError(f"{target} is the workbook itself, which check never changes. Give the copy another name.")
    if not is_page:
        require_same_kind(source, target, or_else=" For a page, let it end in .html.")
    result = check_workbook(source, engine, ignore)
    assert result.calculation
    labels = Labels(CheckedWorkbook(result.calculation.model.book, result.calculation))
    if is_page:
        write_page(target, findings_page(result, labels, source))
    else:
        write_marked_copy(result, labels, source, target)
    return result
