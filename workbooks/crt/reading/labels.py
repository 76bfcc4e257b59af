"""What a row's label or a column's heading says, without its footnote marks and stray spaces."""

import functools
import re
import unicodedata

from ghgxl.udfs.common.gases import gas_named
from ghgxl.udfs.common.gwp import GWP, GWPS

NATIONAL, WITHOUT_LAND_USE = "0", "0-4"  # in the place of a code
TOTAL, MIX = "Total", "Other"  # in the place of a gas; the second is "Unspecified mix of HFCs and PFCs"
HFCS_AND_PFCS = "HFCs and PFCs"  # all of both, in the trend tables
PRECURSORS = ("NOx", "CO", "NMVOC", "SOx")
GWP_SET = "AR5"  # decision 18/CMA.1, annex, paragraph 37

_FOOTNOTES = re.compile(r"\s*\(\s*(?:\d\d?|[a-e])(?:\s*,\s*\d\d?)*\s*\),?")
_DOT, _END = r"\s*\.\s*", r"(?=[\s.]|$)"
_CODE = re.compile(
    rf"([1-6])(?:\((?:I|II|III|IV)\))?(?=\s*\.)(?:{_DOT}([A-J]){_END}(?:{_DOT}(\d\d?)(?!\d)"
    rf"(?:{_DOT}([a-z]){_END}(?:{_DOT}([ivx]+){_END}(?:{_DOT}(\d){_END})?)?)?)?)?[\s.]*"
)
_GASES = [
    (re.compile(pattern, re.IGNORECASE), gas)
    for pattern, gas in [
        (r"unspecified mix of HFCs and PFCs", MIX),
        (r"emissions of HFCs and PFCs", HFCS_AND_PFCS),
        (r"total (HFCs|PFCs)", ""),  # beside the single gases, and usually blank
        (r"(unspecified mix of |emissions of )?HFCs(?! and)", "HFCs"),
        (r"(unspecified mix of |emissions of )?PFCs", "PFCs"),
        (r"total( GHG|$)", TOTAL),
        (r"(net )?CO2(?! ?(eq|biogenic))", "CO2"),
        ("CH4", "CH4"),
        ("N2O", "N2O"),
        *((rf"{gas}$", gas) for gas in PRECURSORS),
        ("SO2$", "SOx"),
    ]
]


@functools.lru_cache(maxsize=8192)
def cleaned(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).replace("_x000d_", " ").replace("_x000D_", " ")
    return " ".join(_FOOTNOTES.sub(" ", text).split())


def code_and_title(label: str) -> tuple[str, str]:
    """("1A4cii", "Fishing") for "1.A.4.c.ii. Fishing". The land tables' 4(IV).A.1 is a part of 4A1."""
    found = _CODE.match(label)
    return ("".join(filter(None, found.groups())), label[found.end() :]) if found else ("", label)


@functools.lru_cache(maxsize=1024)
def gas_in(text: str) -> str:
    """The gas that a heading or a label starts with; empty if none."""
    for pattern, gas in _GASES:
        if pattern.match(text):
            return gas
    return gas_named(text) or ""


def gwp_of(gas: str) -> float | None:
    return float(GWP(gas, GWP_SET)) if (gas, GWP_SET) in GWPS.entries else None


def dotted(levels: tuple[str, ...]) -> str:
    return ".".join(level.upper() if place == 1 else level for place, level in enumerate(levels))
