"""Every host gives what Python gives, for one table of cases."""

import pytest
from pytest import approx

from ghgxl.addin.excel.runtime import Runtime
from ghgxl.addin.excel.xlam import stored_modules, xlam_bytes
from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation import ENGINES
from ghgxl.engine.xlsx import read_book
from ghgxl.udfs import FUNCTIONS, InputError
from ghgxl.workbooks.export import add_library
from support.cases import RULES, all_cases, assert_agreement, write_cases
from support.iron import iron_values
from support.libreoffice import recalculated
from support.vba import Addin, passed, xlwings_server

CASES = [*RULES, *all_cases()]
TRACEABLE = [case for case in CASES if case.traceable]


@pytest.mark.parametrize(("case", "expected"), RULES.items(), ids=repr)
def test_the_table_itself_keeps_the_rules(case, expected):
    assert case.expected == (approx(expected) if isinstance(expected, int) else expected)


def test_every_function_has_a_case_that_gives_a_number():
    assert {case.name for case in CASES if isinstance(case.expected, float)} == set(FUNCTIONS)


def test_python():
    def result(case):
        try:
            return [[FUNCTIONS[case.name](*case.values())]]
        except InputError as fault:
            return [[CellError(fault.code)]]

    # Python has no error values, and ranges there are arrays, which have their own tests.
    cases = [case for case in CASES if not any(isinstance(value, CellError | list) for value in case.values())]
    assert [case for case in cases if not case.agrees(result(case))] == []


@pytest.mark.parametrize("engine", ENGINES)
def test_headless_engines(tmp_path, engine):
    rows = write_cases(tmp_path / "cases.xlsx", CASES, "addin")
    calculation = calculate(read_book(tmp_path / "cases.xlsx"), engine)
    assert not calculation.unchecked
    assert_agreement(CASES, rows, lambda *at: calculation.value(Cell("Out", *at)))


def test_the_addins_vba_through_xlwings(tmp_path):
    (tmp_path / "ghgxl.xlam").write_bytes(xlam_bytes(Runtime.current()))

    with xlwings_server() as server:
        addin = Addin(stored_modules(tmp_path / "ghgxl.xlam"), server)
        assert [case for case in CASES if not case.agrees(addin.cell(case.name, *passed(case)))] == []
    assert len(addin.starts) == 1


def test_lambdas_in_ironcalc(tmp_path):
    path = tmp_path / "cases.xlsx"
    rows = write_cases(path, TRACEABLE, "lambda")
    add_library(path, path)
    value_at = iron_values(path)
    assert_agreement(TRACEABLE, rows, lambda *at: value_at("Out", *at), "lambda")


def test_plain_formulas_in_libreoffice(tmp_path):
    rows = write_cases(tmp_path / "cases.xlsx", TRACEABLE, "plain")
    (book,) = recalculated(tmp_path / "cases.xlsx")
    assert_agreement(TRACEABLE, rows, lambda *at: book.value(Cell("Out", *at)), "plain")


def test_plain_formulas_in_the_default_engine(tmp_path):
    # check and calc read this form, and export compares the forms with it.
    rows = write_cases(tmp_path / "cases.xlsx", TRACEABLE, "plain")
    calculation = calculate(read_book(tmp_path / "cases.xlsx"))
    checked = {
        case: row for case, row in zip(TRACEABLE, rows, strict=True) if Cell("Out", row, 1) not in calculation.unchecked
    }
    assert [case for case in TRACEABLE if case not in checked and len(case.grid[0]) == 1] == []
    assert_agreement(checked, checked.values(), lambda *at: calculation.value(Cell("Out", *at)), "plain")
