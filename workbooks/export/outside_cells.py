"""Formulas outside cells, and links to the add-in: what converting changes in a workbook's XML."""

import html
import re
from collections.abc import Callable, Iterator

from ghgxl.addin.headless import METHODS
from ghgxl.engine.book import Book
from ghgxl.engine.xlsx import Package
from ghgxl.engine.xlsx.escapes import decoded, encoded
from ghgxl.engine.xlsx.package import relationships_part
from ghgxl.engine.xlsx.patcher import CONTENT_TYPES
from ghgxl.engine.xlsx.sheet_patcher import attribute, element_pattern, prefix_in

# In rules for formats and entries, table columns, charts and controls.
_FORMULA = re.compile(
    r"(<(?:\w+:)?(?:f|formula[12]?|calculatedColumnFormula|totalsRowFormula|Fmla\w+)(?:\s[^<>]*)?(?<!/)>)([^<]+)"
)
_FORMULA_ATTRIBUTE = re.compile(r'(\s(?:macro|link|textlink|fmla\w+)=")([^"]+)')
_HOLDS_FORMULAS = re.compile(r"/(?:worksheets|tables|charts|drawings|ctrlProps)/[^/]+\.(?:xml|vml)$")
_LINK_NUMBER = re.compile(r""""[^"]*"|(?<![\w\]\[])\[(\d+)\](?=[^\[\]!,()]*!|[^\[\]'!]*'!)""")


class Links:
    """A workbook's links, once those to a ghgxl.xlam are gone."""

    def __init__(self, book: Book) -> None:
        self.ours = {number: link for number, link in enumerate(book.links, 1) if METHODS.live_in(link.target)}
        kept = [number for number in range(1, len(book.links) + 1) if number not in self.ours]
        self.moved = {str(old): f"[{new}]" for new, old in enumerate(kept, 1) if new != old}

    def renumbered(self, formula: str) -> str:
        """Formulas name another file by its place among the links."""
        return _LINK_NUMBER.sub(lambda found: self.moved.get(found[1], found[0]), formula) if self.moved else formula

    def removal(self, package: Package) -> dict[str, bytes | None]:
        """The parts to replace or (None) remove."""
        if not self.ours:
            return {}
        gone = {link.part for link in self.ours.values()}
        workbook = package.workbook_part
        ids = {related.id for related in package.relationships(workbook) if related.target in gone}

        def less(xml: str, name: str, key: str, values: set[str]) -> str:
            elements = element_pattern(prefix_in(xml, name), name)
            return elements.sub(lambda found: "" if attribute(found[1], key) in values else found[0], xml)

        listed = less(package.read(workbook).decode(), "externalReference", r"\w+:id", ids)
        relationships = package.read(relationships_part(workbook)).decode()
        types = package.read(CONTENT_TYPES).decode()
        changed = {
            # The schema does not allow an empty list.
            workbook: re.sub(r"<((?:\w+:)?externalReferences)>\s*</\1>", "", listed),
            relationships_part(workbook): less(relationships, "Relationship", "Id", ids),
            CONTENT_TYPES: less(types, "Override", "PartName", {f"/{part}" for part in gone}),
        }
        removed: dict[str, bytes | None] = dict.fromkeys([*gone, *map(relationships_part, gone)])
        return removed | {part: xml.encode() for part, xml in changed.items()}


def other_formulas(
    package: Package, links: Links, rewritten: Callable[[str, str | None, bool], str]
) -> Iterator[tuple[str, bytes]]:
    """The parts that change when `rewritten(formula, sheet, is_rule)` is applied to each formula outside the cells."""
    sheets = {related.target: name for name, related in package.sheets.items()}
    sheets |= {r.target: name for part, name in sheets.items() if part for r in package.relationships(part)}
    for part in filter(_HOLDS_FORMULAS.search, package.zip.namelist()):
        # Bytes that are not UTF-8, which old drawings may have, come back as they were.
        xml = package.read(part).decode(errors="surrogateescape")
        start = max(xml.rfind("sheetData>"), 0)
        sheet = sheets.get(part)

        def element(found: re.Match[str], sheet: str | None = sheet, is_rule: bool = "/tables/" not in part) -> str:
            formula = decoded(html.unescape(found[2]))
            new = rewritten(formula, sheet, is_rule)
            return found[0] if new == formula else found[1] + encoded(new)

        rest = _FORMULA.sub(element, xml[start:])
        rest = _FORMULA_ATTRIBUTE.sub(lambda found: found[1] + links.renumbered(found[2]), rest)
        if rest != xml[start:]:
            yield part, (xml[:start] + rest).encode(errors="surrogateescape")
