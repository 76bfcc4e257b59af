"""Filling templates on the IPCC basis."""

from ghgxl.addin.headless import calculate
from ghgxl.templates.declare.basis import Basis
from ghgxl.workbooks.inventory.reporting import is_within
from ghgxl.workbooks.inventory.structure import RowKind, read_inventory
from support.sheets import book_with, failing


def country(region="Eastern Africa", climate="tropical dry", temperature=24, economy="developing"):
    """With nothing left to be assumed."""
    return Basis("ipcc", region, climate, str(temperature), economy)


def kilotonnes(inputs, years=(2022,), basis=None, **options):
    """A function for the last year's kt of a gas under a reporting code. Inputs that are not given are NO."""
    book = book_with(inputs, years, basis=basis or country(), **{"rest": "NO"} | options)
    value = calculate(book).value
    emissions = [item for item in read_inventory(book).items() if item.kind is RowKind.EMISSION]

    def of(code, gas):
        cells = [value(item.cells[years[-1]]) for item in emissions if item.gas == gas and is_within(item.code, code)]
        assert cells and all(isinstance(cell, float) or cell in ("NO", "NA", "IE") for cell in cells), cells
        return sum(cell for cell in cells if isinstance(cell, float))

    return of


def failing_checks(inputs, years=(2022,), basis=None, **options):
    return failing(inputs, years, basis=basis or country(), **{"rest": "NO"} | options)
