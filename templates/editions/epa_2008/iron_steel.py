"""Section 4.13."""

from ghgxl.templates.declare import Sheet
from ghgxl.templates.editions import Chapter, chapter
from ghgxl.templates.editions.shared.results import NO_INPUTS_STATED
from ghgxl.templates.ippu.iron_steel import iron_steel

_COKE_MATERIALS = ("Coking coal used", "Coke produced", "Coke breeze produced", "Coal tar produced")
_COKE_GASES = (
    "Coke oven gas leaving the ovens",
    "Natural gas burned in coke ovens",
    "Blast furnace gas burned in coke ovens",
)
_TITLE = "emissions from iron and steel production"


@chapter(iron_steel)
def tables(sheet: Sheet, us: Chapter) -> None:
    """The report does not print all the inputs for iron, steel and other activities, so those results are typed in."""
    iron_steel(sheet, methane_from=("sinter", "pig iron", "coke"))
    _coke(sheet, us)
    co2e, mass = us.table("4-51", f"CO2 {_TITLE}"), us.table("4-52", f"CO2 {_TITLE}")
    mass["Sinter Production"] = sheet["Sinter, CO2"]
    for label in ("Iron Production", "Steel Production", "Other Activities"):
        mass.report(label, sheet[label.capitalize()])
    mass.add_up()
    co2e.convert_from(mass)
    _methane(sheet, us)
    materials = us.table("4-61", "Materials in iron and steel production")
    materials.fill("Sinter Production / Sinter Production", sheet["Sinter produced"])
    materials.fill("Pig Iron Production / Pig Iron Production", sheet["Pig iron produced"])
    us.table("4-62", "Fuels in iron and steel production")

    for row, lower, upper in (
        (us.tables["4-49"]["CO2"], -47, 289),
        (us.tables["4-49"]["CH4"], -21, 23),
        (co2e["Total"], -2, 20),
        (us.tables["4-53"]["Total"], -21, 22),
    ):
        us.published_range("4-63", row, 2008, lower, upper, NO_INPUTS_STATED)
    us.does_not_follow(
        "Steel production in 2008 is 7,594 kt of CO2 in Table 4-52. A carbon balance of Tables 4-59, 4-61 and 4-62 "
        "gives about 7,400 kt, with customary heat contents and all direct reduced iron charged to steel furnaces. "
        "Other years fall short by up to 4%. The pig iron charged to electric furnaces is not printed."
    )
    us.does_not_follow(
        "Other activities would come out 18 to 882 kt higher than Table 4-52 from the gas burned in Table 4-62, with "
        "back-solved heat contents. The cause is probably gas sales, which are not printed."
    )
    us.erratum("Breeze and tar are shares of coke in Table 4-56, but of coking coal in the text.")
    us.erratum("The text's ranges (coke 1.3 to 9.3 MMT, iron and steel up to 76.3) are not those of Table 4-63.")
    us.erratum("The text's total crude steel of 58,191,000 tons is electric furnace steel alone, in short tons.")
    us.erratum("Table 4-53 has 1.0 MMT for iron in 1990, where 44.7 kt of CH4 make 0.94.")
    us.erratum("Table 4-54 has 0.7 and 0.4 kt for sinter in 2000 and 2008, where its inputs give 0.755 and 0.455.")
    us.erratum("Table 4-62 has a negative use of natural gas in basic oxygen furnaces in 2008.")


def _coke(sheet: Sheet, us: Chapter) -> None:
    title = "CO2 and CH4 emissions from metallurgical coke production"
    co2e, mass = us.table("4-49", title), us.table("4-50", title)
    mass["CO2"], mass["CH4"] = sheet["Coke production"], sheet["Coke, CH4"]
    co2e.convert_from(mass)
    co2e.add_up()
    us.enter(sheet["Carbon in coking coal"], 0.73, "Table 4-55")
    for number, what, names in (("4-56", "Materials", _COKE_MATERIALS), ("4-57", "Gases", _COKE_GASES)):
        table = us.table(number, f"{what} in metallurgical coke production")
        for label, name in zip(table, names, strict=True):
            table.fill(label, sheet[name])
    fits = "a customary value, with which Table 4-50 comes out"
    for gas, heat in (("coke oven gas", 500), ("blast furnace gas", 90), ("natural gas", 1027)):
        us.enter(sheet[f"Heat content of {gas}"], heat, fits, back_solved=True)
    us.enter(sheet["Carbon in natural gas"], 13.715, f"14.47 kg C/MMBtu, {fits}", back_solved=True)


def _methane(sheet: Sheet, us: Chapter) -> None:
    co2e, mass = us.table("4-53", f"CH4 {_TITLE}"), us.table("4-54", f"CH4 {_TITLE}")
    mass["Sinter Production"], mass["Iron Production"] = sheet["Sinter, CH4"], sheet["Pig iron, CH4"]
    mass.add_up()
    co2e.convert_from(mass)
    cut = "Production times 0.07 kg/t gives 0.755 and 0.455 kt, which the report prints rounded down."
    mass.explain("Sinter Production", cut, within=0.06, years=(2000, 2008))
    co2e.explain("Iron Production", "Table 4-54's 44.7 kt times 21 is 0.94 MMT.", within=0.07, years=(1990,))
