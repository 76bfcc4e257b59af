"""Each function as a named LAMBDA, and telling whether a workbook's LAMBDAs are still as they were written.

A LAMBDA carries a seal: a digest of its own name and text. So any release can tell an untouched LAMBDA of any other
release from an edited one, with no list of past texts. The seal shows accidents; it is no proof against forgery.
"""

import enum
import functools
import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ghgxl.addin.forms.plain import Kind, NoFormulaForm, Operand, guarded
from ghgxl.engine.book import Book
from ghgxl.engine.syntax.limits import excess
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core.arguments import Argument, Choice
from ghgxl.udfs.core.method import HELP_LIMIT, Method

# Saved workbooks depend on these patterns, on `_canonical` and on `_digest`: none of them may ever change.
_TOKEN = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")|(?P<name>[A-Za-z_][\w.]*)|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]?\d+)?)|\S"""
)
_PREFIX = re.compile(r"^(?:_XL[A-Z]+\.)+")
_SEAL = re.compile(r'LET\(GHGXL,"([0-9a-f]{12})",')

# A blank becomes "", so that it cannot pass for zero.
_CELLS = '_xlpm._cells,_xlfn.LAMBDA(_xlpm._given,IF(_xlpm._shape,IF(_xlpm._given="","",_xlpm._given)))'
# Text is a number only if that number is written just so: NUMBERVALUE alone would also read dates and "1 2".
_NUMBERS = (
    "_xlpm._numbers,_xlfn.LAMBDA(_xlpm._range,_xlfn.MAP(_xlpm._cells(_xlpm._range),_xlfn.LAMBDA(_xlpm._cell,"
    'IF(ISNUMBER(_xlpm._cell),_xlpm._cell,IF(IFERROR({0}&""={1},FALSE),{0},{1})))))'
).format('_xlfn.NUMBERVALUE(_xlpm._cell,".",",")', "TRIM(_xlpm._cell)")
# MAP gives an array even of one cell, which functions that expect one value may not take.
_RESULT = "IF(ROWS(_xlpm._result)*COLUMNS(_xlpm._result)=1,INDEX(_xlpm._result,1,1),_xlpm._result)"


class State(enum.Enum):
    """What a defined name holds."""

    CURRENT = "current"  # what this release writes
    OTHER_RELEASE = "other-release"  # untouched since another release wrote it; it may name a function unknown here
    EDITED = "edited"  # ours once, but changed or renamed since
    FOREIGN = "foreign"  # has a function's name but no seal; in Excel it takes that function's place


@dataclass(frozen=True)
class StoredLambda:
    """A defined name that is one of our LAMBDAs, or stands in the place of one. `key` is its key in `Book.names`."""

    key: tuple[str | None, str]
    state: State

    @property
    def function(self) -> str:
        return self.key[1].upper()

    @property
    def unedited(self) -> bool:
        return self.state in (State.CURRENT, State.OTHER_RELEASE)


def stored_lambdas(book: Book) -> list[StoredLambda]:
    """Every defined name of `book` that has a seal or the name of a function."""
    states = ((key, lambda_state(key[1], formula)) for key, formula in book.names.items())
    return [StoredLambda(key, state) for key, state in states if state]


def lambda_state(name: str, formula: str) -> State | None:
    """What the defined name holds, or None if it has nothing to do with our functions."""
    name = name.upper()
    method = FUNCTIONS.get(name)
    if method is None and "GHGXL" not in formula.upper():
        return None
    text = _canonical(formula)
    seal = _SEAL.search(text)
    if seal is None:
        return State.FOREIGN if method else None
    if seal[1] != _digest(name, text):
        return State.EDITED
    is_current = method is not None and method.traceable and f'"{seal[1]}"' in lambda_formula(method)
    return State.CURRENT if is_current else State.OTHER_RELEASE


def library() -> list[Method[...]]:
    """The functions that have a LAMBDA form, by name."""
    return [method for _, method in sorted(FUNCTIONS.items()) if method.traceable]


def lambda_comment(method: Method[...]) -> str:
    """The help that Excel shows while the name is typed."""
    for text in (f"{method.summary} {method.usage}", method.summary):
        if len(text) <= HELP_LIMIT:
            break
    return text


@functools.cache
def lambda_formula(method: Method[...]) -> str:
    """The defined name's formula as a file stores it, without the "="."""
    if not method.traceable:
        raise NoFormulaForm(f"{method.name} has no formula form")
    named = {a.name: f"_xlpm.{a.name}_" for a in method.arguments}
    numbered = {a.name: f"_xlpm._{number}" for number, a in enumerate(method.arguments, 1)}
    # A method with very many arguments gets names that say less, and at last reads no lists of keys.
    for cells, lists in (named, True), (numbered, True), (numbered, False):
        if not excess(formula := _sealed(method, cells, lists)):
            break
    return formula


def _sealed(method: Method[...], cells: dict[str, str], lists: bool) -> str:
    """`cells` names the variable that holds one cell of each argument."""
    parameters = "".join(f"{'_xlpm' if a.required else '_xlop'}.{a.name}," for a in method.arguments)
    operands = [
        Operand(f"_xlpm.{a.name}", Kind.ARRAY) if a.whole else Operand(cells[a.name], Kind.EXPRESSION)
        for a in method.arguments
    ]
    body = _TOKEN.sub(_fifteen_digits, guarded(method.arguments, operands, method.compute, lists))
    body = _cell_by_cell([a for a in method.arguments if not a.whole], cells, body)

    def sealed(seal: str) -> str:
        return f'_xlfn.LAMBDA({parameters}_xlfn.LET(_xlpm.ghgxl,"{seal}",{body}))'

    return sealed(_digest(method.name, _canonical(sealed("0" * 12))))


def _cell_by_cell(arguments: Sequence[Argument], cells: dict[str, str], body: str) -> str:
    """The steps of a LET that run `body` once for each cell of the arguments, stretched to a common shape."""
    if not arguments:
        return body
    given = [f'IF(_xlfn.ISOMITTED(_xlpm.{a.name}),"",_xlpm.{a.name})' for a in arguments]
    readers = ["_xlpm._cells" if isinstance(a.accepts, Choice) else "_xlpm._numbers" for a in arguments]
    steps = [f"_xlpm._shape,IFERROR(LEN({'&'.join(given)}),0)>=0", _CELLS] + [_NUMBERS] * ("_xlpm._numbers" in readers)
    grids = "".join(f"{reader}({text})," for reader, text in zip(readers, given, strict=True))
    variables = "".join(f"{cells[a.name]}," for a in arguments)
    return f"{','.join(steps)},_xlpm._result,_xlfn.MAP({grids}_xlfn.LAMBDA({variables}{body})),{_RESULT}"


def _fifteen_digits(token: re.Match[str]) -> str:
    """Excel keeps 15 digits of a number in a formula, so a number of 15 digits comes back as it was."""
    return f"{float(token[0]):.15G}" if token["number"] else token[0]


def _canonical(formula: str) -> str:
    """`formula` without what saving may change: spaces, case, prefixes, brackets of options, the form of numbers."""
    parts = []
    for token in _TOKEN.finditer(formula.strip().removeprefix("=")):
        if token["name"]:
            parts.append(_PREFIX.sub("", token[0].upper()))
        elif token[0] not in ("[", "]"):
            parts.append(_fifteen_digits(token))
    return re.sub(r"\b(TRUE|FALSE)\(\)", r"\1", "".join(parts))


def _digest(name: str, canonical: str) -> str:
    unsealed = _SEAL.sub("LET(", canonical, count=1)
    return hashlib.sha256(f"{name}={unsealed}".encode()).hexdigest()[:12]
