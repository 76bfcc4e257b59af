"""When a workbook is made anew for another region or climate, the defaults of the old one must not come along."""

from collections.abc import Sequence

from ghgxl.engine.book.values import same
from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.intake.data import Data
from ghgxl.templates.intake.figures import Figure
from ghgxl.templates.intake.lines import Line, text_of
from ghgxl.templates.intake.names import spelling
from ghgxl.udfs.core.text import number_in
from ghgxl.workbooks.inventory.structure import RowKind


def without_defaults_of(earlier: Plan, figures: Sequence[Figure], source: Data) -> list[Figure]:
    """Also takes their ranges out of `source`."""
    rows = {(sheet.key, spelling(name)): row for sheet in earlier.sheets for name, row in sheet.rows.items()}
    ranges = {(s.key, x.rows[0].name): (x.lower, x.upper) for s in earlier.sheets for x in s.spreads}

    def is_default(figure: Figure) -> bool:
        row = rows.get((figure.category, spelling(figure.line.item)))
        is_as_exported = row is not None and figure.line.kind == RowKind.FACTOR and figure.line.unit == row.unit
        return bool(row is not None and is_as_exported and same(figure.value, row.default, 0, relative=1e-9))

    def is_default_range(line: Line) -> bool:
        bounds = [number_in(part) for part in text_of(line.value).split("|")[1:3]]
        usual = ranges.get((line.category, line.item), ())
        return len(usual) == len(bounds) and all(same(a, b, 1e-5) for a, b in zip(usual, bounds, strict=True))

    source.uncertainties = [line for line in source.uncertainties if not is_default_range(line)]
    source.remarks.append("Factors that were still the IPCC's defaults now have those of the new settings.")
    return [figure for figure in figures if not is_default(figure)]
