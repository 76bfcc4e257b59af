"""The buttons, from their VBA through xlwings' server class to the commands. Excel is a stand-in."""

import functools
import io
import re
import tempfile
import zipfile
from xml.etree import ElementTree

import pytest
from pyopenvba.exceptions import VBARuntimeError
from pytest import approx

from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.runtime import Runtime
from ghgxl.addin.excel.xlam import xlam_bytes
from ghgxl.cli.ribbon import desk
from ghgxl.cli.ribbon.jobs import JOBS
from ghgxl.engine.xlsx import read_book
from ghgxl.templates.new import new_workbook
from ghgxl.workbooks.calculate import Recalculation
from support.excel import Excel
from support.vba import Addin, Fake, xlwings_server

MODULES = vba_modules(Runtime.current())
DATA = "category,item,year,value,unit\ncement,Clinker,2022,{},kt\n"
# By hand: 1,000 kt of clinker x 0.65 x 44.01 / 56.08 x 1.02.
CO2 = 520.3037


@pytest.fixture(scope="module")
def server():
    with xlwings_server() as served:
        yield served


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("Zoë's books")
    for name, clinker in ("-plant Δ", 1000), ("old", 900):
        (folder / f"{name}.csv").write_text(DATA.format(clinker))
        new_workbook(folder / f"{name}.xlsx", data=folder / f"{name}.csv")
    return folder


@pytest.fixture
def plant(books):
    return books / "-plant Δ.xlsx"


@pytest.fixture
def press(server, plant, tmp_path, monkeypatch):
    """Gives the stand-in, with the documents that were opened and the messages that were shown."""
    documents, before = [], plant.read_bytes()
    monkeypatch.setattr(desk, "open_document", documents.append)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    def pressed(button, *answers, path=plant, wait=True, **options):
        excel = Excel(path, answers=answers, **options)
        excel.addin, excel.documents = Addin(MODULES, server, **excel.objects), documents
        excel.press(excel.addin, button, wait)
        excel.said = " ".join(map(str, excel.addin.vba.dialogs))
        return excel

    yield pressed
    assert plant.read_bytes() == before and not list(tmp_path.glob("ghgxl-results/*/work"))


def test_the_addin_has_a_tab_whose_buttons_all_lead_somewhere():
    with zipfile.ZipFile(io.BytesIO(xlam_bytes(Runtime.current()))) as addin:
        (link,) = [r for r in ElementTree.fromstring(addin.read("_rels/.rels")) if "/ui/" in r.get("Type")]
        buttons = ElementTree.fromstring(addin.read(link.get("Target"))).findall(".//{*}button")
    assert [button.get("tag") for button in buttons] == list(JOBS)
    assert all(f"Public Sub {button.get('onAction')}(" in MODULES["Buttons"] for button in buttons)


def test_new_from_data(press, books, tmp_path):
    excel = press("new", [books / "-plant Δ.csv"], "", tmp_path / "mine", path=None)
    assert excel.opened == [(tmp_path / "mine.xlsx", False)] and "2022" in excel.said
    assert Recalculation(tmp_path / "mine.xlsx").get("cement/Cement production/2022") == approx(CO2)


def test_check_opens_a_marked_copy_and_leaves_excel_free_meanwhile(press):
    excel = press("check")
    ((copy, is_read_only),) = excel.opened
    assert is_read_only and "Findings" in read_book(copy).sheets and not excel.said
    assert re.match(r"ghgxl: checking -plant Δ.xlsx, \d+ s", excel.statuses[2])
    assert excel.statuses[-1] is False


def test_explain_opens_the_trail_of_the_selected_cell(press, plant):
    cell = Recalculation(plant).area("cement/Cement production/2022")
    (page,) = press("explain", cell=(cell.sheet, cell.address)).documents
    assert "= 1,000 × 0.5101016 × 1.02" in page.read_text("utf-8")


def test_uncertainty(press, shipped):
    ((results, _),) = press("uncertainty", path=shipped("workbooks/ready-made/epa-2022")).opened
    values = [value for sheet in read_book(results).sheets.values() for value in sheet.values.values()]
    assert approx(41.9, abs=0.05) in values  # cement, in Table 4-3


def test_compare(press, books):
    (page,) = press("compare", books / "old.xlsx").documents
    assert re.search(r"Clinker .* 900.000 +1,000.000", page.read_text("utf-8"))


def test_report(press, tmp_path):
    assert press("report", tmp_path / "chapter.docx").documents == [tmp_path / "chapter.docx"]
    assert "word/document.xml" in zipfile.ZipFile(tmp_path / "chapter.docx").namelist()


def test_reporting_tables(press, tmp_path):
    ((tables, _),) = press("tables", "2022", "Ohio", tmp_path / "crt.xlsx").opened
    assert approx(CO2) in list(read_book(tables).sheets["Summary2"].values.values())


def test_a_copy_that_needs_nothing(press, tmp_path):
    ((copy, _),) = press("plain", tmp_path / "to send.xlsx").opened
    assert "CEMENT_CO2(" not in "".join(read_book(copy).sheets["Cement"].formulas.values())
    assert Recalculation(copy).get("cement/Cement production/2022") == approx(CO2)


def test_help_needs_no_workbook(press):
    (page,) = press("help", path=None).documents
    assert "CEMENT_CO2" in page.read_text("utf-8")


def test_a_failure_is_a_plain_message_and_nothing_is_written(press, books, plant, tmp_path):
    cases = {
        "Open a workbook first": press("check", path=None),
        "as .xlsx or .xlsm first": press("check", file_format=56),
        "is open. Choose another name": press("plain", plant),
        "changes that are not saved": press("compare", books / "old.xlsx", unsaved=["OLD.xlsx"]),
        "no figure has an uncertainty": press("uncertainty"),
        "not a year": press("tables", "last"),
        "1999": press("tables", "1999", "", tmp_path / "crt.xlsx"),
    }
    for words, excel in cases.items():
        assert words in excel.said and "Traceback" not in excel.said and str(tmp_path) not in excel.said
        assert not excel.opened and excel.statuses[-1] is False
    assert not (tmp_path / "crt.xlsx").exists()


def test_a_cancelled_dialog_ends_the_job_in_silence(press):
    excel = press("report", False)
    assert (excel.said, excel.documents, excel.timers) == ("", [], [])


def test_a_file_is_replaced_and_a_job_is_stopped_only_if_the_user_agrees(press, server, plant, tmp_path):
    (target := tmp_path / "old.docx").write_text("mine")
    for yes_to_replace in False, True:
        excel = Excel(plant, answers=[target])
        replies = [yes_to_replace, True]
        modules = MODULES | {"Buttons": re.sub(r"\(MsgBox\(.*= vbYes\)", "User.Agrees()", MODULES["Buttons"])}
        addin = Addin(modules, server, User=Fake(Agrees=functools.partial(replies.pop, 0)), **excel.objects)
        excel.press(addin, "report", wait=False)
        assert bool(excel.timers) == yes_to_replace
    excel.press(addin, "help", wait=False)
    assert (replies, excel.timers, target.read_text()) == ([], [], "mine")


def test_what_excel_refuses_is_said_and_the_next_press_works(press, server, plant):
    def refuse(path):
        raise VBARuntimeError(1004, "The disk is full.")

    excel = Excel(plant)
    excel.book.members["savecopyas"] = refuse
    excel.press(addin := Addin(MODULES, server, **excel.objects), "check")
    assert "The disk is full." in str(addin.vba.dialogs) and press("help").documents


def test_without_python_the_button_points_to_the_doctor(plant):
    excel = Excel(plant)
    excel.press(addin := Addin(MODULES, None, **excel.objects), "check")
    assert "ghgxl addin doctor" in str(addin.vba.dialogs) and excel.statuses[-1] is False


def test_a_misspelt_region_is_asked_for_again_at_once(press, books):
    excel = press("new", [books / "old.csv"], "Afrika", "Africa", False)
    assert "Eastern Africa" in excel.said and not excel.answers
