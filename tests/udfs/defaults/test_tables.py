"""The tables of defaults hold together, and the worksheet function finds what is in them."""

from collections import Counter

import pytest

from ghgxl.udfs import IPCC_DEFAULT, InputError
from ghgxl.udfs.defaults.circumstances import CHOICES, Setting, names_for
from ghgxl.udfs.defaults.records import all_defaults

DEFAULTS = [default for defaults in all_defaults().values() for default in defaults]


def test_each_has_its_edition_table_unit_and_copy():
    assert [d for d in DEFAULTS if not (d.table.startswith(("Vol.", "Wetlands")) and d.unit and d.read_in)] == []
    assert {d.edition for d in DEFAULTS} <= {"2006", "2013", "2019"}
    assert [d for d in DEFAULTS if bool(d.usual) != bool(d.range_read_in)] == []


def test_each_lies_within_its_range():
    assert [d for d in DEFAULTS if d.usual and not (d.usual[0] <= d.value <= d.usual[1] != d.usual[0])] == []


def test_each_is_stated_once_and_in_one_unit():
    cases = Counter((d.quantity, d.item, case) for d in DEFAULTS for case in d.conditions())
    assert [case for case, count in cases.items() if count > 1] == []
    assert [key for key, defaults in all_defaults().items() if len({d.unit for d in defaults}) > 1] == []


def test_each_holds_for_something_that_can_be_chosen():
    known = {s: {name for choice in CHOICES[s] for name in names_for(s, choice)} for s in Setting}
    assert [d for d in DEFAULTS for setting, names in d.holds_for.items() if not known[setting] >= set(names)] == []


def test_the_function_finds_every_one():
    for default in DEFAULTS:
        for case in default.conditions():
            assert IPCC_DEFAULT(default.quantity, default.item, case) == default.value


def test_it_takes_a_fuels_other_names_and_gives_the_range():
    # Tables 1.2 and 1.4.
    assert IPCC_DEFAULT("Net calorific value", "diesel") == 43
    assert IPCC_DEFAULT("Net calorific value", "wood") == 15.6
    assert [IPCC_DEFAULT("fuel co2", "LPG", figure=end) for end in ("low", "high")] == [61_600, 65_600]


def test_where_the_ipcc_has_none_there_is_none():
    for arguments in [("road CH4", "Biodiesels"), ("road CH4", "LPG", "any", "high")]:
        with pytest.raises(InputError) as refusal:
            IPCC_DEFAULT(*arguments)
        assert refusal.value.code == "#N/A"
