from pytest import approx

from ghgxl.addin.forms.lambdas import library
from ghgxl.cli.main import main
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.export import write_starter
from support.iron import iron_values
from support.ooxml import check_package


def test_the_starter_lists_the_library_with_examples_that_calculate(tmp_path):
    path, again = tmp_path / "starter.xlsx", tmp_path / "again.xlsx"
    write_starter(path)
    write_starter(again)
    assert path.read_bytes() == again.read_bytes()
    check_package(path)
    sheet, value_at = read_book(path).sheets["Functions"], iron_values(path)
    saved = {sheet.values[row, 1]: sheet.values[row, column] for row, column in sheet.formulas}
    assert set(saved) == {method.name for method in library()}
    assert saved["GWP"] == 28  # methane in AR5
    assert {sheet.values[at[0], 1]: value_at("Functions", *at) for at in sheet.formulas} == approx(saved)


def test_the_starter_passes_check_without_a_warning(tmp_path, capsys):
    write_starter(tmp_path / "starter.xlsx")
    main(["check", str(tmp_path / "starter.xlsx")])
    assert "0 errors, 0 warnings" in capsys.readouterr().out
