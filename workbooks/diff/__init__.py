"""Comparing two workbooks."""

from ghgxl.workbooks.diff.changes import PARTS, Change, Recalculations, compare
from ghgxl.workbooks.diff.files import compare_files

__all__ = ["PARTS", "Change", "Recalculations", "compare", "compare_files"]
