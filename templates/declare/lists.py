"""Lists of fuels, animals, products and gases, to which a user adds names of their own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ghgxl.templates.declare.rows import Row


@dataclass
class Listing:
    """A list of one sheet. A member's rows have `prefix`, its name and `suffix` in their names."""

    label: str  # such as "Own fuel": its spare members are "Own fuel 1" and so on
    prefix: str
    suffix: str
    members: list[str]
    # The usual spelling of a name that the library has factors for, or None.
    known: Callable[[str], str | None]
    spares: dict[str, Row] = field(default_factory=dict)  # each with the row that takes its name
    takes_gases: bool = False

    @property
    def key(self) -> str:
        return self.prefix + self.label + self.suffix


@dataclass(frozen=True)
class Members:
    """Which members a template's lists have, by `Listing.key`."""

    added: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # If given, the only standard members that are kept.
    kept: Mapping[str, Sequence[str]] | None = None

    def joined(self, other: "Members") -> "Members":
        kept = None if self.kept is None or other.kept is None else _joined(self.kept, other.kept)
        return Members(_joined(self.added, other.added), kept)


def _joined(*lists: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    keys = dict.fromkeys(key for named in lists for key in named)
    return {key: list(dict.fromkeys(name for named in lists for name in named.get(key, ()))) for key in keys}
