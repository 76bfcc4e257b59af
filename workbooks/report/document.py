"""What a report is made of, whichever format it is written in."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Heading:
    text: str
    level: int


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False


@dataclass(frozen=True)
class TableRow:
    cells: list[str]
    bold: bool = False
    indent: int = 0


@dataclass(frozen=True)
class Table:
    caption: str
    headings: list[str]
    rows: list[TableRow]
    figures: range = range(0)  # the columns that hold figures
    note: str = ""


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str


Block = Heading | Paragraph | Table | Picture


@dataclass
class Document:
    title: str
    subtitle: str
    # What a team's Word template can name, such as {{ latest_year }}.
    facts: dict[str, object] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)

    @property
    def contents(self) -> list[tuple[int, Heading]]:
        """The headings of the chapters and the categories, each with its place among the blocks."""
        return [(n, block) for n, block in enumerate(self.blocks) if isinstance(block, Heading) and block.level <= 2]
