"""Categories by their reporting codes: 2A1, 2.A.1 or "2.A.1 Cement production"."""

import re
from collections.abc import Collection

from ghgxl.templates.declare.catalogue import categories, owners
from ghgxl.workbooks.inventory.reporting import is_within, leaf_of
from ghgxl.workbooks.inventory.structure import IPCC, US

_CODE = re.compile(
    r"(?:(?:cr[ft]|ipcc) ?)?([1-6](?:[. ]?[a-j](?:[. ]?\d\d?(?:\.?[a-z](?:\.?[ivx]+)?)?)?)?)\.?(?:[ :–-]+(.*))?",
    re.IGNORECASE,
)


def code_and_name(text: str) -> tuple[str, str]:
    found = _CODE.fullmatch(text)
    return (found[1], found[2] or "") if found else ("", text)


def categories_of(code: str, keys: Collection[str], basis: str = US) -> tuple[list[str], list[str]]:
    """The categories at or under a code, and those that it is a part of."""
    known = {key: category for key, category in categories(basis).items() if key in keys}
    under = [key for key, category in known.items() if is_within(category.ipcc, code)]
    if basis != IPCC:
        return under, [key for key, category in known.items() if is_within(code, category.ipcc) and key not in under]
    if leaf := leaf_of(code):
        return [owners()[leaf]], []
    holding = {key for leaf, key in owners().items() if is_within(leaf, code)}
    under = [key for key in known if key in holding or key in under]
    return under, [key for key, category in known.items() if not under and is_within(code, category.stands_for)]
