import pytest

from ghgxl.engine.model.dependencies import Graph
from ghgxl.engine.model.resolved_formulas import Model
from ghgxl.engine.syntax import calls_in, function_name, pattern_of, patterns_of, replace_calls
from ghgxl.engine.syntax.limits import token_bytes
from ghgxl.engine.syntax.tree import parse, render
from support.small_books import book_of, cell


@pytest.mark.parametrize(
    ("formula", "moved"),
    [
        ("B2+$B2+B$2+$B$2", "C4+$B4+C$2+$B$2"),
        ("SUM(B:B,$2:3,A1:B2)", "SUM(C:C,$2:5,B3:C4)"),
        ("\"A1\"&'A1 ''x'''!A1&Q1_data!A1", "\"A1\"&'A1 ''x'''!B3&Q1_data!B3"),
        ("LOG10(A1)+CO2E(A1)+A1B+ZZZ1+EF.A1+1E5", "LOG10(B3)+CO2E(B3)+A1B+ZZZ1+EF.A1+1E5"),
        ("Kilns[[#This Row],[CO2]]+{1,2}", "Kilns[[#This Row],[CO2]]+{1,2}"),
        ("A1:INDEX(A:A,3)", "B3:INDEX(B:B,3)"),
    ],
)
def test_a_formula_moves_as_in_excel(formula, moved):
    assert pattern_of(formula, 5, 5).text(7, 6) == moved


def test_a_filled_row_has_one_pattern_and_like_rows_one_shape():
    patterns = patterns_of({(2, 1): "A1*2", (2, 2): "B1*2", (9, 4): "D8*2", (5, 1): "Z7*2"})
    assert patterns[2, 1] is patterns[2, 2] is patterns[9, 4] is not patterns[5, 1]
    assert patterns[2, 1].shape is patterns[5, 1].shape


@pytest.mark.parametrize(
    "formula", ["1-(2-3)", "(1+2)*3", "-(2^2)", "2^(3^2)", "(1&2)%", 'F(,"a""b",#N/A,{1,-2;"#N/A",TRUE})']
)
def test_a_tree_is_written_back_with_the_brackets_that_it_needs(formula):
    assert render(parse(formula)) == formula


@pytest.mark.parametrize("written", ["gwp", "_xludf.GWP", "[1]!GWP", "[1]!Module.GWP", "'C:\\a!b\\ghgxl.xlam'!GWP"])
def test_a_call_is_found_however_it_was_saved(written):
    (call,) = calls_in(f'1+{written}(A1,,{{1,2}},(B1,B2))&"GWP(1)"')
    assert (function_name(call.written).name, call.args) == ("GWP", ("A1", "", "{1,2}", "(B1,B2)"))


def test_replacing_calls_keeps_all_other_text():
    replaced = replace_calls("1 + f( g(2) ,3)", lambda call: "X" if call.written == "g" else None)
    assert replaced == "1 + f( X ,3)"


def test_the_graph_orders_cells_and_keeps_circles_together():
    graph = Graph(Model(book_of({"A1": "=SUM(B:B)", "B1": "=B2", "B2": "=B1+B3", "B3": "=C1", "C1": 1, "D1": "=2"})))
    groups = [sorted(member.area.address for member in group) for group in graph.groups([cell("A1")])]
    assert groups == [["B3"], ["B1", "B2"], ["A1"]]
    assert set(graph.dependents([cell("B9")])) == {cell("A1")}
    assert set(graph.dependents([cell("C1")])) == set(map(cell, ["A1", "B1", "B2", "B3"]))


@pytest.mark.parametrize(
    ("formula", "size"),
    [
        # By hand, from MS-XLSB: a cell is 7 bytes, a range 13, another sheet 2 more, an operator 1.
        ("A1+Data!B2", 7 + 1 + 9),
        ("SUM('a, (b'!A:A,1:1)", 15 + 13 + 4),
        ('"a""b"&70000-2*0.5', 9 + 9 + 3 + 9 + 3),
        ("IF(A1<=1,#N/A,({1,2}))", 7 + 3 + 1 + 2 + 15 + 1 + 3 * 4 + 4),
    ],
)
def test_the_size_of_a_formula_in_tokens(formula, size):
    assert token_bytes(formula) == size
