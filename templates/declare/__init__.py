"""What a sheet is declared with. A declaration says what the rows hold; the builder lays them out."""

from ghgxl.templates.declare.basis import BOTH
from ghgxl.templates.declare.catalogue import Category, category
from ghgxl.templates.declare.nodes import (
    YEAR,
    carried,
    either,
    elsewhere,
    first_year,
    if_occurring,
    previous,
    total,
    window,
)
from ghgxl.templates.declare.rows import Row
from ghgxl.templates.declare.sheet import Sheet
from ghgxl.templates.declare.units import convert
from ghgxl.workbooks.inventory.structure import IPCC

__all__ = [
    "BOTH",
    "IPCC",
    "YEAR",
    "Category",
    "Row",
    "Sheet",
    "carried",
    "category",
    "convert",
    "either",
    "elsewhere",
    "first_year",
    "if_occurring",
    "previous",
    "total",
    "window",
]
