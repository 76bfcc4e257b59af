"""LET written out: each of its names is replaced by what it stands for."""

import itertools

from ghgxl.engine.syntax.tree import Call, Name, Node, Operation, Slot, walk

_MAX_NODES = 10_000


class LetError(ValueError):
    """A LET that cannot be written out."""


def without_let(tree: Node, is_array: bool) -> Node:
    """The same formula without LET. Its result is the same, as long as no function in it changes by itself."""

    def written(node: Node, bound: dict[str, Node]) -> Node:
        match node:
            case Name(text):
                return bound.get(variable_name(text), node)
            case Call(_, args) if node.name == "LET":
                if len(args) < 3 or len(args) % 2 == 0:
                    raise LetError(f"LET is given {len(args)} arguments")
                bound = dict(bound)
                for name, value in zip(args[:-1:2], args[1::2], strict=True):
                    if not isinstance(name, Name):
                        raise LetError("a name in its LET is not one that Excel allows")
                    bound[variable_name(name.text)] = _vetted(written(value, bound), is_array)
                return _bounded(written(args[-1], bound))
            case Call(name, args):
                return Call(name, tuple(written(arg, bound) for arg in args))
            case Operation(sign, args):
                return Operation(sign, tuple(written(arg, bound) for arg in args))
        return node

    return written(tree, {})


def variables_in(tree: Node) -> set[str]:
    """The names that a LET or a LAMBDA in the formula binds."""
    calls = [node for node in walk(tree) if isinstance(node, Call) and node.name in ("LET", "LAMBDA")]
    bound = [arg for call in calls for arg in call.args[: -1 : 2 if call.name == "LET" else 1]]
    return {variable_name(name.text) for name in bound if isinstance(name, Name)}


def variable_name(name: str) -> str:
    """A file marks the names that LET and LAMBDA bind, and those of optional parameters otherwise."""
    return name.casefold().removeprefix("_xlpm.").removeprefix("_xlop.")


def _bounded(node: Node) -> Node:
    """Each name can double the length of the next."""
    if next(itertools.islice(walk(node), _MAX_NODES, None), None) is not None:
        raise LetError("the formula is too long once its names are written out")
    return node


def _vetted(value: Node, is_array: bool) -> Node:
    """Outside an array formula, B2:B9*2 is one value or many according to where it stands, so it must not move."""
    waiting = [_bounded(value)] if isinstance(value, Operation) and not is_array else []
    while waiting:
        node = waiting.pop()
        if isinstance(node, Slot) and node.is_range:
            raise LetError("its LET names a calculation on a range, but it is not saved as an array formula")
        waiting += node.args if isinstance(node, Operation) else ()
    return value
