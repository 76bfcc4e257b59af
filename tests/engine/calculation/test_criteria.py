import random

import pytest

from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block
from ghgxl.engine.calculation.functions.criteria import criterion_of, meeting
from support.small_books import result

VALUES = [None, 0.0, 1.0, 7.0, -2.5, True, False, "", "NO", "no", "a*", "ab", "7", "É", "é", CellError("#N/A")]
CRITERIA = [
    *VALUES,
    "=",
    "<>",
    ">",
    "<>7",
    ">0",
    "<=1",
    ">a",
    "a~*",
    "?b",
    "*",
    "<>NO",
    "<>*",
    "TRUE",
    "<>TRUE",
    "#N/A",
]


@pytest.mark.parametrize("seed", range(5))
def test_an_index_finds_what_the_rules_accept(seed):
    chance = random.Random(seed)
    blocks = [Block(chance.choices(VALUES, k=chance.randint(150, 200)), 300, 1) for _ in range(3)]
    for _ in range(100):
        tests = [
            (block, criterion_of(chance.choice(CRITERIA))) for block in chance.sample(blocks, chance.randint(1, 3))
        ]
        places, end = meeting(tests)
        assert [*places, *end] == [i for i in range(300) if all(test.accepts(b.at(i, 0)) for b, test in tests)]


def test_an_error_counts_only_under_a_key_that_is_asked_for():
    cells = {f"D!A{row}": f"k{row % 50}" for row in range(1, 5001)} | {f"D!B{row}": 2 for row in range(1, 5001)}
    cells |= {"D!B7": "=NA()", "B1": '=SUMIFS(D!B:B,D!A:A,"k1")', "B2": '=SUMIFS(D!B:B,D!A:A,"k7")'}
    assert (result(cells, "B1"), result(cells, "B2")) == (200, CellError("#N/A"))
