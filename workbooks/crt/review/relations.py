"""What must hold among a submission's figures: each is a cell that equals a sum of products of others."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ghgxl.udfs.defaults.fuels import LIQUID
from ghgxl.workbooks.crt.reading.columns import IN_CO2E, Column, Role
from ghgxl.workbooks.crt.reading.labels import MIX, NATIONAL, PRECURSORS, TOTAL, WITHOUT_LAND_USE, gwp_of
from ghgxl.workbooks.crt.reading.lines import Figure, Line, uppermost
from ghgxl.workbooks.crt.reading.submission import Submission, Table
from ghgxl.workbooks.crt.reading.table_kinds import F_GAS_STOCKS, FUELS, LAND_CARBON, SPECIES, Level, implied
from ghgxl.workbooks.inventory.gas_groups import group_of
from ghgxl.workbooks.inventory.reporting import LAND_USE, is_within, levels

SUM, TABLES, FACTOR, GWP = "crt-sum", "crt-tables-differ", "crt-implied-factor", "crt-gwp"
_CO2_PER_C = 44 / 12
Term = tuple[float, tuple[Figure, ...]]


class Relation(NamedTuple):
    rule: str
    target: Figure
    terms: tuple[Term, ...]
    wording: str  # what the terms are


def relations(submission: Submission) -> Iterator[Relation]:
    found = [
        *(relation for table in submission.tables.values() for relation in _within(table)),
        *_sectors_and_background(submission),
        *_summaries(submission),
        *_trends(submission),
    ]
    for relation in found:
        figures = [relation.target, *(figure for _, factors in relation.terms for figure in factors)]
        is_hidden = any("C" in figure.keys or "FX" in figure.keys for figure in figures)
        if relation.terms and not is_hidden and any(figure.number for figure in figures):
            yield relation


def _added(figures: Iterable[Figure], times: float = 1.0) -> tuple[Term, ...]:
    return tuple((times, (figure,)) for figure in figures)


def _less(figures: Sequence[Figure]) -> tuple[Term, ...]:
    """The others of several cells that make up one emission."""
    return _added(figures[1:], -1)


def _within(table: Table) -> Iterator[Relation]:
    for line in table.lines:
        yield from _sums(table, line)
        if table.kind.name in LAND_CARBON:
            yield from _carbon(table, line)
        elif table.kind.level is Level.BACKGROUND:
            yield from _products(table, line)
        elif table.kind.level is not Level.TREND and table.kind.name != SPECIES:
            yield from _total_of_gases(table, line)


def _sums(table: Table, line: Line) -> Iterator[Relation]:
    ways = [line.children, line.items] if not _is_by_gas(line.items) else [line.children]
    if line.code in (NATIONAL, WITHOUT_LAND_USE) and not line.children and line.gas in ("", TOTAL):
        ways = [uppermost(table.lines, line.code)]
    elif line.parent and line.parent.children and (line.fuel or line.gas):
        ways.append([alike for child in line.parent.children for alike in _alike(child, line)])
    for column, figure in line.figures.items():
        is_added = column.role in (Role.EMISSION, Role.PART, Role.RECOVERY, Role.CARBON)
        if figure.value is not None and (is_added or (column.role is Role.ACTIVITY and table.kind.adds_activity)):
            for parts in ways:
                figures = [figure for part in parts for figure in _filled(part, column, line)]
                # With nothing but keys below it, a Party has given only the whole.
                if any(type(part.value) is float for part in figures) or (figures and _are_all_none(figures)):
                    yield Relation(SUM, figure, _added(figures), "its parts add up to")


def _are_all_none(figures: Sequence[Figure]) -> bool:
    return any(figure.value for figure in figures) and all(set(figure.keys) <= {"NO"} for figure in figures)


def _is_by_gas(lines: Sequence[Line]) -> bool:
    return any(line.gas for line in lines)


def _alike(child: Line, wanted: Line) -> list[Line]:
    """Its rows for the same fuel or gas, however deep they stand."""
    if not any(item.fuel or item.gas for item in child.items):
        parts = child.children or child.items
        if not parts and wanted.fuel and child.has_number:
            return [_UNDIVIDED]
        return [alike for part in parts for alike in _alike(part, wanted)]
    if wanted.gas:
        return [item for item in child.items if item.gas == wanted.gas]
    return [
        item for item in child.items if wanted.fuel in (item.fuel, item.fuel_type if wanted.fuel == LIQUID else None)
    ]


# Stands for a part that is not divided by fuel, so that its parent's fuels cannot be added up.
_UNDIVIDED = Line("", 0, "", "", "", False, {})


def _filled(line: Line, column: Column, whole: Line) -> list[Figure]:
    """A row that is left blank above its own parts stands for those."""
    if line is _UNDIVIDED:
        return [whole.figures[column]._replace(value="C")]
    is_co2 = column.gas == "CO2" and column.role is Role.EMISSION
    if column not in line.figures or (is_co2 and line.is_biogenic() and not whole.is_biogenic()):
        return []
    figure = line.figures[column]
    parts = [] if figure.value is not None or _is_by_gas(line.items) else line.children or line.items
    below = [part for each in parts for part in _filled(each, column, whole)]
    return below if any(part.value for part in below) else [figure]


def _total_of_gases(table: Table, line: Line) -> Iterator[Relation]:
    gases = {c.gas: figure for c, figure in line.figures.items() if c.gas not in (TOTAL, *PRECURSORS)}
    for total in table.emissions(line, TOTAL) if gases and line.code else ():
        is_mass = table.kind.unit == "kt"
        terms = tuple(((is_mass and gwp_of(gas)) or 1.0, (figure,)) for gas, figure in gases.items())
        yield Relation(GWP if is_mass else SUM, total, terms, f"its gases{' times their GWPs' * is_mass} add up to")


def _products(table: Table, line: Line) -> Iterator[Relation]:
    activities = line.of(Role.ACTIVITY)
    if table.kind.name == "Table1.B.1" and line.parent and all(figure.value is None for figure in activities):
        activities = line.parent.of(Role.ACTIVITY)
    for column, factor in line.figures.items():
        if column.role is not Role.FACTOR or type(factor.value) is not float or not activities:
            continue
        role = Role.PART if line.of(Role.PART) else Role.EMISSION
        emitted, recovered = line.of(role, column.gas), line.of(Role.RECOVERY, column.gas)
        activity = activities[-1] if table.kind.name == "Table5.D" and column.gas == "N2O" else activities[0]
        if table.kind.name == F_GAS_STOCKS:  # filling, stock and disposal
            activity, emitted = activities[column.place], emitted[column.place : column.place + 1]
            recovered = recovered if activity is activities[-1] else []
        elif column.place:
            continue
        elif table.kind.name != "Table5.D":
            emitted = emitted[:1]
        scale = implied(table.kind, line.code, column.gas)[2]
        if emitted and scale:
            gross = scale * activity.number * factor.value
            # Some tables take the factor before recovery, and some Parties give recovery a minus sign.
            is_net = abs(gross - sum(figure.number for figure in emitted)) <= 1e-6 * abs(gross)
            less = [(1.0 if figure.number < 0 else -1.0, (figure,)) for figure in recovered if figure.number]
            terms = ((scale, (activity, factor)), *_less(emitted), *(() if is_net else less))
            wording = "activity times the implied factor" + ", less recovery," * (bool(less) and not is_net) + " gives"
            yield Relation(FACTOR, emitted[0], terms, wording)


def _carbon(table: Table, line: Line) -> Iterator[Relation]:
    areas, factors, changes = (line.of(role) for role in (Role.ACTIVITY, Role.FACTOR, Role.CARBON))
    if len(areas) != 3 or len(factors) != len(changes) or len(changes) < 5:
        return
    # Gains, losses and their net; dead matter; mineral soils and organic soils, which have their own areas.
    for area, factor, change in zip([areas[0]] * (len(changes) - 2) + areas[1:], factors, changes, strict=True):
        if type(factor.value) is float:
            yield Relation(FACTOR, change, ((1.0, (area, factor)),), "the area times the implied factor gives")
    yield Relation(SUM, changes[2], _added(changes[:2]), "gains and losses add up to")
    if areas[1].number or areas[2].number:
        yield Relation(SUM, areas[0], _added(areas[1:]), "its two kinds of soil add up to")
    for net in line.of(Role.EMISSION):
        yield Relation(SUM, net, _added(changes[2:], -_CO2_PER_C), "its changes of carbon give")


def _sectors_and_background(submission: Submission) -> Iterator[Relation]:
    background = submission.at(Level.BACKGROUND)
    for table in submission.at(Level.SECTOR):
        for line in [line for line in table.lines if line.is_coded and len(levels(line.code)) > 1 and not line.in_co2e]:
            parts = [(other, part) for other in background for part in uppermost(other.lines, line.code)]
            for column, figure in line.figures.items():
                gas = table.gas(line, column)
                if gas in IN_CO2E or (table.kind.name != SPECIES and gas not in ("CO2", "CH4", "N2O")):
                    continue
                found = [f for other, part in parts for f in other.emitted(part, gas)]
                if any(f.value is not None for f in found) and _has_all(submission, line.code):
                    yield Relation(TABLES, figure, _added(found), "the background table has")
    yield from _biomass(submission)
    yield from _species(submission)


def _has_all(submission: Submission, code: str) -> bool:
    """The emissions of a use of land are spread over several tables."""
    needed = [f"Table4{name}" for name in (f".{code[1:2]}", "(I)", "(II)", "(III)", "(IV)")]
    return not is_within(code, LAND_USE) or all(name in submission.tables for name in needed)


def _biomass(submission: Submission) -> Iterator[Relation]:
    if (energy := submission.tables.get("Table1")) and (fuels := submission.tables.get(FUELS)):
        burned = [item for line in uppermost(fuels.lines, "1A") for item in line.items if item.is_biogenic()]
        for memo in uppermost(energy.lines, "1D3"):
            figures = [figure for item in burned for figure in fuels.emissions(item, "CO2")]
            yield from (Relation(TABLES, f, _added(figures), f"{FUELS} has") for f in energy.emissions(memo, "CO2"))


def _species(submission: Submission) -> Iterator[Relation]:
    species, industry = submission.tables.get(SPECIES), submission.tables.get("Table2(I)")
    if not species:
        return
    masses = {line.code: line for line in species.lines if line.is_coded and not line.in_co2e}
    for line in [line for line in species.lines if line.in_co2e and line.is_coded and line.code in masses]:
        for column, figure in line.figures.items():
            if times := 1 if column.gas in IN_CO2E else (gwp_of(column.gas) or 0) / 1000:
                terms = _added([masses[line.code].figures[column]], times)
                yield Relation(GWP, figure, terms, "its mass times its GWP gives")
    for line in [line for line in industry.lines if line.is_coded and line.code in masses] if industry else ():
        for column, figure in line.figures.items():
            parts = {c.gas: f for c, f in masses[line.code].figures.items() if _group(c.gas) == column.gas}
            gwps = {
                gas: 1 if gas in IN_CO2E else 1e-3 if gas == column.gas else (gwp_of(gas) or 0) / 1000 for gas in parts
            }
            if all(gwps[gas] or not part.number for gas, part in parts.items()):
                terms = tuple((gwps[gas], (part,)) for gas, part in parts.items())
                yield Relation(GWP if column.gas in IN_CO2E else TABLES, figure, terms, f"{SPECIES} gives")


def _group(gas: str) -> str:
    return gas if gas == MIX else group_of(gas)


def _summaries(submission: Submission) -> Iterator[Relation]:
    first, second = submission.tables.get("Summary1"), submission.tables.get("Summary2")
    sectors = [table for table in submission.at(Level.SECTOR) if table.kind.name != SPECIES]
    for table, sources in (first, sectors), (second, [first] if first else sectors):
        for line in table.lines if table else ():
            assert table
            for source, other in _same_rows(sources, line):
                for column, figure in line.figures.items():
                    if (gas := column.gas) and (figures := source.emissions(other, gas)):
                        is_converted = table.unit(line, column) != source.unit(other, column)
                        times = (is_converted and gwp_of(gas)) or 1.0
                        wording = f"{source.kind.name} has" if times == 1 else f"{source.kind.name} times the GWP gives"
                        yield Relation(TABLES if times == 1 else GWP, figure, _added(figures, times), wording)


def _same_rows(tables: Iterable[Table], line: Line) -> list[tuple[Table, Line]]:
    if not (line.is_coded and line.code) or (line.parent and line.parent.code == line.code):
        return []
    found = [(table, o) for table in tables for o in table.lines if o.is_coded and o.code == line.code and not o.gas]
    return found[:1]


def _trends(submission: Submission) -> Iterator[Relation]:
    tables, year = submission.tables, submission.year
    for table in submission.at(Level.TREND):
        for line in table.lines:
            for figure in table.emissions(line, gas := line.gas or table.kind.gas, year):
                name = "Summary2" if table.unit(line, Column(Role.EMISSION)) != "kt" else "Summary1"
                source, code, times = tables.get(name), line.code, 1.0
                if gas not in ("CO2", "CH4", "N2O", "SF6", "NF3", *IN_CO2E):
                    source, code, times = tables.get(SPECIES), "2", 1e-3
                rows = [o for o in source.lines if o.is_coded and o.code == code and not o.in_co2e] if source else []
                if source and code and rows and line.is_coded and (figures := source.emissions(rows[0], gas)):
                    yield Relation(TABLES, figure, _added(figures, times), f"{source.kind.name} has")
    yield from _trends_by_gas(submission)


def _trends_by_gas(submission: Submission) -> Iterator[Relation]:
    """In every year. The fluorinated gases have no trend by category, so industry's total cannot be followed."""
    if (whole := submission.tables.get("Table10s1")) is None:
        return
    by_gas = [table for table in submission.at(Level.TREND) if table.kind.gas in ("CO2", "CH4", "N2O")]
    for line in whole.lines:
        alike = [pair for table in by_gas for pair in _same_rows([table], line)]
        for column, figure in line.figures.items():
            if column.role is Role.EMISSION and len(alike) == 3 and line.code[0] in "1345":
                terms = [(gwp_of(t.kind.gas) or 0, (o.figures[column],)) for t, o in alike if column in o.figures]
                yield Relation(GWP, figure, tuple(terms), "the trends of its gases times their GWPs add up to")
    for line in submission.tables["Table10s6"].lines if "Table10s6" in submission.tables else ():
        sources = [table for table in (whole, *by_gas) if table.kind.gas == (line.gas or TOTAL)]
        for table, other in _same_rows(sources, line):
            for column, figure in line.figures.items():
                if column.role is Role.EMISSION and column in other.figures:
                    scaled = _added([other.figures[column]], gwp_of(table.kind.gas) or 1)
                    yield Relation(TABLES, figure, scaled, f"{table.kind.name} gives")
