"""Each animal's defaults for manure, worked out from the IPCC's rates, weights and systems."""

from ghgxl.templates.agriculture.animals import Animal
from ghgxl.templates.declare.worked_out import Look

_MANAGED = (
    "lagoon",
    "slurry",
    "solid storage",
    "dry lot",
    "short pit storage",
    "long pit storage",
    "daily spread",
    "digester",
    "litter",
)
_HAVE_OWN_LOSSES = ("Dairy cattle", "Other cattle", "Swine", "Poultry")
# Their rate of excretion is per head.
_NOT_BY_WEIGHT = ("Rabbits", "Fur-bearing animals")
# Of the nitrogen of manure that is "burned for fuel". The rest is in urine, which stays on the field.
_IN_DUNG = 0.5


def methane_per_head(look: Look, item: str) -> float | None:
    if (own := look("manure CH4", item)) is not None:
        return float(own)
    if item == "Swine":
        return _all_swine(look, look("manure CH4", "Market swine"), look("manure CH4", "Breeding swine"))
    stand_in = {"Market swine": "Swine", "Breeding swine": "Swine", "Buffalo": "Other cattle"}.get(item)
    return look("manure CH4", stand_in) if stand_in else None


def nitrogen_per_head(look: Look, item: str) -> float | None:
    if item == "Swine":
        return _all_swine(look, nitrogen_per_head(look, "Market swine"), nitrogen_per_head(look, "Breeding swine"))
    item = item.removesuffix(" with wet manure")
    rate: float | None = look("nitrogen excretion", item)
    if item in _NOT_BY_WEIGHT:
        return rate
    weight: float | None = look("live weight", item)
    return rate * weight / 1000 * 365 if rate and weight else None


def on_pasture(look: Look, animal: Animal) -> float | None:
    shares = _shares(look, animal)
    return shares.get("pasture", 0) + _for_fuel(shares) * (1 - _IN_DUNG) if shares else None


def burned(look: Look, animal: Animal) -> float | None:
    shares = _shares(look, animal)
    return _for_fuel(shares) * _IN_DUNG if shares else None


def average(look: Look, animal: Animal, quantity: str) -> float | None:
    """Over its managed systems. Where it has none by default, that of solid storage, in case the user has some."""
    if not (shares := _shares(look, animal)):
        return None
    managed = {system: share for system, share in shares.items() if system != "pasture"} or {"solid storage": 1}
    weighted = sum(share * _of_system(look, animal, quantity, system) for system, share in managed.items())
    return weighted / sum(managed.values())


def _all_swine(look: Look, market: float | None, breeding: float | None) -> float | None:
    share: float = look("share of swine", "Breeding swine")
    return None if market is None or breeding is None else market * (1 - share) + breeding * share


def _shares(look: Look, animal: Animal) -> dict[str, float]:
    for kind in (animal.kept_like, *["Other cattle"] * (animal.item == "Buffalo")):
        found = {system: look("manure system share", f"{kind}, {system}") for system in ("pasture", *_MANAGED)}
        if shares := {system: share for system, share in found.items() if share}:
            return shares
    return {}


def _for_fuel(shares: dict[str, float]) -> float:
    """The database leaves this share out, so it is what the others leave."""
    return round(1 - sum(shares.values()), 6) + 0.0


def _of_system(look: Look, animal: Animal, quantity: str, system: str) -> float:
    system = system.removeprefix("short ").removeprefix("long ")
    if quantity == "manure N2O":
        return float(look(quantity, system))
    # Tables 10.22 and 10.23 have only the usual systems of each animal, and no digester.
    system = "slurry" if system == "digester" else system
    own = animal.kept_like.replace("Buffalo", "Other cattle")
    kinds = (own if own in _HAVE_OWN_LOSSES else "Other animals", "Other cattle", "Dairy cattle")
    return float(next(share for kind in kinds if (share := look(quantity, f"{kind}, {system}")) is not None))
