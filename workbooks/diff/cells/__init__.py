"""Comparing any two workbooks cell by cell, across inserted, deleted and moved rows and columns."""

from ghgxl.workbooks.diff.cells.comparison import CellChange, CellChanges, LayoutChange, compare_cells

__all__ = ["CellChange", "CellChanges", "LayoutChange", "compare_cells"]
