"""Each default that names a record of the IPCC's database has that record's value, table and subject."""

import csv
import html
import re
from pathlib import Path

import pytest

from ghgxl.udfs.defaults.circumstances import Setting
from ghgxl.udfs.defaults.records import all_defaults
from support.public import public

DEFAULTS = [default for defaults in all_defaults().values() for default in defaults]
SECTORS = sorted({default.sector for default in DEFAULTS})
NUMBER = r"\d*\.?\d+(?:e[+-]?\d+)?"


@pytest.fixture(scope="module")
def records():
    found = {}
    for path in public("ipcc", "efdb").glob("*.csv"):
        with path.open(encoding="utf-8") as file:
            found |= {line["EF ID"]: line for line in csv.DictReader(file) if "EF ID" in line}
    return found


def wording(sector):
    """For a name that the database words otherwise, a pattern; for a unit of its own, what it is multiplied by."""
    with (Path(__file__).parent / "wording" / f"{sector}.csv").open(encoding="utf-8") as file:
        return {line["ours"]: line["theirs"] for line in csv.DictReader(file)}


def faults(default, record, words):
    text = html.unescape(" | ".join(record.values())).casefold()
    scale = float(words.get(f"{default.unit} from {record['Unit']}", 1))
    stated = record["Value"].casefold().replace(",", "")
    if "=" in stated and (label := words.get(f"value of {default.item}")):  # "wood = 3.5, textiles = --"
        stated = stated.partition(label)[2].replace("--", "0")
    numbers = [float(n) * scale for n in re.findall(NUMBER, stated)]
    if "middle of" in default.remark:  # the table gives only a range
        if default.usual != pytest.approx(tuple(numbers[:2])) or default.value != pytest.approx(sum(numbers[:2]) / 2):
            yield "range"
    elif abs(default.value) != pytest.approx(numbers[0], rel=1e-9):
        yield "value"
    if default.range_read_in.startswith("EFDB") and len(numbers) < 2 and "±" not in text and "+" not in text:
        yield "range"
    cited = re.search(r"Tables? ([\w.-]*\w)", default.table)
    if record["Table"] and not (
        cited and cited[1].casefold() in f"{record['Table']} {record['Source of data']}".casefold()
    ):
        yield "table"
    if default.edition[:4] not in record["Type of parameter"]:
        yield "edition"
    names = [default.quantity, default.item]
    names += [
        name for setting, held in default.holds_for.items() if setting is not Setting.TEMPERATURE for name in held
    ]
    if temperatures := default.holds_for.get(Setting.TEMPERATURE):
        names.append(" to ".join(dict.fromkeys([temperatures[0], temperatures[-1]])) + " C")
    for name in names:
        pattern = words.get(f"{default.quantity}: {name}") or words.get(name)
        if not (re.search(pattern, text, re.IGNORECASE) if pattern else name.casefold() in text):
            yield name


@pytest.mark.parametrize("sector", SECTORS)
def test_a_default_is_that_of_its_record(sector, records):
    words, wrong = wording(sector), {}
    for default in [d for d in DEFAULTS if d.sector == sector and d.read_in.startswith("EFDB")]:
        if found := list(faults(default, records[default.read_in.removeprefix("EFDB ")], words)):
            wrong[default.quantity, default.item, default.read_in] = found
    assert wrong == {}


def test_the_record_of_another_fuel_or_gas_would_not_pass(records):
    (default,) = all_defaults()["residential CH4", "Natural gas"]
    assert list(faults(default, records["118182"], wording("fuels"))) == []
    assert list(faults(default, records["118236"], wording("fuels"))) == ["value", "residential CH4"]
    assert "Natural gas" in faults(default, records["118181"], wording("fuels"))
