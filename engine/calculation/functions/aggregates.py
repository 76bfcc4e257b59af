"""Functions that make one number of many. They pass over text and booleans in a range, but not as arguments."""

import bisect
import functools
import math
import operator
import statistics
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, Range, Union
from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, NUM, Failed, as_number, last_step
from ghgxl.engine.calculation.functions.registry import define, function


def members(args: Sequence[Any]) -> Iterator[Any]:
    for arg in args:
        yield from arg if type(arg) is Union else [arg]


def numbers_of(args: Sequence[Any]) -> list[float]:
    """Not to be changed."""
    if len(args) == 1 and isinstance(args[0], Block):
        return args[0].numbers()
    found: list[float] = []
    for arg in args:
        if type(arg) is float:
            found.append(arg)
        elif isinstance(arg, Block):
            found += arg.numbers()
        else:
            found += numbers_of(arg) if type(arg) is Union else [as_number(arg)]
    return found


def _with_text_and_booleans(args: Sequence[Any]) -> list[float]:
    found = []
    for arg in members(args):
        if isinstance(arg, Block):
            counted = [v for v in arg.filled() if v is not None and (type(arg) is Range or type(v) is not bool)]
            found += [0.0 if type(value) is str else as_number(value) for value in counted]
        else:
            found.append(as_number(arg))
    return found


def total(numbers: list[float]) -> float:
    """Added in their order: `sum` is more exact than Excel from Python 3.12 on."""
    return last_step(functools.reduce(operator.add, numbers), numbers[-1]) if numbers else 0.0


def mean(numbers: list[float]) -> float:
    return total(numbers) / len(numbers)


def _squared_deviations(numbers: list[float]) -> float:
    middle = math.fsum(numbers) / len(numbers)
    return math.fsum([(number - middle) ** 2 for number in numbers]) if min(numbers) < max(numbers) else 0.0


def _variance(lost: int) -> Callable[[list[float]], float]:
    return lambda numbers: _squared_deviations(numbers) / (len(numbers) - lost)


def _positive(numbers: list[float]) -> list[float]:
    if min(numbers) <= 0:
        raise Failed(NUM)
    return numbers


def _mode(numbers: list[float]) -> float | CellError:
    commonest = Counter(numbers).most_common(1)
    return commonest[0][0] if commonest and commonest[0][1] > 1 else NOT_AVAILABLE


OF_NUMBERS: dict[str, Callable[[list[float]], Any]] = {
    "SUM": total,
    "AVERAGE": mean,
    "MAX": lambda numbers: max(numbers, default=0.0),
    "MIN": lambda numbers: min(numbers, default=0.0),
    "PRODUCT": lambda numbers: math.prod(numbers) if numbers else 0.0,
    "SUMSQ": lambda numbers: sum([number * number for number in numbers], 0.0),
    "MEDIAN": statistics.median,
    "MODE MODE.SNGL": _mode,
    "GEOMEAN": lambda numbers: statistics.geometric_mean(_positive(numbers)),
    "HARMEAN": lambda numbers: statistics.harmonic_mean(_positive(numbers)) if numbers else NOT_AVAILABLE,
    "DEVSQ": lambda numbers: _squared_deviations(numbers) if numbers else NUM,
    "VAR VAR.S": _variance(1),
    "VARP VAR.P": _variance(0),
    "STDEV STDEV.S": lambda numbers: math.sqrt(_variance(1)(numbers)),
    "STDEVP STDEV.P": lambda numbers: math.sqrt(_variance(0)(numbers)),
}


def _of_arguments(body: Callable[[list[float]], Any], read: Callable[..., list[float]]) -> Callable[..., Any]:
    return lambda *args: body(read(args))


define("r|r", {names: _of_arguments(body, numbers_of) for names, body in OF_NUMBERS.items()})
define("r|r", {f"{n}A": _of_arguments(OF_NUMBERS[n], _with_text_and_booleans) for n in ("AVERAGE", "MAX", "MIN")})


def _counted(block: Block, kind: type) -> int:
    if kind not in block.indexes:
        block.indexes[kind] = list(map(type, block.values)).count(kind) + block.spare * (type(block.rest) is kind)
    return int(block.indexes[kind])


def _is_numeric(value: Any) -> bool:
    try:
        as_number(value)
    except Failed:
        return False
    return True


@function("COUNT", "r|r")
def _count(*args: Any) -> int:
    return sum([_counted(arg, float) if isinstance(arg, Block) else _is_numeric(arg) for arg in members(args)])


@function("COUNTA", "r|r")
def _counta(*args: Any) -> int:
    return sum([arg.size - _counted(arg, type(None)) if isinstance(arg, Block) else 1 for arg in members(args)])


@function("COUNTBLANK", "g")
def _countblank(cells: Block) -> int:
    return _counted(cells, type(None)) + cells.values.count("")


@function("SUMPRODUCT", "a|a")
def _sumproduct(*blocks: Block) -> float:
    """Anything but a number counts as zero."""
    if len({(block.rows, block.columns) for block in blocks}) > 1:
        raise Failed
    length = max(len(block.values) for block in blocks)
    lines = [[*block.padded(length), block.rest if length < block.size else None] for block in blocks]
    for line in lines:
        if CellError in set(map(type, line)):
            raise Failed(next(value for value in line if type(value) is CellError))
    products = [*map(math.prod, zip(*[[v if type(v) is float else 0.0 for v in line] for line in lines], strict=True))]
    return float(sum(products[:-1], 0.0) + products[-1] * (blocks[0].size - length))


def _ascending(cells: Any) -> list[float]:
    if not isinstance(cells, Block):
        return sorted(numbers_of([cells]))
    if sorted not in cells.indexes:
        cells.indexes[sorted] = sorted(cells.numbers())
    return cells.indexes[sorted]  # type: ignore[no-any-return]


def _at_rank(numbers: list[float], rank: float) -> float:
    """Between two, if the rank is not whole. The first is 0."""
    if not 0 <= rank <= len(numbers) - 1:
        raise Failed(NUM)
    below = int(rank)
    return numbers[below] + (rank - below) * (numbers[below + 1] - numbers[below]) if rank > below else numbers[below]


def _inclusive(cells: Any, share: float) -> float:
    numbers = _ascending(cells)
    return _at_rank(numbers, share * (len(numbers) - 1) if 0 <= share <= 1 else -1)


def _exclusive(cells: Any, share: float) -> float:
    numbers = _ascending(cells)
    return _at_rank(numbers, round(share * (len(numbers) + 1) - 1, 12))


def _large(cells: Any, rank: float) -> float:
    numbers = _ascending(cells)
    return _at_rank(numbers, len(numbers) - math.ceil(rank) if rank >= 1 else -1)


def _ranking(share_of_ties: float) -> Callable[..., Any]:
    def rank(number: float, cells: Any, ascending: bool = False) -> Any:
        numbers = _ascending(cells)
        below, up_to = bisect.bisect_left(numbers, number), bisect.bisect_right(numbers, number)
        before = below if ascending else len(numbers) - up_to
        return before + 1.0 + share_of_ties * (up_to - below - 1) if up_to > below else NOT_AVAILABLE

    return rank


define("nrB", {"RANK RANK.EQ": _ranking(0), "RANK.AVG": _ranking(0.5)})
define(
    "rn",
    {
        "LARGE": _large,
        "SMALL": lambda cells, rank: _at_rank(_ascending(cells), math.floor(rank) - 1),
        "PERCENTILE PERCENTILE.INC": _inclusive,
        "PERCENTILE.EXC": _exclusive,
        "QUARTILE QUARTILE.INC": lambda cells, quarter: _inclusive(cells, math.floor(quarter) / 4),
        "QUARTILE.EXC": lambda cells, quarter: _exclusive(cells, math.floor(quarter) / 4),
    },
)


@function("FREQUENCY", "aa", gives_many=True)
def _frequency(data: Block, bins: Block) -> Block:
    """A limit that is repeated counts nothing the second time."""
    numbers, limits = _ascending(data), bins.numbers() or [0.0]
    edges = sorted(set(limits))
    up_to = [bisect.bisect_right(numbers, edge) for edge in edges]
    counts = {edge: count - before for edge, count, before in zip(edges, up_to, [0, *up_to], strict=False)}
    return Block.of([float(count)] for count in [*(counts.pop(limit, 0) for limit in limits), len(numbers) - up_to[-1]])


@function("NPV", "nr|r")
def _npv(rate: float, *flows: Any) -> float:
    return sum([flow / (1 + rate) ** period for period, flow in enumerate(numbers_of(flows), 1)], 0.0)
