import pytest
from pytest import approx

from ghgxl.addin.help.manual import near_names
from ghgxl.templates.declare.sheet import Sheet
from ghgxl.templates.declare.units import has_gwp
from ghgxl.udfs import CO2E, GWP, InputError
from ghgxl.udfs.common.gases import BLENDS, WITHOUT_GWP, composition, gas_named, is_ozone_depleting, names_another_gas
from ghgxl.udfs.common.gases.names import NAMES
from ghgxl.workbooks.inventory.gas_groups import group_of

# EPA, Emission Factors Hub 2025, Table 12: AR5, counting only HFCs and PFCs.
HUB = """
401A=18 401B=15 401C=21 402A=1902 402B=1205 403B=3471 404A=3943 406A=0 407A=1923 407B=2547 407C=1624 407D=1487
408A=2430 409A=0 410A=1924 410B=2048 411A=15 411B=4 414A=0 414B=0 417A=2127 422A=2847 422D=2473 424A=3104 426A=1371
428A=3417 434A=3075 507A=3985 508A=11607 508B=11698
"""
# The Hub's 3,104 for R-424A is a misprint. Its own composition gives 0.505 * 3170 + 0.47 * 1300.
PRINTED = dict(entry.split("=") for entry in HUB.split()) | {"424A": 2212}


@pytest.mark.parametrize(("number", "printed"), PRINTED.items())
def test_blends_have_the_hfcs_and_pfcs_that_epa_counts(number, printed):
    parts = composition(f"R-{number}")
    counted = sum(share * GWP(gas) for gas, share in parts.items() if group_of(gas) in ("HFCs", "PFCs"))
    assert counted == approx(float(printed), abs=0.501)
    if not is_ozone_depleting(f"R-{number}"):
        assert GWP(f"R-{number}") == approx(float(printed), abs=0.501)


def test_every_blend_is_made_up_wholly_of_known_gases():
    for blend in BLENDS:
        parts = composition(blend)
        assert sum(parts.values()) == approx(1, abs=1e-12), blend
        assert all(has_gwp(gas) != (gas in WITHOUT_GWP) for gas in parts), blend
    assert composition("R-405A")["HFC-152a"] == 0.07
    assert composition("R-500")["HFC-152a"] == 0.262


@pytest.mark.parametrize(
    ("gas", "gwp_set", "expected"),
    [
        ("R-134a", "AR4", 1430),
        ("r22", "AR4", 1810),
        ("R-744", "SAR", 1),
        ("R-14", "AR5", 6630),
        ("HFC-41", "AR4", 92),
        ("R-410A", "AR4", 2087.5),
        ("R-408A", "AR4", 0.47 * 1810 + 0.46 * 4470 + 0.07 * 3500),
        ("R-513A", "AR4", 0.44 * 1430 + 0.56 * 0.31),
        ("R-513A", "AR6", 0.44 * 1530 + 0.56 * 0.501),
        ("R-1234ze", "AR6", 1.37),
        ("CH4 fossil", "AR6", 29.8),
        ("CH4 non-fossil", "AR6", 27),
        ("CH4 fossil", "AR5", 30),
        ("CH4 fossil", "AR4", 25),
    ],
)
def test_refrigerants_blends_and_kinds_of_methane(gas, gwp_set, expected):
    assert CO2E(2, gas, gwp_set) == approx(2 * expected)


@pytest.mark.parametrize(("gas", "gwp_set"), [("R-502", "SAR"), ("R-505", "AR5"), ("R-1234yf", "AR4")])
def test_what_a_set_lacks_is_not_counted_as_zero(gas, gwp_set):
    with pytest.raises(InputError) as fault:
        GWP(gas, gwp_set)
    assert fault.value.code == "#N/A"


@pytest.mark.parametrize("gas", ["R-290", "R-717", "R-436A"])
def test_a_refrigerant_without_a_gwp_is_refused_as_such(gas):
    with pytest.raises(InputError, match="inventories do not count it"):
        GWP(gas)


def test_no_spelling_stands_for_two_gases():
    assert [spelling for spelling, name in NAMES.items() if gas_named(spelling) != name] == []
    assert gas_named("HFC-12") is None  # not CFC-12, though the number is the same


def test_ozone_depleting_gases():
    gases = ["R-22", "CFC-12", "Halon-1301", "CCl4", "R-502", "R-410A", "HFC-23", "R-1233zd(E)", "CH4", "HFCs"]
    assert [gas for gas in gases if is_ozone_depleting(gas)] == gases[:5]


def test_groups():
    gases = ["CH4 fossil", "CH4 non-fossil", "HFO-1234yf", "HCFO-1233zd(E)"]
    assert list(map(group_of, gases)) == ["CH4", "CH4", "Other", "Other"]
    assert not has_gwp("R-410A")  # a sheet must split it into its gases


@pytest.mark.parametrize(
    "args", [("HFC-135",), ("R-407Z",), ("methanol",), ("SF5",), ("CH4 fosil",), ("CH4", "AR7"), ("CH4", "TAR")]
)
def test_no_other_gas_or_set_is_offered(args):
    with pytest.raises(InputError) as fault:
        GWP(*args)
    assert "Did you mean" not in str(fault.value)


@pytest.mark.parametrize(
    ("typed", "candidate", "differs"),
    [
        ("Refrigeration, HFC-32: new charge", "Refrigeration, HFC-134a: new charge", True),
        ("HFC-134", "HFC-134a", True),
        ("R-407Z", "R-407C", True),
        ("Chillers, 410A", "Chillers, R-404A", True),
        ("AR7", "AR5", True),
        ("TAR", "SAR", True),
        ("Own GWP of C₂F₆", "Own GWP of CF4", True),
        ("CH4 non-fossil", "CH4 fossil", True),
        ("R-1234ze(Z)", "R-1234ze(E)", True),
        ("Sinter, methane", "Sinter, CO2", True),
        ("NOx", "SO2", True),
        ("Refrigration, R134a", "Refrigeration, HFC-134a", False),
        ("Sintr, methane", "Sinter, CH4", False),
        ("CEMENT_C02", "CEMENT_CO2", False),
        ("AMONIA_CO2", "AMMONIA_CO2", False),
        ("Clinkr", "Clinker", False),
    ],
)
def test_texts_that_differ_in_a_gas(typed, candidate, differs):
    assert names_another_gas(typed, candidate) is differs


def test_a_function_for_another_gas_is_not_offered():
    assert "LANDFILL_CH4" not in near_names("LANDFILL_N2O")
    assert "LANDFILL_CH4" in near_names("LANDFIL_CH4")


def test_a_sheet_does_not_count_fossil_methane_again_as_methane():
    sheet = Sheet("vents", "Vents", "1B2", "Vents")
    vented = sheet.activity("Vented", "kt")
    plain = [sheet.emission(name, "CH4", vented) for name in ("First", "Second")]
    sheet.emission("Third", "CH4 fossil", vented)
    sheet.finish()
    assert [row.name for row in sheet.mass("CH4").formula.args] == [row.name for row in plain]
