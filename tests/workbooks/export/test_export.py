"""Converting workbooks as analysts make them. 100 t of clinker at 0.5 t/t and 2% dust is 51 t; CH4 is 28 in AR5."""

import re
import zipfile
from unittest import mock

import pytest
import xlsxwriter
from pytest import approx

from ghgxl.addin.forms.lambdas import State, lambda_formula, library, stored_lambdas
from ghgxl.cli.main import main
from ghgxl.engine.book import Cell
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.xlsx import Changes, read_book, write_changed
from ghgxl.udfs import CEMENT_CO2, FUNCTIONS, GWP
from ghgxl.workbooks.export import FORMS, export
from support.iron import iron_values
from support.libreoffice import recalculated
from support.ooxml import check_package

RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
RESULTS = {
    "CEMENT_CO2(A1,B1)": 51,
    "102/cement_co2( 100 , 0.5 )": 2,
    "CEMENT_CO2(A1*2,50%,)^2": 102**2,
    "CO2E(CEMENT_CO2(output,EF_CLINKER(56.08/44.01/2)),C1)": 51 * 28,
    'CO2E(1+CEMENT_CO2(A1,B1),"CO2")': 52,
    "CEMENT_CO2(SUM(A1:A2),INDEX(B1:B2,1))": 153,
    "CEMENT_CO2(A3)": "NO",
    "N(GWP(C1))+ISNUMBER(GWP(C1))": 29,
    "kiln+methane": 79,
    '"GWP(A1), "&GWP(C1)': "GWP(A1), 28",
    "SUMPRODUCT(CEMENT_CO2(A1:A2,0.5))": 153,
    "SUM(GWP(C1:C2))": 28 + 265,
}


def workbook(path, formulas=(), names=None, values=None, more=lambda book, sheet: None):
    """Inputs are in A1:C3, and `formulas` go down column E."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Plant")
        inputs = {"A1": 100, "A2": 200, "A3": "NO", "B1": 0.5, "B2": 0.5, "C1": "CH4", "C2": "N2O"}
        for address, value in (inputs | (values or {})).items():
            sheet.write(address, value)
        for row, formula in enumerate(formulas):
            sheet.write_formula(row, 4, formula, None, "")
        for name, formula in (names or {}).items():
            book.define_name(name, formula)
        more(book, sheet)
    return path


def parts(path):
    with zipfile.ZipFile(path) as package:
        return {part: package.read(part) for part in package.namelist()}


def edit(path, part, old, new):
    xml, count = re.subn(old, new, parts(path)[part].decode())
    assert count
    write_changed(path, path, Changes(parts={part: xml.encode()}))


def link(path, *targets):
    """Add links to other files, as Excel stores them."""
    for number, target in enumerate(targets, 1):
        part = f"externalLinks/externalLink{number}.xml"
        book = f'<externalLink xmlns:r="{RELATIONSHIPS}"><externalBook r:id="rId1"/></externalLink>'
        related = (
            f'<Relationship Id="rId1" Type="{RELATIONSHIPS}/externalLinkPath" Target="{target}" TargetMode="External"/>'
        )
        new = {
            f"xl/{part}": book,
            f"xl/externalLinks/_rels/externalLink{number}.xml.rels": f"<Relationships>{related}</Relationships>",
        }
        write_changed(path, path, Changes(parts={name: xml.encode() for name, xml in new.items()}))
        edit(path, "[Content_Types].xml", "(?=</Types>)", f'<Override PartName="/xl/{part}" ContentType="link"/>')
        entry = f'<Relationship Id="link{number}" Type="{RELATIONSHIPS}/externalLink" Target="{part}"/>'
        edit(path, "xl/_rels/workbook.xml.rels", "(?=</Relationships>)", entry)
    listed = "".join(f'<externalReference r:id="link{number + 1}"/>' for number in range(len(targets)))
    edit(path, "xl/workbook.xml", "(?<=</sheets>)", f"<externalReferences>{listed}</externalReferences>")


def column(book, count):
    return [book.value(Cell("Plant", row + 1, 5)) for row in range(count)]


@pytest.fixture
def source(tmp_path):
    return tmp_path / "plant.xlsx"


@pytest.fixture
def target(tmp_path):
    return tmp_path / "out.xlsx"


@pytest.fixture
def plant(source):
    names = {"output": "=Plant!$A$1", "kiln": "=CEMENT_CO2(Plant!$A$1,0.5)", "Plant!methane": '=GWP("CH4")'}
    return workbook(source, RESULTS, names)


@pytest.mark.parametrize("form", FORMS)
def test_results_are_saved_in_a_sound_file_and_the_input_stays(plant, target, form):
    before = plant.read_bytes()
    assert export(plant, target, form).formulas == 13
    assert column(read_book(target), len(RESULTS)) == approx(list(RESULTS.values()))
    check_package(target, FUNCTIONS if form == "addin" else ())
    assert plant.read_bytes() == before


def test_libreoffice_calculates_the_plain_form_made_from_the_lambda_form(plant, target):
    export(plant, target, "lambda")
    export(target, target, "plain")
    assert stored_lambdas(read_book(target)) == []
    assert column(*recalculated(target), len(RESULTS)) == approx(list(RESULTS.values()))


def test_ironcalc_calculates_the_lambda_form(source, target):
    # IronCalc has no names that stand for formulas.
    formulas = {formula: value for formula, value in RESULTS.items() if "kiln" not in formula}
    export(workbook(source, formulas, {"output": "=Plant!$A$1"}), target, "lambda")
    value_at = iron_values(target)
    assert [value_at("Plant", row + 1, 5) for row in range(len(formulas))] == approx(list(formulas.values()))


def test_the_library_comes_and_goes(source, target):
    export(workbook(source), target, "lambda")
    assert [stored.state for stored in stored_lambdas(read_book(target))] == [State.CURRENT] * len(library())
    assert f'comment="{CEMENT_CO2.summary}' in parts(target)["xl/workbook.xml"].decode()
    export(target, target, "addin")
    assert read_book(target).names == {(None, "ghgxl_addin"): "1"}
    export(target, target, "plain")
    assert parts(target) == parts(source)


def test_shared_formulas_are_converted_for_each_cell(source, target):
    workbook(source, ["CEMENT_CO2(A1,$B$1)", "0"])
    edit(source, "xl/worksheets/sheet1.xml", "<f>0</f>", '<f t="shared" si="0"/>')
    edit(source, "xl/worksheets/sheet1.xml", "<f>", '<f t="shared" ref="E1:E2" si="0">')
    export(source, target, "plain")
    assert column(*recalculated(target), 2) == approx([51, 102])


@pytest.mark.parametrize("form", FORMS)
def test_the_link_to_the_addin_goes_and_later_links_move_up(source, target, form):
    formulas = ["[1]!CEMENT_CO2(A1,B1)", "[2]Data!A1+'[2]My data'!A1", '"[2]Data!A1"', "[1]!Functions1.GWP(C1)"]
    workbook(source, formulas, {"theirs": "=[2]Data!$B$1"})
    link(source, "file:///C:\\Users\\A%20B\\XLSTART\\ghgxl.xlam", "data.xlsx")
    export(source, target, form)
    book = read_book(target)
    assert [found.target for found in book.links] == ["data.xlsx"]
    assert book.formula(Cell("Plant", 2, 5)) == "[1]Data!A1+'[1]My data'!A1"
    assert book.names[None, "theirs"] == "[1]Data!$B$1"
    assert column(book, 4)[::3] == [51, 28] and book.formula(Cell("Plant", 3, 5)) == '"[2]Data!A1"'
    assert form == "plain" or book.formula(Cell("Plant", 4, 5)) == "GWP(C1)"


def test_the_only_link_leaves_no_trace_and_another_files_function_is_kept(source, target):
    link(workbook(source, ["_xlfn.SINGLE([1]!GWP(C1))"]), "ghgxl.xlam")
    export(source, target, "plain")
    check_package(target)
    assert column(read_book(target), 1) == [28] and not any("external" in part for part in parts(target))
    link(workbook(source, ["[1]!GWP(C1)"]), "theirs.xlam")
    assert export(source, target, "plain").formulas == 0
    assert read_book(target).formula(Cell("Plant", 1, 5)) == "[1]!GWP(C1)"


def test_rules_and_tables_are_converted_and_every_other_part_is_kept(source, target):
    def more(book, sheet):
        sheet.conditional_format("A1", {"type": "formula", "criteria": '=A1>GWP("CH4")', "format": book.add_format()})
        sheet.data_validation("A2", {"validate": "custom", "value": '=A2<GWP("N2O")'})
        columns = [
            {"header": "Clinker"},
            {"header": "Gas", "formula": "=CEMENT_CO2(Table1[[#This Row],[Clinker]],0.5)"},
        ]
        sheet.add_table("G1:H2", {"columns": columns, "data": [[100]]})
        sheet.write_comment("A1", "From the weighbridge")
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Plant!$A$1:$A$2"})
        sheet.insert_chart("J1", chart)

    export(workbook(source, more=more), target, "plain")
    check_package(target)
    before, after = parts(source), parts(target)
    assert list(before) == list(after)
    changed = {part for part in before if before[part] != after[part]}
    assert changed - {"xl/workbook.xml"} == {"xl/worksheets/sheet1.xml", "xl/tables/table1.xml"}
    assert all(text in after["xl/worksheets/sheet1.xml"] for text in (b">A1&gt;28<", b">A2&lt;265<"))
    book = read_book(target)
    assert book.value(Cell("Plant", 2, 8)) == 51 and not book.sheets["Plant"].arrays


@pytest.mark.parametrize(("form", "text"), [("plain", " 100 "), ("plain", "1,100.5"), ("lambda", "1,100.5")])
def test_a_result_that_would_change_is_refused_at_its_source(source, target, form, text):
    workbook(source, ["CEMENT_CO2(A1,B1)", "E1*2", "CEMENT_CO2(A2)"], values={"A1": text})
    with pytest.raises(UnusableError) as refusal:
        export(source, target, form)
    _, line = str(refusal.value).splitlines()
    assert line.startswith("  Plant!E1: ") and f'would become #VALUE!. Plant!A1 holds "{text}" as text' in line
    assert not target.exists()


def test_a_lambda_reads_a_simple_number_in_text(source, target):
    export(workbook(source, ["CEMENT_CO2(A1,B1)"], values={"A1": " 100 "}), target, "lambda")
    assert iron_values(target)("Plant", 1, 5) == approx(51)


@pytest.mark.parametrize(
    ("formula", "names", "cause"),
    [
        ("CEMENT_CO2(1,2,3,4)", {}, "given 4 arguments"),
        ("GWP(C1)+GWP(C2)+GWP(C3)", {}, "Excel's limit is 8,192"),
        ("GWP(C1:C2,B1:B2)", {}, "once for each cell"),
        ("ghgxl.xlam!LATER_CO2(1)", {}, "no function LATER_CO2"),
        ("GWP(C1)", {"GWP": "=" + lambda_formula(GWP).replace(",28,", ",30,")}, "GWP has been edited"),
        ("_xlfn.MAP(C1:C2,GWP)", {"GWP": "=" + lambda_formula(GWP)}, "handed to another function"),
        ("GWP(C1)", {"GWP": "=Plant!$A$1"}, "a name of the workbook's own"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_call_that_cannot_be_converted_is_refused_by_its_cell(source, target, formula, names, cause):
    with pytest.raises(UnusableError, match=f"Plant!E2: .*{cause}"):
        export(workbook(source, ["1", formula], names), target, "plain")
    assert not target.exists()


@pytest.mark.parametrize("form", ["plain", "lambda"])
def test_a_function_with_no_formula_form_is_refused(source, target, form):
    with mock.patch.object(GWP, "traceable", False), pytest.raises(UnusableError, match=r"E1: GWP has no formula form"):
        export(workbook(source, ["GWP(C1)"]), target, form)


def test_a_workbooks_own_name_is_kept(source, target):
    (note,) = export(workbook(source, ["gwp*2"], {"gwp": "=Plant!$A$1"}), target, "lambda").notes
    assert "its own GWP" in note and read_book(target).names[None, "gwp"] == "Plant!$A$1"


def test_a_spilling_formula_still_spills_and_has_all_its_results(source, target):
    workbook(source, more=lambda _, sheet: sheet.write_dynamic_array_formula("E1:E3", "CEMENT_CO2(A1:A3,B1)"))
    export(source, target, "plain")
    book = read_book(target)
    assert column(book, 3) == [51, 102, "NO"] and book.sheets["Plant"].spills == {(1, 5)}


def test_chance_is_no_change(source, target):
    assert export(workbook(source, ["CEMENT_CO2(A1,B1)*RAND()"]), target, "plain").formulas == 1


def test_a_stale_saved_result_is_named(source, target):
    workbook(source, more=lambda book, sheet: sheet.write_formula("E1", "CEMENT_CO2(A1,B1)", None, 50))
    assert export(source, target, "addin").notes == ["Recalculating changed the saved result of Plant!E1."]


def test_the_command(plant, target, capsys):
    assert main(["export", str(plant), "-o", str(target), "--functions", "plain"]) == 0
    assert "13 formulas use the methods" in capsys.readouterr().err
    assert main(["export", str(plant), "-o", str(target.with_suffix(".xlsm")), "--functions", "plain"]) == 2
    assert "ends in .xlsx" in capsys.readouterr().err


@pytest.mark.parametrize("kind", ["format", "validation"])
def test_a_rule_that_would_need_an_array_constant_is_refused(source, target, kind):
    def more(book, sheet):
        rule = '=B1*GWP("CH4",$C$3)>25000'
        if kind == "format":
            sheet.conditional_format("A1", {"type": "formula", "criteria": rule, "format": book.add_format()})
        else:
            sheet.data_validation("A1", {"validate": "custom", "value": rule})

    with pytest.raises(UnusableError, match=r"rule for formats or entries on Plant.*Put the call in a cell"):
        export(workbook(source, more=more), target, "plain")
    assert export(source, target, "lambda").formulas == 1


def test_a_call_on_an_array_becomes_an_array_formula_though_its_text_stays(source, target):
    export(workbook(source, ["=SUM(CEMENT_CO2(A1:A2*2,0.5))"]), target, "lambda")
    book = read_book(target)
    assert (1, 5) in book.sheets["Plant"].arrays and column(book, 1) == [approx(600 * 0.5 * 1.02)]


def test_a_formula_within_the_limit_of_characters_can_still_be_too_long(source, target):
    with pytest.raises(UnusableError, match="bytes in Excel's own form"):
        export(workbook(source, ['=GWP("CH4")' + "+A1" * 2100]), target, "plain")
