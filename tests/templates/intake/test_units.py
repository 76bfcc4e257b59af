import pint
import pytest
from pytest import approx

from ghgxl.templates.intake.units import conversion

KILOTONNE = (
    "10^3 t|10³ t|10**3 t|1e3 t|'000 t|000 tonnes|000s t|1 000 t|1000t|x1000 t|t x 1000|THS_T|tonnes (thousands)|"
    "thousands of tonnes|kt/a|kt a-1|kt yr⁻¹|kt per annum|kt p.a.|Gg/year|kilotonnes"
)


@pytest.mark.parametrize(
    ("given", "wanted", "gas", "factor"),
    [
        ("metric tonnes", "kt", "", 0.001),
        ("Million Metric Tons", "kt", "", 1000),
        ("tCO2", "kt", "CO2", 0.001),
        ("ktCO₂e", "MMT CO2e", "HFCs", 0.001),
        ("Gg CO2 Eq.", "MMT CO2e", "CH4", 0.001),
        ("kg CO2 per tonne", "t CO2/t", "", 0.001),
        ("lb/short ton", "kg N2O/t", "", 0.5),
        ("1,000 head", "head", "", 1000),
        ("acres", "ha", "", 0.404687),
        ("kg/head/day", "kg/head/yr", "", 365),
        *[(unit, "t", "", 1000) for unit in KILOTONNE.split("|")],
        ("Mio. t", "kt", "", 1000),
        ("thousand short tons", "kt", "", 0.90718474),
        ("million lb", "kt", "", 0.45359237),
        ("million head", "head", "", 1e6),
        ("1000 An", "head", "", 1000),
        ("thousands", "people", "", 1000),
        ("million persons", "people", "", 1e6),
        ("Mcf", "million ft3", "", 0.001),
        ("kg N2O-N ha-1 yr-1", "kg N2O-N/ha", "", 1),
        ("10^6 m³", "1000 m3", "", 1000),
        ("g per capita per day", "kg/person/yr", "", 0.365),
    ],
)
def test_a_unit_as_people_write_it(given, wanted, gas, factor):
    assert conversion(given, wanted, gas) == approx(factor, rel=1e-5)


def test_sizes_agree_with_pint():
    registry = pint.UnitRegistry()
    theirs = {"long tons": "long_ton", "US gallons": "gallon", "barrels": "oil_barrel", "therms": "therm"}
    theirs |= {"ktoe": "1000 toe", "Bcf": "1e9 ft**3", "MMBtu": "1e6 Btu", "sq km": "km**2", "cubic feet": "ft**3"}
    theirs["acre"] = "43560 * survey_foot**2"  # which acre pint means depends on its version
    groups = {"kg": "long tons|lb|Tg|Pg", "L": "US gallons|barrels|Bcf|cubic feet", "hectare": "acre|sq km"}
    groups |= {"GJ": "therms|ktoe|MMBtu|TWh|kWh|EJ|kJ|Btu|gigawatt_hour"}
    for wanted, units in groups.items():
        for unit in units.split("|"):
            size = registry.Quantity(1.0) * registry(theirs.get(unit, unit))
            assert conversion(unit, wanted) == approx(size.to(wanted).magnitude, rel=1e-6), unit


@pytest.mark.parametrize(
    ("given", "wanted", "gas"),
    [
        ("kt", "MMT CO2e", "CH4"),
        ("kt N", "kt", "N2O"),
        ("kt", "kt C", ""),
        ("t/day", "kt", ""),
        ("MTCO2e", "MMT CO2e", ""),
        ("kt CO2e", "kt", "N2O"),
        ("kt C", "kt", "CO2"),
        ("kt", "MMT C", "CO2"),
        ("kg N2O/kg N", "t N2O-N/t N", ""),
        ("%", "head", ""),
        ("thousand", "kt", ""),
        ("kt 60%", "kt", ""),
        ("$/t", "1/t", ""),
        ("MBtu", "billion Btu", ""),
        ("mg/kg", "g/kg", ""),
        ("TJ (NCV)", "billion Btu", ""),
    ],
)
def test_another_substance_or_dimension_is_refused(given, wanted, gas):
    with pytest.raises(ValueError, match="the unit"):
        conversion(given, wanted, gas)
