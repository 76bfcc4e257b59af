"""Figures whose own line does not give their unit, or not all of it."""

from collections.abc import Sequence

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.intake.figures import Figure
from ghgxl.templates.intake.lines import SHEET, TABLE, Line
from ghgxl.templates.intake.multipliers import multiplier
from ghgxl.templates.intake.sifting.findings import Findings
from ghgxl.templates.intake.units.converting import footing
from ghgxl.templates.intake.units.grammar import GROSS, MASS, NET, SHARE, bases_in, parsed
from ghgxl.templates.intake.units.heat import SOURCE, fuel_of, net_share
from ghgxl.templates.intake.units.wording import Qualifiers, agreed, completed, is_unit, speaks_of_co2e, units_in

_APART = 100  # times
Placed = tuple[Figure, Row]


def settle_units(placed: Sequence[Placed], findings: Findings) -> None:
    """Give each line the unit that the file states for it elsewhere, or refuse it where that is not certain."""
    given: dict[Row, dict[str, Line]] = {}
    for figure, row in placed:
        if figure.line.waiting is None:
            given.setdefault(row, {}).setdefault(figure.line.unit, figure.line)
    foreign = [line for row, lines in given.items() for line in lines.values() if not _is_rows_own(line, row)]
    above: dict[tuple[Row, str], Line] = {}
    sizes: dict[Row, list[float]] = {}  # of the lines above that have a unit
    taken: dict[str, list[Line]] = {}
    for figure, row in placed:
        line = figure.line
        if line.waiting is None:
            above[row, figure.part] = line
            if isinstance(figure.value, float) and figure.value:
                sizes.setdefault(row, []).append(abs(figure.value))
        if isinstance(figure.value, str):
            continue
        try:
            if (
                line.waiting is not None
                and row.is_amount
                and row in sizes
                and abs(figure.value) > _APART * max(sizes[row])
            ):
                raise ValueError(f"{row.name} has no unit, and is far larger than the lines that have. Give its unit.")
            if line.waiting is None:
                _check_scale(line)
            elif unit := _unit_from_elsewhere(figure, row, given.get(row, {}), above.get((row, figure.part)), foreign):
                line.take_unit(unit)
                taken.setdefault(line.unit, []).append(line)
            elif not line.unit and completed(row.unit, line.waiting) != row.unit:
                line.take_unit(row.unit)
            _heed_notes(line, row)
        except ValueError as fault:
            findings.refuse(line, fault)
    for unit, lines in taken.items():
        findings.remark_on(f'Read in "{unit}", which a title or a line above gives', lines)
    heats = [(figure, row) for figure, row in placed if parsed(row.unit).heat_power and not row.sheet.basis.is_ipcc]
    _pair_fuels([(figure, row) for figure, row in heats if not isinstance(figure.value, str)], findings)


def _is_rows_own(line: Line, row: Row) -> bool:
    try:
        return multiplier(line, row) == 1
    except ValueError:
        return False


def _unit_from_elsewhere(
    figure: Figure, row: Row, of_item: dict[str, Line], above: Line | None, foreign: list[Line]
) -> str:
    """Empty where nothing speaks against the sheet's unit."""
    line, notes = figure.line, figure.line.notes
    is_share = row.unit in ("fraction", "ratio")

    def bears(unit: str) -> bool:  # a title in tonnes says nothing of a fraction
        return not is_share or (SHARE in parsed(unit).terms[0].kinds and row.unit == "fraction")

    titles = {parsed(unit): unit for unit in notes.units if bears(unit)}
    differing = [other for other in of_item.values() if line.unit or not _is_rows_own(other, row)]
    doubts = [] if is_share else [*notes.doubts, *(f'"{text}"' for text in _remarks(line) if any(units_in(text)))]
    unit, place = notes.on_blank_lines.get(line.item.casefold(), (row.unit, ""))
    doubts += [f'{place}, in "{unit}",'] * (parsed(unit) != parsed(row.unit))
    if differing:
        if (
            len(of_item) == 1
            and above
            and above.notes is notes
            and not doubts
            and titles.keys() <= {parsed(above.unit)}
        ):
            if not parsed(above.unit).terms[0].scaled or not (line.waiting and line.waiting.power):
                return above.unit
            if line.unit and above.unit.startswith(line.unit):  # the same scale on both
                return above.unit.removeprefix(line.unit).strip()
        doubts.append(f'{differing[0].place}, in "{differing[0].unit}",')
    elif len(titles) == 1 and not doubts and all(parsed(unit) in titles for unit in of_item):
        (title,) = titles
        if title.dimensions.get(MASS) == parsed(row.unit).dimensions.get(MASS):
            return titles[title]
    doubts += [notes.units[unit] for unit in titles.values()]
    if not of_item and not line.unit:
        doubts += [f'{other.place}, in "{other.unit}",' for other in foreign if bears(other.unit)]
    if doubts and figure.value:
        raise ValueError(
            f"{row.name} has no unit, and {doubts[0]} puts the sheet's ({row.unit}) in doubt. Give the line its unit."
        )
    return ""


def _remarks(line: Line) -> list[str]:
    """The line's own free text. That of a line which ghgxl wrote cites a source, whose units do not matter."""
    texts = [line.source, *(text for heading, text in line.others if heading not in (SHEET, TABLE))]
    return [] if line.kind else [text for text in texts if len(text) > 1 and not text.isdecimal()]


def _check_scale(line: Line) -> None:
    top = parsed(line.unit).terms[0]
    scales = [*line.notes.scales]
    if line.source or len(line.others) > 1:
        scales += [f'"{text}"' for text in _remarks(line) if any(parsed(u).is_scale for u in units_in(text)[0])]
    for unit, where in line.notes.units.items():  # "thousand tonnes" over a line in t
        stated = parsed(unit).terms[0]
        scales += [where] * (stated.scaled and stated.kinds == top.kinds and stated.measure == top.size)
    if len(line.source) > 1 and not line.kind and is_unit(line.source) and not parsed(line.source).is_scale:
        agreed(line.unit, line.source)
    if scales and not top.scaled and SHARE not in top.kinds and len(parsed(line.unit).terms) == 1:
        raise ValueError(
            f'{scales[0]} gives a scale, which "{line.unit}" may or may not include. '
            'Write the whole unit on the line, as in "thousand t", and take the scale out of that text.'
        )


def _heed_notes(line: Line, row: Row) -> None:
    """A title or a note may say that energy is net, or that a gas is in CO2e."""
    unit = parsed(line.unit or row.unit)
    top = unit.terms[0]
    may_be_co2e = row.gas not in ("", "CO2") and MASS in top.kinds and not top.things and not line.gas
    quoted = (f'"{text}"' for text in _remarks(line) if speaks_of_co2e(text))
    if may_be_co2e and (where := line.notes.in_co2e or next(quoted, "")):
        raise ValueError(
            f"{where} speaks of CO2e, but {row.name} is the mass of {row.gas}. "
            f'Give that mass, with a unit such as "kt {row.gas}".'
        )
    if not unit.heat_power or unit.basis:
        return
    said = line.notes.bases | {basis: f'"{text}"' for text in _remarks(line) for basis in bases_in(text)}
    if len(said) == 1 and line.notes.bases and line.unit and not unit.usually_gross:
        line.unit = completed(line.unit, Qualifiers(basis=next(iter(said))))
    elif (other := GROSS if row.sheet.basis.is_ipcc else NET if footing(parsed(row.unit)) else "") in said:
        text, word = line.unit or row.unit, "net" if other == NET else "gross"
        raise ValueError(f'{said[other]} speaks of the {word} heating value. Write "{text} (NCV)" or "{text} (GCV)".')


def _pair_fuels(placed: Sequence[Placed], findings: Findings) -> None:
    """Where a fuel and all its factors are on one heating value, it does not matter which."""
    fuels: dict[tuple[str, str], list[Placed]] = {}
    for figure, row in placed:
        fuels.setdefault((figure.category, fuel_of(row)), []).append((figure, row))
    for (_, fuel), figures in fuels.items():
        first = figures[0][1]
        footings = {footing(parsed(figure.line.unit or row.unit)) for figure, row in figures}
        if NET in footings and (share := net_share(first)) and footing(parsed(first.unit)) != NET:
            findings.remarks.append(
                f"The net heating value of {fuel} was taken as {share:.0%} of the gross ({SOURCE})."
            )
        rows = first.sheet.rows.values() if isinstance(first.sheet, Sheet) else ()
        factors = [r for r in rows if r.formula is None and parsed(r.unit).heat_power < 0 and fuel_of(r) == fuel]
        have = {(row, figure.year, figure.part, figure.period) for figure, row in figures}
        amounts = [figure for figure, row in figures if row.is_amount]
        covered = all(
            any((factor, y, p, m) in have for y in (its.year, None) for p in (its.part, "") for m in (its.period, None))
            for its in amounts
            for factor in factors
        )
        for figure, _ in figures:
            figure.line.with_own_factors = bool(len(footings) == 1 and amounts and factors and covered)
