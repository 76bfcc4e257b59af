"""What the add-in does to a workbook that is opened, against stand-ins for Excel's objects."""

import pytest
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, NOTHING, VBAArray, VBAErrorValue

from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.runtime import Runtime
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.inventory.structure import GWP_TABLE_NAME, named_cell
from support.vba import Addin, Fake

HERE = "C:\\Users\\me\\XLSTART\\ghgxl.xlam"
ELSEWHERE = "C:\\Users\\you\\XLSTART\\GHGXL.xlam"
UNKNOWN_NAME = VBAErrorValue(2029)
AUTOMATIC = -4105


def cell(formula, value=1.0, **more):
    return Fake(
        **{"Formula": formula, "Formula2": formula, "Value2": value, "HasFormula": True, "HasArray": False} | more
    )


def workbook(cells, links=(), names=None, protected=False):
    defined = {name: Fake(Name=name, RefersToR1C1=text) for name, text in (names or {}).items()}

    def named(*wanted):
        if wanted and wanted[0] not in defined:
            raise VBARuntimeError(1004, "no such name")
        return defined[wanted[0]] if wanted else Fake(defined.values())

    def change_link(old, new, kind):
        if protected:
            raise VBARuntimeError(1004, "protected")
        book.written.append((old, new))

    formulas = Fake(Cells=Fake(cells))
    sheet = Fake(Name="Cement", ProtectContents=protected, UsedRange=Fake(SpecialCells=lambda kind: formulas))
    sources = VBAArray([(1, len(links))], items=list(links)) if links else EMPTY
    book = Fake(Name="plant.xlsx", IsAddin=False, Saved=False, Worksheets=Fake([sheet]), Names=named)
    book.members |= {"linksources": lambda kind: sources, "changelink": change_link}
    return book


def excel(protected_views=0):
    application = Fake(Calculation=AUTOMATIC, UserControl=True, ActiveWorkbook=NOTHING)
    application.members["protectedviewwindows"] = Fake(Count=protected_views)
    addin = Addin(vba_modules(Runtime.current()), None, Application=application, ThisWorkbook=Fake(FullName=HERE))
    return addin.vba, application


def opened(book):
    vba, application = excel()
    vba.run("host_WorkbookOpen", [book])
    assert application["Calculation"] == AUTOMATIC
    return vba


def test_a_link_to_the_addin_elsewhere_is_changed_and_no_other():
    bound, broken = cell("=GWP(A1)"), cell("=2*_xludf.GWP(A1)", UNKNOWN_NAME)
    book = workbook([bound, broken], [ELSEWHERE, "C:\\notghgxl.xlam", "C:\\data.xlsx"])
    assert opened(book).dialogs == []
    assert book.written == [(ELSEWHERE, HERE)]
    assert (bound.written, broken.written) == ([], [("Formula2", "=2*GWP(A1)")])


@pytest.mark.parametrize("mark", ["ghgxl_format", "ghgxl_addin"])
def test_bare_calls_are_entered_again_though_they_show_numbers(mark):
    ours, theirs, block = cell("=SUM(cement_co2(E6),1)"), cell("=MY_GWP(A1)+SUM(A1)", UNKNOWN_NAME), Fake()
    array = cell("=GWP(A1:A2)", HasArray=True, CurrentArray=block, FormulaArray="=GWP(A1:A2)")
    old = cell("=GWP(A1)")
    del old.members["formula2"]
    book = workbook([ours, theirs, array, old], names={mark: "=1", "methane": '=GWP("CH4")'})
    opened(book)
    assert (ours.written, theirs.written) == ([("Formula2", "=SUM(cement_co2(E6),1)")], [])
    assert (block.written, old.written) == ([("FormulaArray", "=GWP(A1:A2)")], [("Formula", "=GWP(A1)")])
    assert book["Names"]("methane").written and not book["Names"](mark).written


def test_another_workbook_is_not_touched_even_with_functions_of_the_same_name():
    theirs = cell("=GWP(A1)", UNKNOWN_NAME)
    book = workbook([theirs], ["C:\\other.xlam"])
    vba, application = excel()
    vba.run("host_WorkbookOpen", [book])
    assert theirs.written == book.written == application.written == []


def test_the_lambda_form_is_left_as_it_is():
    call = cell("=GWP(A1)")
    opened(workbook([call], names={"ghgxl_format": "=1", "GWP": "=LAMBDA(gas,1)"}))
    assert call.written == []


def test_protection_gives_one_message_for_the_workbook():
    cells = [cell("=GWP(A1)", UNKNOWN_NAME, locked=True) for _ in range(3)]
    (dialog,) = opened(workbook(cells, [ELSEWHERE], protected=True)).dialogs
    assert all(part in str(dialog) for part in ("plant.xlsx", "3 formulas on Cement", "the link to", "Unprotect"))


def test_a_workbook_from_protected_view_is_mended_once_it_is_active():
    book = workbook([], [ELSEWHERE])
    vba, _ = excel(protected_views=1)
    vba.run("host_WorkbookOpen", [book])
    assert book.written == []
    for _ in range(2):
        vba.run("host_WorkbookActivate", [book])
    assert book.written == [(ELSEWHERE, HERE)]


def test_an_array_formula_that_a_macro_cannot_enter_is_named_for_that_and_not_for_protection():
    text, block = "=GWP(A1:A2)" + "+0" * 130, Fake(Address="$B$1:$B$2")
    cells = [cell(text, HasArray=True, CurrentArray=block, FormulaArray=text) for _ in range(2)]
    (dialog,) = map(str, opened(workbook(cells, names={"ghgxl_addin": "=1"})).dialogs)
    assert dialog.count("$B$1:$B$2") == 1 and "Ctrl+Shift+Enter" in dialog and "Unprotect" not in dialog
    assert block.written == []


@pytest.mark.parametrize(
    ("stem", "form", "is_walked"),
    [("epa-2022", "addin", True), ("epa-2022", "plain", False), ("facility", "lambda", False)],
)
def test_only_a_template_in_the_addins_form_is_walked(shipped, stem, form, is_walked):
    real = read_book(shipped(f"workbooks/ready-made/{stem}", form))
    book = workbook([], names={name: "=1" for _, name in real.names})
    table = real.sheets[named_cell(real, GWP_TABLE_NAME).sheet].formulas.values()
    region = Fake(Cells=Fake([cell(f"={formula}") for formula in table]))
    book["Names"](GWP_TABLE_NAME).members["referstorange"] = Fake(CurrentRegion=region)
    walks = []
    book.members["worksheets"] = lambda: walks.append(True) or Fake()
    opened(book)
    assert bool(walks) == is_walked
