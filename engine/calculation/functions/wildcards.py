"""The ? and * of criteria, look-ups and SEARCH."""

import functools
import re


@functools.lru_cache(maxsize=4096)
def literal(pattern: str) -> str | None:
    """The one text that it matches; None if it has a wildcard."""
    if "~" not in pattern:
        return None if "*" in pattern or "?" in pattern else pattern
    tokens = _tokens(pattern)
    return None if "*" in tokens or "?" in tokens else "".join(token[-1] for token in tokens)


@functools.lru_cache(maxsize=4096)
def expression(pattern: str, to_the_end: bool) -> re.Pattern[str]:
    """Each piece is taken at its first place, so that a run of stars cannot take for ever."""
    pieces = [""]
    for token in _tokens(pattern):
        if token == "*":
            pieces.append("")
        else:
            pieces[-1] += "." if token == "?" else re.escape(token[-1])
    pieces[-1] += r"\Z" * to_the_end
    return re.compile(pieces[0] + "".join(f"(?>.*?{piece})" for piece in pieces[1:]), re.IGNORECASE | re.DOTALL)


def _tokens(pattern: str) -> list[str]:
    return re.findall(r"~[*?~]|.", pattern, re.DOTALL)
