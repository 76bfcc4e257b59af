"""The IPCC's animals, which the sheets for enteric fermentation and manure list alike."""

from collections.abc import Iterator
from typing import NamedTuple

from ghgxl.templates.agriculture.members import check_wholes, known_among
from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.conditions import any_of
from ghgxl.workbooks.inventory.structure import RowKind

LABEL = "Own animal"


class Animal(NamedTuple):
    item: str  # in the tables of defaults
    code: str  # what follows 3A or 3B
    kept_like: str = ""  # whose manure systems it has
    part_of: str = ""

    @property
    def ferments(self) -> bool:
        """Whether its enteric CH4 is NE, and not NA, for want of a factor."""
        return self.code not in ("4g", "4hi", "4hiv")

    @property
    def grazes_like_cattle(self) -> bool:
        """Table 11.1 has one factor for cattle, buffalo, swine and poultry, and one for all the others."""
        return self.code in ("1a", "1b", "3", "4a", "4g")


# In thousands: round figures above the largest national herds and flocks.
_MOST, _MOST_POULTRY = 500_000, 15_000_000
_POULTRY = ("Layers", "Layers with wet manure", "Broilers", "Turkeys", "Ducks")
_STANDARD = (
    Animal("Dairy cattle", "1a", "Dairy cattle"),
    Animal("Other cattle", "1b", "Other cattle"),
    Animal("Buffalo", "4a", "Buffalo"),
    Animal("Sheep", "2", "Sheep"),
    Animal("Goats", "4d", "Goats"),
    Animal("Camels", "4b", "Goats"),
    Animal("Horses", "4e", "Goats"),
    Animal("Mules and asses", "4f", "Goats"),
    Animal("Swine", "3", "Swine"),
    Animal("Poultry", "4g", "Poultry"),
)
_OTHERS = (
    Animal("Deer", "4c", "Deer"),
    Animal("Reindeer", "4hii", "Deer"),
    Animal("Alpacas", "4h", "Goats"),
    Animal("Llamas", "4h", "Goats"),
    Animal("Rabbits", "4hi", "Rabbits"),
    Animal("Fur-bearing animals", "4hiv", "Rabbits"),
    Animal("Ostrich", "4hiii", "Ostrich"),
    *(Animal(kind, "3", "Swine", "Swine") for kind in ("Market swine", "Breeding swine")),
    *(Animal(kind, "4g", "Poultry", "Poultry") for kind in _POULTRY),
)
_ANIMALS = {animal.item: animal for animal in (*_STANDARD, *_OTHERS)}
# Statistics count these apart, where the tables do not.
_ANIMALS |= {kind: Animal("Mules and asses", "4f", "Goats", "Mules and asses") for kind in ("Mules", "Asses")}
_ANIMALS |= {"Chickens": Animal("Poultry", "4g", "Poultry", "Poultry")}
_ALIASES = {
    "Dairy cows": "Dairy cattle",
    "Cattle, dairy": "Dairy cattle",
    "Non-dairy cattle": "Other cattle",
    "Cattle, non-dairy": "Other cattle",
    "Buffaloes": "Buffalo",
    "Donkeys": "Asses",
    "Pigs": "Swine",
    "Swine, market": "Market swine",
    "Swine, breeding": "Breeding swine",
    "Laying hens": "Layers",
    "Chickens, layers": "Layers",
    "Chickens, broilers": "Broilers",
    "Ostriches": "Ostrich",
}
_known = known_among(_ANIMALS, _ALIASES)


def herds(sheet: Sheet, hint: str) -> Iterator[tuple[str, Animal, Row]]:
    """Declare the number of each animal."""
    for name in sheet.listed(LABEL, [animal.item for animal in _STANDARD], spares=1, known=_known):
        herd = sheet.activity(name, "thousand head", hint=hint, level=True)
        herd.blank_in = "head"  # as a census gives it
        yield name, _ANIMALS.get(name, Animal(name, "4")), herd


def check_kinds(sheet: Sheet) -> None:
    wholes = {"Chickens": ["Layers", "Layers with wet manure", "Broilers"]}
    for name, animal in _ANIMALS.items():
        wholes.setdefault(animal.part_of, []).append(name)
    check_wholes(sheet, wholes)
    herds = [row for row in sheet.of_kind(RowKind.ACTIVITY) if row.blank_in]
    most = [_MOST_POULTRY if _ANIMALS.get(row.name, _STANDARD[0]).code == "4g" else _MOST for row in herds]
    sheet.warn(
        "A herd is larger than that of any country",
        any_of(row > limit for row, limit in zip(herds, most, strict=True)),
        "Check whether its unit is head or thousand head.",
    )
