"""A formula's shape made ready for the engine: names made plain, and Excel's rules for ranges spelt out.

Outside an array formula, Excel takes from a range the one cell in line with the formula wherever it wants one value.
Inside one, it applies the function to each cell. The library does neither reliably, so both become explicit here.
"""

import enum
import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation.custom_functions import CustomFunctions
from ghgxl.engine.calculation.functions import FUNCTIONS
from ghgxl.engine.calculation.supported_functions import SIGNATURES
from ghgxl.engine.model.obstacles import Cause, Obstacle
from ghgxl.engine.syntax import Shape
from ghgxl.engine.syntax.tree import REFERENCE_OPERATORS, Array, Call, Constant, Node, Operation, Slot

# Calls that stand in a program for what an engine must do itself. The first two have a function's name, then its
# arguments.
METHOD = "GHGXL.METHOD"
EACH = "GHGXL.EACH"
# Its argument must turn out to be one value.
ONE = "GHGXL.ONE"
# An array of consecutive numbers, from the first number, the rows and the columns.
NUMBERED = "GHGXL.NUMBERED"
# Gives up on the cell, for the reason that is its argument.
REFUSE = "GHGXL.REFUSE"
_GIVE_RANGES = ("INDEX", "OFFSET")
_GIVE_ARRAYS = {name for name, function in FUNCTIONS.items() if function.gives_many} - {*_GIVE_RANGES}
_POSITIONS = ("ROW", "COLUMN", "ROWS", "COLUMNS")


class Size(enum.IntEnum):
    ONE = 0
    UNKNOWN = 1  # a reference that is known only once it is calculated, as INDEX gives
    MANY = 2


class Field(NamedTuple):
    """What one slot of a program holds, from the formula's reference `reference` (None for its own cell).

    `kind` is AREA, SINGLE, one of ROW, COLUMN, ROWS and COLUMNS, or LIKE for an area with the size of `other`.
    """

    kind: str
    reference: int | None
    other: int = 0

    def content(self, areas: Sequence[Area], cell: Cell) -> Area | Value:
        area = cell.area if self.reference is None else areas[self.reference]
        if self.kind == "AREA":
            return area
        sheet, top, left, bottom, right = area
        if self.kind == "LIKE":
            other = areas[self.other]
            return Area(sheet, top, left, top + other.bottom - other.top, left + other.right - other.left)
        if self.kind == "SINGLE":
            row, column = top if top == bottom else cell.row, left if left == right else cell.column
            return (
                Area(sheet, row, column, row, column) if area.holds(Cell(sheet, row, column)) else CellError("#VALUE!")
            )
        return float({"ROW": top, "COLUMN": left, "ROWS": bottom - top + 1, "COLUMNS": right - left + 1}[self.kind])


@dataclass(frozen=True, eq=False)
class Program:
    """The slots of `tree` are numbered as `fields`."""

    tree: Node
    fields: tuple[Field, ...]
    size: Size


@functools.lru_cache(maxsize=50_000)
def program_of(shape: Shape, is_array: bool, functions: CustomFunctions) -> Program:
    """Raises Obstacle. Every call in `shape` must be among `functions` or the supported ones of Excel."""
    writer = _Writer(functions)
    tree, size = writer.whole(shape.tree, True) if is_array else writer.value(shape.tree, False)
    return Program(tree, tuple(writer.fields), size)


class _Writer:
    def __init__(self, functions: CustomFunctions) -> None:
        self.functions = functions
        self.fields: list[Field] = []

    def slot(self, field: Field, is_range: bool = False) -> Slot:
        if field not in self.fields:
            self.fields.append(field)
        return Slot(self.fields.index(field), is_range)

    def value(self, node: Node, in_array: bool) -> tuple[Node, Size]:
        """`node` where one value is wanted."""
        if not in_array and isinstance(node, Slot) and node.is_range:
            return self.slot(Field("SINGLE", node.index)), Size.ONE
        if isinstance(node, Call) and node.name == "XLOOKUP":
            node = _as_index_and_match(node)
        if not in_array and isinstance(node, Call) and node.name in SIGNATURES and node.name != "SINGLE":
            written, size = self.excel(node, False, True)
        else:
            written, size = self.whole(node, in_array)
        if size is Size.UNKNOWN and not in_array:
            return Call(ONE, (written,)), Size.ONE
        return written, Size.MANY if size else size

    def whole(self, node: Node, in_array: bool) -> tuple[Node, Size]:
        """`node` where a range is welcome."""
        match node:
            case Slot(index, is_range):
                return self.slot(Field("AREA", index), is_range), Size.UNKNOWN if is_range else Size.ONE
            case Array():
                return node, Size.MANY
            case Operation("@", (inner,)):
                return self.single(inner)
            case Call(_, (inner,)) if node.name == "SINGLE":
                return self.single(inner)
            case Operation(":", args):
                return Operation(":", tuple(self.whole(arg, in_array)[0] for arg in args)), Size.UNKNOWN
            case Operation(sign) if sign in (*REFERENCE_OPERATORS, "#"):
                raise Obstacle(Cause.UNSUPPORTED, "it joins or intersects ranges")
            case Operation(sign, args):
                parts = [self.value(arg, in_array) for arg in args]
                return Operation(sign, tuple(part for part, _ in parts)), max(size for _, size in parts)
            case Call() if node.name == "XLOOKUP":
                return self.whole(_as_index_and_match(node), in_array)
            case Call() if node.written == REFUSE:
                return node, Size.ONE
            case Call() if node.name in self.functions:
                return self.method(node)
            case Call():
                return self.excel(node, in_array, False)
        return node, Size.ONE

    def single(self, node: Node) -> tuple[Node, Size]:
        written, size = self.value(node, False)
        return Call("INDEX", (written, Constant(1.0), Constant(1.0))) if size else written, Size.ONE

    def method(self, call: Call) -> tuple[Node, Size]:
        # An engine would pass a skipped argument as zero.
        parts = [self.whole(Constant("") if arg == Constant(None) else arg, True) for arg in call.args]
        wholes = self.functions.takes_whole(call.name)
        spread = any(size and not whole for (_, size), whole in zip(parts, wholes, strict=False))
        return Call(METHOD, (Constant(call.name), *(part for part, _ in parts))), Size.MANY if spread else Size.ONE

    def excel(self, call: Call, in_array: bool, one_wanted: bool) -> tuple[Node, Size]:
        name, args = call.name, call.args
        signature = SIGNATURES[name]
        if signature.repeating == "r" and not signature.first.endswith("v"):
            args = tuple(part for arg in args for part in _union_members(arg))
        if name in _POSITIONS and (known := self.position(name, args, in_array)):
            return known
        written: list[Node] = []
        result = Size.UNKNOWN if name in _GIVE_RANGES else Size.ONE
        if name in ("ROW", "COLUMN") and in_array:
            raise Obstacle(Cause.UNSUPPORTED, f"it has {name} of a calculated range inside an array calculation")
        if name in _GIVE_ARRAYS:
            result = Size.MANY
        each = False
        for index, arg in enumerate(args):
            kind = signature.kind(index)
            if kind == "v" or (kind == "p" and one_wanted):
                part, size = self.value(arg, in_array)
            elif index == 2 and name in ("SUMIF", "AVERAGEIF") and isinstance(arg, Slot) and isinstance(args[0], Slot):
                part, size = self.slot(Field("LIKE", arg.index, args[0].index), args[0].is_range), Size.ONE
            else:
                part, size = self.whole(arg, in_array or kind == "a")
            each |= kind == "v" and bool(size)
            result = max(result, size) if kind == "p" else result
            written.append(part)
        if name == "INDEX" and isinstance(args[0], Array) and _picks_one(args):
            result = Size.ONE
        if not each:
            return Call(name, tuple(written)), result
        if name in ("OFFSET", "N", "T", "INDEX") or (name == "CHOOSE" and isinstance(args[0], Array)):
            if name == "INDEX" and isinstance(args[0], Array) and _picks_one(args):
                return Call(EACH, (Constant(name), *written)), Size.MANY
            raise Obstacle(Cause.UNSUPPORTED, f"{name} is given an array where it takes one value")
        return Call(EACH, (Constant(name), *written)), Size.MANY

    def position(self, name: str, args: Sequence[Node], in_array: bool) -> tuple[Node, Size] | None:
        """These read no cell, but an engine would take them to depend on their range."""
        if not args:
            if in_array:
                raise Obstacle(Cause.UNSUPPORTED, f"it has {name}() inside an array calculation")
            return self.slot(Field(name, None)), Size.ONE
        if not isinstance(args[0], Slot):
            return None
        number = self.slot(Field(name, args[0].index))
        if not (in_array and args[0].is_range and name in ("ROW", "COLUMN")):
            return number, Size.ONE
        count, one = self.slot(Field(name + "S", args[0].index)), Constant(1.0)
        return Call(NUMBERED, (number, *((count, one) if name == "ROW" else (one, count)))), Size.MANY


def _union_members(node: Node) -> list[Node]:
    if isinstance(node, Operation) and node.sign == ",":
        return [member for arg in node.args for member in _union_members(arg)]
    return [node]


def _as_index_and_match(call: Call) -> Node:
    """An exact XLOOKUP of one result, which is its usual form."""
    reason = (
        "the formulas engine calculates XLOOKUP only for an exact match, of a value that is not blank, with one result"
    )
    skipped = Constant(None)
    wanted, keys, results, missing, mode, order = [*call.args, *[skipped] * 6][:6]
    ranges = isinstance(keys, Slot) and isinstance(results, Slot)
    if not ranges or mode not in (skipped, Constant(0.0)) or order not in (skipped, Constant(1.0)):
        raise Obstacle(Cause.UNSUPPORTED, reason)
    # MATCH would take these for wildcards.
    tame = wanted
    for sign in "~*?":
        tame = Call("SUBSTITUTE", (tame, Constant(sign), Constant("~" + sign)))
    place = Call("MATCH", (Call("IF", (Call("ISTEXT", (wanted,)), tame, wanted)), keys, Constant(0.0)))
    found: Node = Call("INDEX", (results, place))
    if missing != skipped:
        found = Call("IF", (Call("ISNA", (place,)), missing, found))
    unlike = [Operation("<>", (Call(size, (keys,)), Call(size, (results,)))) for size in ("ROWS", "COLUMNS")]
    beyond = Call("OR", (Operation("=", (wanted, Constant(""))), *unlike))
    return Call("IF", (beyond, Call(REFUSE, (Constant(reason),)), found))


def _picks_one(args: Sequence[Node]) -> bool:
    """Whether INDEX is given a row and a column that cannot be zero, which would mean all of them."""
    grid = args[0]
    flat = isinstance(grid, Array) and 1 in (len(grid.rows), len(grid.rows[0]))
    return (flat or len(args) == 3) and all(isinstance(arg, Call) and arg.name == "MATCH" for arg in args[1:])
