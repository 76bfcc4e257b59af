"""Lists that take any gas or blend, and what each of their members releases."""

from collections.abc import Iterator, Sequence
from typing import Any

from ghgxl.templates.declare.conditions import all_of, any_of, has_figure, unless
from ghgxl.templates.declare.gases import COUNTED_PARTS, OZONE_DEPLETING
from ghgxl.templates.declare.nodes import SpareGas, total
from ghgxl.templates.declare.rows import Row
from ghgxl.templates.declare.sheet import Sheet
from ghgxl.templates.declare.units import MASS_UNIT, has_gwp
from ghgxl.udfs.common.gases import composition, gas_named, is_ozone_depleting
from ghgxl.udfs.core.symbolic import Expr
from ghgxl.workbooks.inventory.structure import CO2E_UNIT, EMISSION_KINDS, RowKind

_LABEL = "Own gas"
_MEMO = "Ozone-depleting gases in spare rows"


def pure_gas(member: str) -> str:
    """What the Gas column says of a member's rows: nothing for a blend, or for a name that has no GWP."""
    usual = gas_named(member) or ""
    return usual if has_gwp(usual) else ""


class GasList:
    """Iterating gives its members. A member's rows have `prefix` and then its name in theirs."""

    def __init__(
        self, sheet: Sheet, standard: Sequence[str], *, spares: int = 2, prefix: str = "", code: str = ""
    ) -> None:
        spelled = {gas_named(member): member for member in standard}

        def known(name: str) -> str | None:
            return spelled.get(usual := gas_named(name), usual)

        sheet.listed(_LABEL, standard, spares=spares, prefix=prefix, known=known)
        self.sheet, self.listing = sheet, sheet.lists[prefix + _LABEL]
        self.listing.takes_gases, self.code = True, code
        for name in self.listing.spares.values():
            name.source = "Type a gas or a blend here, such as R-410A, then fill in its rows"

    def __iter__(self) -> Iterator[str]:
        return iter(self.listing.members)

    def release(self, member: str, name: str, formula: Any, *, unit: str = MASS_UNIT, measured: bool = False) -> Row:
        """As `Sheet.emission`, once for each member. The row that it gives is the kilotonnes of the whole member."""
        earlier = len(self.sheet.rows)
        mass = self._released(member, name, formula, unit, measured)
        for row in list(self.sheet.rows.values())[earlier:]:
            row.code = self.code if row.kind in (*EMISSION_KINDS, RowKind.CO2E) else ""
        return mass

    def _released(self, member: str, name: str, formula: Any, unit: str, measured: bool) -> Row:
        sheet = self.sheet
        if gas := pure_gas(member):
            return sheet.emission(name, gas, formula, unit=unit, measured=measured, memo=is_ozone_depleting(gas))
        mass = sheet.calculation(name, sheet.kilotonnes(name, "", formula, unit, measured), MASS_UNIT)
        if member in self.listing.spares:
            self._look_up(member, mass)
        elif gas_named(member):
            for gas, share in composition(member).items():
                if has_gwp(gas):
                    part = sheet.emission(f"{name}: {gas}", gas, mass * share, memo=is_ozone_depleting(gas))
                    part.source = f"{100 * share:g}% of {member} by mass (ASHRAE Standard 34)"
        else:
            own = self._own_gwp(member, "ghgxl has none for this name. It counts under Other")
            sheet.emission_co2e(f"{name}, by its own GWP", "Other", mass * own / 1000)
            sheet.forbid(
                f"{self.listing.prefix}{member} is not a known gas or blend",
                all_of(abs(mass) > 0, unless(has_figure(own))),
                f"Correct its name in the data file, or fill in the row {own.name}.",
            )
        return mass

    def _own_gwp(self, member: str, hint: str) -> Row:
        own = self.sheet.factor(f"{self.listing.prefix}{member}: own GWP", unit="t CO2e/t", hint=hint)
        own.constant = True
        return own

    def _look_up(self, member: str, mass: Row) -> None:
        """Which gas it is shows only once its name is typed, so it has a row for each group that it may belong to."""
        sheet = self.sheet
        own = self._own_gwp(member, "Only for a name that the sheet Gases lacks. Of a blend, without CFCs and HCFCs")
        spare = self.listing.spares[member], own
        source = "The mass, times the GWP that the sheet GWPs finds for its name"
        for group in COUNTED_PARTS:
            row = sheet.add(f"{mass.name}: {group} in CO2e", CO2E_UNIT, RowKind.CO2E, gas=group, source=source)
            row.define(mass * SpareGas(group, spare) / 1000)
        depleting = mass * SpareGas(OZONE_DEPLETING, spare) / 1000
        part = sheet.calculation(f"{mass.name}: ozone-depleting part", depleting, CO2E_UNIT, source=source)
        # As a term of this total, a spare that is NE also sets off the check for what is not estimated.
        memo = sheet.rows[_MEMO] if _MEMO in sheet.rows else sheet.add(_MEMO, CO2E_UNIT, RowKind.MEMO, gas="Other")
        memo.define(total(memo.precedents(), part))

        name = "A spare row's name is not a known gas or blend"
        sheet.forbid(
            name,
            self._or_earlier(name, SpareGas(SpareGas.UNKNOWN, spare) > 0),
            "The sheet GWPs says which. Spell it as on the sheet Gases, or fill in the row for its own GWP.",
        )
        name = "An own value on the sheet GWPs does not reach a spare row"
        sheet.warn(
            name,
            self._or_earlier(name, SpareGas(SpareGas.OVERRIDDEN, spare) > 0),
            "The spare row holds that gas, but takes the GWP of the set. Fill in the row for its own GWP.",
        )

    def _or_earlier(self, name: str, test: Expr) -> Expr:
        """One check serves all of a sheet's spares: take out that for the earlier ones, and join its test."""
        earlier = self.sheet.conditions.pop(name, None)
        return test if earlier is None else any_of(earlier.formula.args[0], test)
