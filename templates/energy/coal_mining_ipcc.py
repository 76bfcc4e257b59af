"""The rows of coal mining on the IPCC basis."""

from ghgxl.templates.declare import YEAR, Row, Sheet
from ghgxl.templates.declare.conditions import all_of, any_of, is_blank
from ghgxl.templates.energy.wide_ranges import check_middles
from ghgxl.udfs.energy.abandoned_mines import ABANDONED_MINES_CH4, CLOSED_IN
from ghgxl.udfs.energy.coal_mining import COAL_MINING_CH4, MINE_FLARING_CO2


def mines(sheet: Sheet) -> None:
    density = sheet.factor("Density of CH4", ipcc=("mine gas", "Density of CH4"))
    underground, surface = (
        sheet.activity(f"{kind} coal", "kt", hint="Raw coal") for kind in ("Underground", "Surface")
    )
    recovered = sheet.reported("CH4 recovered", "kt", "CH4", hint="Used or flared, at working underground mines")
    for name, coal, deducted, code in (
        ("Underground mining", underground, recovered, "1B1ai1"),
        ("Post-mining, underground coal", underground, 0, "1B1ai2"),
        ("Surface mining", surface, 0, "1B1aii1"),
        ("Post-mining, surface coal", surface, 0, "1B1aii2"),
    ):
        factor = sheet.factor(f"{name}: factor", ipcc=("coal mining CH4", name))
        sheet.emission(name, "CH4", COAL_MINING_CH4(coal, factor, deducted, density), code=code)
    sheet.warn(
        "No recovery of CH4 was assumed",
        all_of(underground > 0, is_blank(recovered)),
        "Gassy mines can recover much of their CH4. Enter the CH4 that is used or flared, or NO if there is none.",
        about=recovered,
    )
    _flares(sheet, recovered)
    _abandoned(sheet, density)


def _flares(sheet: Sheet, recovered: Row) -> None:
    flared = sheet.activity("CH4 flared", "kt", gas="CH4", hint="The part of the CH4 recovered that is not used")
    dre = sheet.factor("Destruction efficiency of flares", ipcc=("mine gas", "Share burned in flares"))
    sheet.emission("CO2 from flares", "CO2", MINE_FLARING_CO2(flared, dre), code="1B1ai4")
    sheet.emission("Unburned in flares", "CH4", flared * (1 - dre), code="1B1ai4")
    sheet.forbid(
        "More CH4 is flared than is recovered",
        flared > recovered * 1.001,
        "CH4 recovered includes what is flared.",
        amount=flared - recovered,
        unit="kt CH4",
    )


def _abandoned(sheet: Sheet, density: Row) -> None:
    shares, too_early = {}, []
    for closed in CLOSED_IN.choices():
        name = f"Mines closed {closed}"
        count = sheet.activity(name, "mines", hint="Underground, closed by that year, and not flooded", level=True)
        gassy = sheet.factor(f"{name}: gassy share", ipcc=("gassy mines", closed))
        emitted = ABANDONED_MINES_CH4(count, gassy, closed, YEAR, density)
        shares[sheet.emission(f"{name}: CH4", "CH4", emitted, code="1B1ai3")] = gassy
        too_early.append(all_of(count > 0, int(closed.removeprefix("since ")[:4]) > YEAR))
    sheet.forbid("Mines are counted before they closed", any_of(too_early), "Enter NO for those years.")
    remedy = "Enter the share of each interval's mines that were gassy. The column Usual range has the IPCC's limits."
    check_middles(sheet, "The share of gassy mines is only the middle of a wide range", remedy, shares)
