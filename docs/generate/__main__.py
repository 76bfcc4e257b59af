"""Writes the generated pages."""

from pathlib import Path

from . import PAGES, page_text

for page in PAGES:
    Path(__file__).parents[1].joinpath(page).write_text(page_text(page), encoding="utf-8", newline="\n")
