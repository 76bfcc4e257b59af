"""A small workbook in the shape of the Common Reporting Tables. Its figures were worked by hand."""

import xlsxwriter

HEADER = "GREENHOUSE GAS SOURCE AND SINK CATEGORIES"
# In kt CO2e by AR5, at a scale of 1.
ENERGY = 4100 + 0.1 * 28 + 0.02 * 265
INDUSTRY = 500 + 90 + 10 * 1.3
AGRICULTURE = 12.5 * 28
LAND = -800


def _tables(k):
    def scaled(*figures):
        return [figure * k if isinstance(figure, int | float) else figure for figure in figures]

    def with_total(label, co2, ch4, n2o, *more):
        number = [figure if isinstance(figure, int | float) else 0 for figure in (co2, ch4, n2o, *more)]
        return [label, *scaled(co2, ch4, n2o, *more), k * (sum(number) + 27 * number[1] + 264 * number[2])]

    def fuel(label, terajoules, co2, ch4, n2o, factors=True):
        implied = [co2 / terajoules * 1e3, ch4 / terajoules * 1e6, n2o / terajoules * 1e6] if factors else [None] * 3
        return [label, terajoules * k, "NCV", *implied, *scaled(co2, ch4, n2o)]

    def fuels(label):
        return [
            fuel(label, 61_000, 4100, 0.1, 0.02, factors=False),
            fuel("Liquid fuels", 10_000, 750, 0.03, 0.006),
            ["Solid fuels", *["NO"] * 8],
            fuel("Gaseous fuels (6)", 50_000, 3350, 0.05, 0.01),
            fuel("Biomass (3)", 1000, 110, 0.02, 0.004),
        ]

    def in_co2e(label, co2=None, ch4=None, n2o=None, hfcs=None):
        return [label, *scaled(co2, ch4, n2o, hfcs), k * sum(figure or 0 for figure in (co2, ch4, n2o, hfcs))]

    sector = [
        [HEADER, "CO2", "CH4", "N2O", "Total GHG _x000d_\nemissions (1)"],
        [None, "(kt)", None, None, "CO2 equivalents (kt)"],
    ]
    energy = ["Total Energy", "1.A. Fuel combustion activities", "1.A.1. Energy industries"]
    energy += ["1.A.1.a.  Public electricity and heat production (7)"]
    return {
        "Table1": [
            *sector,
            *(with_total(label, 4100, 0.1, 0.02) for label in energy),
            ["1.A.1.b. Petroleum refining", "IE", "IE", "IE", "IE"],
            ["Memo items: (3)"],
            with_total("1.D.3. CO2 emissions from biomass", 110, None, None),
        ],
        "Table1.A(a)s1": [
            [HEADER, "AGGREGATE ACTIVITY DATA", None, "IMPLIED EMISSION FACTORS", None, None, "EMISSIONS"],
            [None, "Consumption", None, "CO2 (1)", "CH4", "N2O", "CO2 (2,3)", "CH4", "N2O"],
            [None, "(TJ)", "NCV/GCV (5)", "(t/TJ)", "(kg/TJ)", None, "(kt)"],
            *fuels("1.A. Fuel combustion"),
            *fuels("1.A.1. Energy industries"),
            *fuels("1.A.1.a. Public electricity and heat production"),
        ],
        "Table2(I)": [
            [HEADER, "CO2", "CH4", "N2O", "HFCs (1)", "Total GHG emissions (2)"],
            [None, "(kt)", None, None, "CO2 equivalent (kt)", "CO2 equivalents (kt)"],
            with_total("2. Total industrial processes", 590, "NA,NO", "NO", 13),
            with_total("2.A. Mineral industry", 500, None, None, None),
            with_total("2.A.1. Cement production", 500, None, None, None),
            with_total("2.C. Metal industry", 90, "NA", None, None),
            with_total("2.C.1. Iron and steel production", 90, "NA", None, None),
            with_total("2.F. Product uses as substitutes for ODS", None, None, None, 13),
            with_total("2.F.1. Refrigeration and air conditioning", None, None, None, 13),
        ],
        "Table2(I).A-H": [
            [HEADER, "ACTIVITY DATA", None, "IMPLIED EMISSION FACTORS (1)", "EMISSIONS (2)", "RECOVERY/CAPTURE"],
            [None, "Production/Consumption quantity", None, "CO2", "CO2", "CO2 fossil"],
            [None, "Description (5)", "(kt)", "(t/t)", "(kt)", "(kt)"],
            ["2.A. Mineral industry", None, None, None, 500 * k],
            ["2.A.1. Cement production", "Clinker production", 1000 * k, 0.52, 500 * k, -20 * k],
            ["2.C. Metal industry", None, None, None, 90 * k],
            ["2.C.1. Iron and steel production", None, None, None, 90 * k],
            ["2.C.1.a. Steel", "Steel production", 1000 * k, 0.06, 60 * k, "NO"],
            ["2.C.1.f. Other (please specify)", None, None, None, 30 * k],
            ["Foundries", "Castings", "C", "C", 30 * k, "NO"],
        ],
        "Table2(II)": [
            [HEADER, "HFC-32", "HFC-134a"],
            [None, "(t)"],
            *(
                [label, "NO", 10 * k]
                for label in ("2. Total actual emissions", "2.F. Product uses", "2.F.1. Refrigeration")
            ),
        ],
        "Table3": [
            *sector,
            with_total("3. Total agriculture", None, 12.5, "NE"),
            with_total("3.A. Enteric fermentation", None, 12.5, None),
            with_total("3.A.1. Cattle", None, 12, None),
            with_total("3.A.1.a. Dairy cattle", None, 12, None),
            with_total("3.A.2. Sheep", None, 0.5, None),
            ["3.E. Prescribed burning of savannahs", None, "NE", "NE", "NE"],
        ],
        "Table3.A": [
            [HEADER, "ACTIVITY DATA AND OTHER RELATED INFORMATION", "IMPLIED EMISSION FACTORS", "EMISSIONS"],
            [None, "Population size (1)", "CH4", "CH4"],
            [None, "(1000s)", "(kg CH4/head/yr)", "(kt)"],
            ["3.A.1. Cattle", 100 * k, 120, 12 * k],
            ["Option A:"],
            ["3.A.1.a. Dairy cattle", str(100 * k), 120, 12 * k],
            ["3.A.2. Sheep", 10 * k, 50, 0.5 * k],
        ],
        "Table4": [
            *sector,
            *(with_total(label, LAND, "NO", "NO") for label in ("4. Total LULUCF", "4.G. Wood products")),
        ],
        "Summary2": [
            [HEADER, "CO2 (1)", "CH4", "N2O", "HFCs", "Total"],
            [None, "CO2 equivalents (kt)"],
            in_co2e("Total (net emissions) (1)", 3890, 352.8, 5.3, 13),
            in_co2e("1. Energy", 4100, 2.8, 5.3),
            in_co2e("2. Industrial processes and product use", 590, hfcs=13),
            in_co2e("3. Agriculture", ch4=350),
            in_co2e("4. Land use, land-use change and forestry", LAND),
        ],
    }


def write_tables_of(path, year=2023, scale=1, party="Ruritania", edit=None):
    """`edit` may change the rows, which it gets by sheet. The labels stand in column B, from row 8."""
    tables = _tables(scale)
    if edit:
        edit(tables)
    with xlsxwriter.Workbook(path) as file:
        for name, rows in tables.items():
            sheet = file.add_worksheet(name)
            sheet.write_column(0, len(rows[0]) + 2, [str(year), "A submission", party])
            for number, row in enumerate([*rows, ["(1) A footnote."]], 7):
                sheet.write_row(number, 1, row)
    return path


def row(tables, sheet, label, which=0):
    return [found for found in tables[sheet] if found[0] and found[0].startswith(label)][which]
