"""The categories of the UNFCCC's Common Reporting Tables, and their codes."""

import csv
import functools
import re
from importlib import resources
from typing import NamedTuple

LAND_USE, MEMO_ITEMS, BIOMASS_CO2 = "4", "1D", "1D3"
REFERENCE_APPROACH = "1AB"
_CODE = re.compile(r"([1-6])(?:([a-j])(?:(\d\d?)(?:([a-z])([ivx]+)?(\d)?)?)?)?")


class ReportingCategory(NamedTuple):
    code: str
    title: str
    gases: tuple[str, ...]  # those that are usually reported. Only the rows of the sector tables have any
    has_tier_1: bool  # with defaults, in the 2006 Guidelines; as judged by a model


@functools.cache
def reporting_categories() -> dict[str, ReportingCategory]:
    """Parents before their children."""
    with (resources.files(__package__) / "reporting-categories.csv").open(encoding="utf-8") as file:
        lines = list(csv.reader(file))[1:]
    return {
        code: ReportingCategory(code, title, tuple(gases.split()), tier == "yes") for code, title, gases, tier in lines
    }


@functools.cache
def leaves() -> dict[str, ReportingCategory]:
    """Those that are not added up from others. Together they make the whole inventory."""
    return {code: category for code, category in reporting_categories().items() if category.gases}


@functools.lru_cache(maxsize=4096)
def levels(code: str) -> tuple[str, ...]:
    """("1", "a", "4", "c", "ii") for 1A4cii or 1.A.4.c.ii; nothing for a text that is no code."""
    found = _CODE.fullmatch(re.sub(r"[. ]", "", code).casefold())
    return tuple(filter(None, found.groups())) if found else ()


def is_within(code: str, parent: str) -> bool:
    """Whether it is that category or a part of it."""
    return bool(levels(parent)) and levels(code)[: len(levels(parent))] == levels(parent)


@functools.lru_cache(maxsize=4096)
def leaf_of(code: str) -> str | None:
    return next((leaf for leaf in leaves() if is_within(code, leaf)), None)


def leaves_under(code: str) -> list[str]:
    return [leaf for leaf in leaves() if is_within(leaf, code)]


def labelled(code: str) -> str:
    return f"{code} {reporting_categories()[code].title}"
