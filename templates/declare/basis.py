"""Whose categories, units and defaults a template has: the US reports', or the IPCC's for one country."""

import functools
from dataclasses import dataclass, replace
from typing import NamedTuple

from ghgxl.udfs.defaults.circumstances import CHOICES, REGIONS, Setting, names_for, subregions
from ghgxl.udfs.defaults.records import Default, all_defaults, default_in, items_of
from ghgxl.workbooks.inventory.structure import IPCC, US

BOTH = (US, IPCC)


class Found(NamedTuple):
    default: Default | None
    open_settings: tuple[Setting, ...]  # those that nobody chose, and that would give another default


@dataclass(frozen=True)
class Basis:
    """A setting is empty where the user has not chosen it."""

    name: str = US
    region: str = ""
    climate: str = ""
    temperature: str = ""
    economy: str = ""

    @property
    def is_ipcc(self) -> bool:
        return self.name == IPCC

    def chosen(self, setting: Setting) -> str:
        return str(getattr(self, setting.lower()))

    def in_use(self, setting: Setting) -> str:
        """As chosen, or else as is typical of the region."""
        if self.chosen(setting) or not self.region:
            return self.chosen(setting)
        return str(getattr(REGIONS[self.region], setting.lower()))

    def default(self, quantity: str, item: str) -> Found:
        """Without a region nothing is assumed: there is a default only if it is the same whatever is left open."""
        items_of(quantity)
        return _found(self, quantity, item)


@functools.cache
def _found(basis: Basis, quantity: str, item: str) -> Found:
    def under(other: Basis) -> Default | None:
        names = {s: names_for(s, choice) if (choice := other.in_use(s)) else () for s in Setting}
        return default_in(names, quantity, item)

    def figure(default: Default | None) -> float | None:
        return default.value if default else None

    matter = {setting for default in all_defaults().get((quantity, item), ()) for setting in default.holds_for}
    # What is left open is pinned first, so that each setting is varied by itself.
    pinned = replace(basis, **{s.lower(): basis.in_use(s) or CHOICES[s][0] for s in Setting})
    usual, open_settings = under(pinned), []
    for setting in [setting for setting in Setting if setting in matter]:
        others = () if basis.chosen(setting) else CHOICES[setting]
        if setting is Setting.REGION and basis.region and REGIONS[basis.region].typical_part:
            others = tuple(subregions(basis.region))
        if any(figure(under(replace(pinned, **{setting.lower(): other}))) != figure(usual) for other in others):
            open_settings.append(setting)
    return Found(usual if basis.region or not open_settings else None, tuple(open_settings))
