"""Section 5.3."""

from ghgxl.templates.agriculture.rice import rice, seasonal_factor
from ghgxl.templates.declare import Sheet, convert, total
from ghgxl.templates.editions import Chapter, chapter
from ghgxl.templates.editions.shared.rice import AREAS_UNSTATED, harvests, measured_spread
from ghgxl.udfs.agriculture.rice import PER_HA, RICE_EF_WINTER, SEASONAL_EFS, WINTER_FLOODED_SHARE
from ghgxl.workbooks.inventory.structure import CO2E_UNIT


@chapter(rice)
def tables(sheet: Sheet, us: Chapter) -> None:
    """The emissions are those of Table 5-11, as reported, because the report's totals use them. The method that the
    section describes is area times a seasonal factor, and ends in 2013. It is worked here for comparison, outside the
    totals.
    """
    seasonal = {crop: seasonal_factor(sheet, crop) for crop in SEASONAL_EFS.choices()}
    for crop, row in seasonal.items():
        measured_spread(us, row, SEASONAL_EFS[crop], SEASONAL_EFS[crop].usual, "Section 5.3")
    flooded = sheet.factor("Share of California flooded in winter", WINTER_FLOODED_SHARE)
    us.spread(flooded, "normal", 20, "Section 5.3, which names no distribution")
    primary, ratoon, *winter = seasonal.values()
    california = sheet.calculation("Seasonal factor: California", RICE_EF_WINTER(flooded, *winter), PER_HA)
    areas = us.table("5-12", "Rice area harvested")
    tonnes = harvests(sheet, areas, {"Primary": primary, "Ratoon": ratoon, "California": california})
    us.table("5-13", "Ratooned area as a share of the primary area")
    by_area = sheet.calculation("CH4 by area, for comparison", total(tonnes.values()), "t", gas="CH4")
    in_co2e = sheet.calculation(
        "CH4 by area in CO2e, for comparison", convert(by_area, CO2E_UNIT), CO2E_UNIT, gas="CH4"
    )
    # The areas end in 2013. Their formulas run on, so that those of 2014 can be entered.
    for label in areas:
        areas[label].years = None

    co2e, mass = (us.table(number, "CH4 emissions from rice cultivation") for number in ("5-10", "5-11"))
    for state in mass:
        if state != "Total":
            mass.report(state, sheet.emission(f"CH4 from {state}", "CH4", "NE"))
    mass["Total"] = sheet.mass("CH4")
    co2e.convert_from(mass)

    us.published_range("5-17", in_co2e, 2013, -50, 91, f"For the estimate by area, not Table 5-10. {AREAS_UNSTATED}")
    us.does_not_follow(
        "Table 5-11 does not follow from the printed areas and factors. For 2013 it has 488 kt of CH4, where they give "
        "the 332 kt (8.3 MMT CO2e) that the text quotes."
    )
    us.erratum("The printed areas and factors give 332 kt for 2013, against the 488 kt behind Tables 5-10 and 5-11.")
    us.erratum("Box 5-1 gives 7.2 MMT for the 1996 IPCC factor; the printed area at 250 kg/ha gives 7.1.")
    us.erratum('The change in Arkansas for 2012 is 20.3 kt of CH4 or 0.5 MMT CO2e, not "21 kt C" or 0.4 MMT.')
    us.erratum('Table 5-11 defines "+" as under 0.5 kt, yet prints 0.2 and 0.3.')
