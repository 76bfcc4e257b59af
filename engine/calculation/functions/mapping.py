"""Functions that apply a LAMBDA to the parts of an array."""

import functools
import itertools
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ghgxl.engine.calculation.blocks import Block, as_block, require_room, unwrapped
from ghgxl.engine.calculation.excel_rules import CALC, Failed, as_value, unsupported
from ghgxl.engine.calculation.functions.registry import function


class Lambda(NamedTuple):
    run: Callable[..., Any]


def _run(given: Any) -> Callable[..., Any]:
    if type(given) is not Lambda:
        as_value(unwrapped(given))
        raise Failed
    return given.run


def _each(block: Block) -> Iterable[Block | Any]:
    """Those of a range stay references."""
    require_room(block.size)
    places = itertools.product(range(block.rows), range(block.columns))
    return block.dense() if type(block) is Block else (block.part(row, column, 1, 1) for row, column in places)


def _collected(results: Iterable[Any], rows: int, columns: int) -> Block:
    values = [unwrapped(result) for result in results]
    if any(isinstance(value, Block | Lambda) for value in values):
        raise Failed(CALC)
    return Block(values, rows, columns)


@function("MAP", "xx|x", gives_many=True)
def _map(*args: Any) -> Block:
    blocks = [as_block(arg) for arg in args[:-1]]
    if len({(block.rows, block.columns) for block in blocks}) > 1:
        raise unsupported("the arrays of its MAP differ in size")
    return _collected(map(_run(args[-1]), *map(_each, blocks)), blocks[0].rows, blocks[0].columns)


@function("REDUCE", "xax", gives_many=True)
def _reduce(start: Any, block: Block, step: Any) -> Any:
    return functools.reduce(_run(step), _each(block), start)


@function("SCAN", "xax", gives_many=True)
def _scan(start: Any, block: Block, step: Any) -> Block:
    results = itertools.accumulate(itertools.chain([start], _each(block)), _run(step))
    return _collected(itertools.islice(results, 1, None), block.rows, block.columns)


@function("BYROW", "ax", gives_many=True)
def _byrow(block: Block, each: Any) -> Block:
    return _collected([_run(each)(block.part(row, 0, 1, block.columns)) for row in range(block.rows)], block.rows, 1)


@function("BYCOL", "ax", gives_many=True)
def _bycol(block: Block, each: Any) -> Block:
    return _collected([_run(each)(block.part(0, i, block.rows, 1)) for i in range(block.columns)], 1, block.columns)


@function("MAKEARRAY", "iix", gives_many=True)
def _makearray(rows: int, columns: int, each: Any) -> Block:
    if min(rows, columns) < 1:
        raise Failed
    require_room(rows * columns)
    places = itertools.product(map(float, range(1, rows + 1)), map(float, range(1, columns + 1)))
    return _collected(itertools.starmap(_run(each), places), rows, columns)
