"""Section 4.18."""

from ghgxl.templates.declare import Sheet
from ghgxl.templates.editions import Chapter, chapter
from ghgxl.templates.editions.shared.results import result_tables
from ghgxl.templates.ippu.iron_steel import iron_steel


@chapter(iron_steel)
def tables(sheet: Sheet, us: Chapter) -> None:
    """The report does not print all the inputs of its carbon balances, so their results are typed in. They include the
    CO2 from direct reduced iron, which has no row of its own.
    """
    iron_steel(sheet)
    coke_title, title = "CO2 emissions from metallurgical coke production", "emissions from iron and steel production"
    result_tables(us, sheet["Coke production"], coke_title, "4-79", "4-80", reported_in="kt")
    co2e, mass = us.table("4-81", f"CO2 {title}"), us.table("4-82", f"CO2 {title}")
    mass["Sinter Production"], mass["Pellet Production"] = sheet["Sinter, CO2"], sheet["Pellets, CO2"]
    for label in ("Iron Production", "Steel Production", "Other Activities"):
        mass.report(label, sheet[label.capitalize()])
    mass.add_up()
    co2e.convert_from(mass)
    us.table("4-83", f"CH4 {title}")["Sinter Production"] = sheet["Sinter, CH4"]
    us.table("4-84", f"CH4 {title}", plus_below=0.5)["Sinter Production"] = sheet["Sinter, CH4"]
    us.table("4-86", "Materials in metallurgical coke production")
    us.table("4-87", "Gases in metallurgical coke production")
    materials = us.table("4-91", "Materials in iron and steel production")
    us.table("4-92", "Fuels in iron and steel production")
    for label, product in (("Sinter Production", "sinter"), ("Pellet Production", "pellets")):
        us.spread(materials.fill(label, sheet[f"{product.capitalize()} produced"]), "normal", 10, "Section 4.18")
        us.spread(sheet[f"CO2 factor for {product}"], "normal", 25, "Section 4.18")

    remark = "The carbon balances are typed in, so their inputs cannot be varied. The table centers on 39.7 MMT."
    us.published_range("4-93", sheet.co2e("CO2"), 2022, -19, 19, remark)
    us.published_range("4-93", sheet.co2e("CH4"), 2022, -20, 21, "No uncertainty is stated for the CH4 factor.")
    us.does_not_follow(
        "Coke production in 2022 is 2,954 kt of CO2 in Table 4-80. A carbon balance of Tables 4-85 to 4-87 gives about "
        "2,730 kt, with customary heat contents. The rounding of the carbon in coking coal, 0.75, can explain that."
    )
    us.erratum("The text has 37,713 kt for iron and steel in 2022; Table 4-82 and the sum of its rows have 37,718.")
    us.erratum("Table 4-93 has 39.7 MMT for a total of 40.7, and its bounds fit 41.7.")
    us.erratum("The 11% fall in pig iron is measured from 2021, not from 2020 as stated; since 2020 it rose by 8%.")
    us.erratum("The title of Table 4-89 names pig iron, but the table has only sinter.")
    us.erratum("Tar and breeze are shares of coking coal in Table 4-86, but of coke in the text on uncertainty.")
