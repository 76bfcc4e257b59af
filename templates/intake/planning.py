"""Which workbook a data file calls for: its categories, years, members of lists and layout."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from ghgxl.templates.builder.completion.reported import MORE_ROWS, sheet_for
from ghgxl.templates.builder.plan import TEMPLATE, Plan, edition_plan, template_plan
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.declare.lists import Members
from ghgxl.templates.editions import EDITIONS
from ghgxl.templates.intake.data import Data
from ghgxl.templates.intake.earlier_defaults import without_defaults_of
from ghgxl.templates.intake.figures import Figure
from ghgxl.templates.intake.filling.members import find_members
from ghgxl.templates.intake.lines import year_in
from ghgxl.templates.intake.names import spelling
from ghgxl.templates.intake.wide_codes import narrowed, refuse_totals_beside_parts
from ghgxl.workbooks.inventory.structure import RowKind
from ghgxl.workbooks.inventory.year_spans import span
from ghgxl.workbooks.tidy import OTHER_INPUTS_ITEM

DEFAULT_YEARS = range(1990, 2025)
_SPARE_YEARS = 5  # of a ledger, so that a line for next year has a column to go to


@dataclass
class Planning:
    """Call `plan` once. `figures` are then those that it has room for."""

    source: Data
    layout: str
    keys: Sequence[str] | None
    figures: list[Figure]
    is_whole: bool = False  # with the years across it has every category, and not only `keys`
    hints: dict[str, dict[str, str]] = field(default_factory=dict)

    def plan(self, years: Iterable[int] | None, ledger: bool) -> Plan:
        self._leave_out_other_categories()
        if not self.figures:
            ledger = ledger and self.layout == TEMPLATE
            chosen = self._default_years(ledger) if years is None else set(years)
            return self._blank(sorted(chosen), {}, ledger)
        # A ledger has every input that the years across have, and those for measurements besides.
        members = self._members(False)
        if (earlier := self.source.earlier_basis) and earlier != self.source.basis:
            old = template_plan(DEFAULT_YEARS, self.keys, self._members(False, earlier), basis=earlier)
            self.figures = without_defaults_of(old, self.figures, self.source)
        trial = self._blank(DEFAULT_YEARS, members, ledger=True)
        rows = {(sheet.key, spelling(name)): row for sheet in trial.sheets for name, row in sheet.named.items()}
        if self.source.basis.is_ipcc:
            self.figures = narrowed(self.figures, rows, self.source)
            refuse_totals_beside_parts(self.figures, self.source)
        self.figures = self.source.usable(self.figures, lambda f: rows.get((f.category, spelling(f.line.item))))
        split = self._calling_for_a_ledger(rows.keys(), members)
        if split and self.layout != TEMPLATE:
            self.source.refuse(split.line, f"the layout {self.layout} has no parts or periods. Leave --layout out.")
        ledger = self.layout == TEMPLATE and (ledger or split is not None)
        if not ledger:
            self.figures = [replace(figure, part="") if figure.part else figure for figure in self.figures]
        chosen = self._default_years(ledger) if years is None else self._with_history(set(years), trial)
        if others := {figure.year for figure in self.figures if figure.year} - chosen:
            self.source.remarks.append(f"Left out, as not among --years: the figures for {span(others)}.")
        members = self._members(ledger)
        self.figures = [figure for figure in self.figures if figure.year not in others]
        if self.is_whole and self.keys is not None:
            self.keys = self._with_followers() if ledger else None
        plan = self._blank(sorted(chosen), members, ledger)
        if ledger and self.source.basis.is_ipcc:  # it has fewer sheets, and fewer members
            named = {(sheet.key, spelling(name)) for sheet in plan.sheets for name in (*sheet.named, OTHER_INPUTS_ITEM)}
            self.figures = [f for f in self.figures if f.breadth == 1 or (f.category, spelling(f.line.item)) in named]
        return plan

    def _with_followers(self) -> list[str]:
        """The categories that have lines of their own, and those that take their activity from them."""
        keys = [figure.category for figure in self.figures if figure.breadth == 1]
        for key, category in categories(self.source.basis.name).items():
            keys += [key] * (category.follows in keys)
        return keys

    def _leave_out_other_categories(self) -> None:
        if self.keys is None:
            return
        if others := {figure.category for figure in self.figures if figure.breadth == 1} - {*self.keys}:
            self.source.remarks.append(f"Left out, as not among --categories: {', '.join(sorted(others))}.")
        self.figures = [figure for figure in self.figures if figure.category in self.keys]

    def _members(self, only_mentioned: bool, basis: Basis | None = None) -> dict[str, Members]:
        """A ledger has columns only for the members that the file mentions, since each costs a cell on every line."""
        by_category: dict[str, list[Figure]] = {}
        for figure in self.figures if self.layout == TEMPLATE else ():
            if figure.breadth == 1:
                by_category.setdefault(figure.category, []).append(figure)
        members, basis = dict[str, Members](), basis or self.source.basis
        for sheet in template_plan(DEFAULT_YEARS, by_category, ledger=True, basis=basis).sheets:
            items = dict.fromkeys(figure.line.item for figure in by_category[sheet.key])
            reported = {item: None for item in items if basis.is_ipcc and sheet_for(item)}
            listed = [figure for figure in by_category[sheet.key] if figure.line.item not in reported]
            found, self.hints[sheet.key] = find_members(sheet, listed, only_mentioned)
            members[sheet.key] = found.joined(Members({MORE_ROWS: list(reported)}, {}))
        for key, category in categories(basis.name).items() if basis.is_ipcc else ():
            if category.follows in members:
                own = members.get(key, Members({}, {} if only_mentioned else None))
                members[key] = own.joined(members[category.follows])
        return members

    def _calling_for_a_ledger(
        self, in_a_ledger: Iterable[tuple[str, str]], members: dict[str, Members]
    ) -> Figure | None:
        named = {(figure.category, spelling(figure.line.item), figure.part) for figure in self.figures}
        several = len({part for *_, part in named if part}) > 1 or len(named) > len({key[:2] for key in named})
        across = self._blank(DEFAULT_YEARS, members, ledger=False).sheets
        measured = set(in_a_ledger) - {(sheet.key, spelling(name)) for sheet in across for name in sheet.rows}
        return next(
            (
                figure
                for figure in self.figures
                if figure.period
                or (several and figure.part)
                or (figure.category, spelling(figure.line.item)) in measured
            ),
            None,
        )

    def _default_years(self, ledger: bool) -> set[int]:
        found = {figure.year for figure in self.figures} | {year_in(line.year) for line, _ in self.source.results}
        usual = DEFAULT_YEARS if self.layout == TEMPLATE else EDITIONS[self.layout].years
        years = {year for year in found if year} or {*usual}
        if not ledger:
            return years
        active = [figure.year for figure in self.figures if figure.year and figure.line.kind != RowKind.FACTOR]
        return {*range(min(years), max(*years, max(active or years) + _SPARE_YEARS) + 1)}

    def _with_history(self, years: set[int], trial: Plan) -> set[int]:
        """A stock rests on all the years before."""
        stocks = {sheet.key for sheet in trial.sheets if sheet.has_history}
        earlier = [f for f in self.figures if f.category in stocks and f.year and f.year < max(years)]
        if added := {figure.year for figure in earlier if figure.year} - years:
            names = ", ".join(dict.fromkeys(figure.category for figure in earlier if figure.year in added))
            self.source.remarks.append(f"Added {span(added)} to --years, since later years of {names} rest on them.")
        return years | added

    def _blank(self, years: Iterable[int], members: dict[str, Members], ledger: bool) -> Plan:
        if self.layout == TEMPLATE:
            return template_plan(tuple(years), self.keys, members, ledger=ledger, basis=self.source.basis)
        plan = edition_plan(EDITIONS[self.layout], self.keys, published=False)
        for sheet in plan.sheets:
            sheet.published_ranges.clear()
            for row in sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED):
                row.entries, row.source = {}, ""
        title = f"Inventory in the layout of {self.layout}"
        return replace(plan, years=tuple(years), title=title, citation="", errata={})
