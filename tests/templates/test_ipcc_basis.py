"""What holds for every sheet of the IPCC basis."""

import pytest

from ghgxl.templates.builder.plan import template_plan
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.intake.units.grammar import parsed
from ghgxl.udfs.defaults.circumstances import REGIONS
from ghgxl.udfs.defaults.records import all_defaults
from ghgxl.workbooks.inventory.structure import INPUT_KINDS, RowKind


@pytest.fixture(scope="module")
def sheets():
    return {
        region: template_plan([2022], basis=Basis("ipcc", region)).sheets for region in ("Africa", "Western Europe")
    }


def rows(sheets):
    return [row for of_region in sheets.values() for sheet in of_region for row in sheet.rows.values()]


def test_no_default_is_an_american_one(sheets):
    typed = [row for row in rows(sheets) if row.default is not None and row.from_tables is None]
    assert [row for row in typed if any(word in row.source for word in ("EPA", "EIA", "US", "IPCC"))] == []


def test_units_are_metric(sheets):
    american = ("Btu", "mile", "gal", "ft3", "lb", "acre", "short", "bbl", "Mcf", "MMT")
    assert [row for row in rows(sheets) if row.kind in INPUT_KINDS and any(u in row.unit for u in american)] == []
    assert [row for row in rows(sheets) if row.kind in INPUT_KINDS and parsed(row.unit).ambiguity] == []


def test_notes_do_not_speak_of_the_us_inventory(sheets):
    texts = [text for sheet in sheets["Africa"] for text in (*sheet.notes, *(r.source for r in sheet.rows.values()))]
    assert [text for text in texts if "US inventory" in text or "US factor" in text or "US plants" in text] == []


def test_every_quantity_in_the_tables_is_used_by_a_sheet(sheets):
    defaults = [row.from_tables.default for row in rows(sheets) if row.from_tables and row.from_tables.default]
    used = {part.quantity for default in defaults for part in (default, *default.parts)}
    assert {quantity for quantity, _ in all_defaults()} - used == set()


@pytest.mark.parametrize("region", ["", *REGIONS])
def test_every_region_has_a_template(region):
    plan = template_plan([2022], basis=Basis("ipcc", region))
    assert [sheet.key for sheet in plan.sheets] == list(categories("ipcc"))
    assert all(sheet.of_kind(RowKind.EMISSION, RowKind.MEMO, RowKind.FIXED_CO2E) for sheet in plan.sheets)
