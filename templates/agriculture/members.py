"""What the lists of animals, crops and water regimes share."""

from collections.abc import Callable, Iterable, Mapping

from ghgxl.templates.declare import Sheet
from ghgxl.templates.declare.conditions import all_of, any_of


def known_among(names: Iterable[str], aliases: Mapping[str, str]) -> Callable[[str], str | None]:
    """Finds the usual spelling of a name, whatever its case, spaces and hyphens, and in the singular too."""

    def letters(name: str) -> str:
        return "".join(filter(str.isalnum, name.casefold())).removesuffix("s")

    usual = {letters(name): member for name, member in ({name: name for name in names} | dict(aliases)).items()}
    return lambda name: usual.get(letters(name))


def check_wholes(sheet: Sheet, wholes: Mapping[str, Iterable[str]]) -> None:
    for whole, names in wholes.items():
        if whole in sheet.rows and (parts := [sheet[name] for name in names if name in sheet.rows]):
            sheet.warn(
                f"{whole} is entered beside its parts",
                all_of(sheet[whole] > 0, any_of(part > 0 for part in parts)),
                "If that is their total, it counts twice. Accept this if it is only the rest.",
                amount=sheet[whole],
                unit=sheet[whole].unit,
            )
