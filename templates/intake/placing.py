"""Which category's sheet a line is for."""

from collections.abc import Mapping
from dataclasses import dataclass

from ghgxl.templates.builder.completion.reported import leaf_and_gas, reported_gas, reported_name
from ghgxl.templates.declare.catalogue import categories, owners, stands_for
from ghgxl.templates.intake.lines import Line
from ghgxl.templates.intake.names import nearest, spelling
from ghgxl.templates.intake.table.categories import categories_of, code_and_name
from ghgxl.workbooks.inventory.gas_groups import GROUPS
from ghgxl.workbooks.inventory.reporting import is_within, leaf_of, levels
from ghgxl.workbooks.inventory.structure import IPCC
from ghgxl.workbooks.tidy import OTHER_INPUTS_ITEM

_OF_A_FUEL = tuple(map(spelling, ["CO2 factor", "CH4 factor", "N2O factor", "calorific value"]))


@dataclass(frozen=True)
class Placing:
    names: Mapping[str, str]  # the category of each spelling
    owners: Mapping[str, list[str]]  # the categories that have an item
    basis: str

    def of(self, line: Line) -> tuple[list[str], str]:
        """The line's category, or several if it holds for each; and its item."""
        if not line.item:
            raise ValueError("there is a figure but no item.")
        if self.basis != IPCC:
            return [self._category(line)], line.item
        code = "" if spelling(line.category) in self.names else code_and_name(line.category)[0]
        under = categories_of(code, set(self.names.values()), IPCC)[0] if code else []
        is_factor = ":" in line.item and spelling(line.item.rpartition(":")[2]) in _OF_A_FUEL
        if len(under) > 1 and is_factor:
            return under, line.item
        if len(under) > 1 and spelling(line.item) == spelling(OTHER_INPUTS_ITEM):
            # That no other fuel is burned says nothing of the reference approach.
            return [key for key in under if categories(IPCC)[key].covers], line.item
        if gas := self._emitted(line.item):
            leaf = self._leaf(line, code)
            return [owners()[leaf]], reported_name(leaf, gas)
        named = leaf_and_gas(line.item)
        return [self._category(line)], reported_name(*named) if named else line.item

    def _emitted(self, item: str) -> str | None:
        """The gas of an item such as "CH4" or "HFC-134a, reported"."""
        bare = item.strip().removesuffix("reported").rstrip(", ")
        gas = None if spelling(item) in self.owners else reported_gas(bare)
        return gas if gas and (bare != item.strip() or gas in GROUPS[:-1]) else None

    def _leaf(self, line: Line, code: str) -> str:
        if code:
            within = [leaf for leaf in owners() if is_within(leaf, code)]
        else:
            within = [leaf for leaf, key in owners().items() if key == self._category(line)]
        if len(within) == 1:
            return within[0]
        if whole := leaf_of(code):
            raise ValueError(f"a reported emission replaces all of {whole}. Add up its parts, and give it under that.")
        options = f": {', '.join(within[:12])}{', ...' * (len(within) > 12)}" * bool(within)
        raise ValueError(f"a reported emission needs the code of a single reporting category{options}.")

    def _category(self, line: Line) -> str:
        found = self.owners.get(spelling(line.item), [])
        if line.category:
            options = self._named(line.category, found)
            if not options:
                known = sorted(set(self.names.values()))
                raise ValueError(f'there is no category "{line.category}". {self._hint(line.category, known)}')
            if len(options) > 1:
                could_be = " or ".join(self._shown(key) for key in options[:8]) + " and others" * (len(options) > 8)
                raise ValueError(f'"{line.item}" of {line.category} could be in {could_be}. Name the category.')
            return options[0]
        if len(above := [key for key in self._named(line.category_above, found) if key in found]) == 1:
            return above[0]
        if len(found) != 1:
            could_be = f"; it could be {' or '.join(found)}" if found else ", and none has such an item"
            raise ValueError(f'"{line.item}" has no category{could_be}.')
        return found[0]

    def _hint(self, text: str, known: list[str]) -> str:
        if self.basis != IPCC and levels(code_and_name(text)[0]):
            return f"{nearest(text, known)} For the reporting categories, add --basis ipcc."
        return nearest(text, known)

    def _shown(self, key: str) -> str:
        return categories(IPCC)[key].tab_on(IPCC) if self.basis == IPCC else key

    def _named(self, text: str, having_item: list[str]) -> list[str]:
        """The categories that a name or a code may stand for. The item settles a code that several share."""
        if spelling(text) in self.names:
            return [self.names[spelling(text)]]
        code, name = code_and_name(text)
        under, over = categories_of(code, set(self.names.values()), self.basis) if code else ([], [])
        if (named := self.names.get(spelling(name))) and (named in under + over or self.basis != IPCC):
            return [named] if named in under + over else []
        if named and not is_within(categories(IPCC)[named].ipcc, code[0]):
            return []
        options = [key for key in under if key in having_item] or [key for key in over if key in having_item]
        stand_in = [key for key in under if self.basis == IPCC and stands_for(key, code)]
        # Of two, the item settles it. Among more, a fuel may be in the list of just one by chance.
        if stand_in and not (len(under) == 2 and len(options) == 1):
            return stand_in
        return options or under or over
