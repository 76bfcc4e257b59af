"""Excel's limits for one formula. It calls a file damaged if any formula is beyond one."""

import itertools
import re

from ghgxl.engine.syntax.references import REFERENCE

MAX_LENGTH = 8192
MAX_LEVELS = 64
MAX_TOKEN_BYTES = 16_384
# No character makes more than four bytes of tokens, so a shorter formula can only be nested too deeply.
ALWAYS_FITS = MAX_TOKEN_BYTES // 4

_TEXT = r'"(?:[^"]|"")*"'
_QUOTED = re.compile(rf"{_TEXT}|'[^']*'")
_TOKEN = re.compile(
    rf"(?P<text>{_TEXT})|(?P<array>\{{(?:{_TEXT}|[^}}])*\}})|(?P<error>#[A-Z/0]+[!?A])"
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[Ee][-+]?\d+)?(?![\d:]))|(?P<call>[\w.]+\()"
    rf"|(?P<word>{REFERENCE.pattern})|(?P<sign><[=>]|>=|\S)"
)


def excess(formula: str) -> str:
    """Which limit the formula is beyond, in words; empty if none."""
    marks = re.findall("[()]", _QUOTED.sub("", formula))
    levels = max(itertools.accumulate(1 if mark == "(" else -1 for mark in marks), default=0)
    tokens = token_bytes(formula) if ALWAYS_FITS < len(formula) < MAX_LENGTH else 0
    sizes = (len(formula), MAX_LENGTH, "characters"), (levels, MAX_LEVELS, "levels")
    for size, limit, unit in (*sizes, (tokens, MAX_TOKEN_BYTES, "bytes in Excel's own form")):
        if size >= limit:
            return f"{size:,} {unit}, and Excel's limit is {limit:,}"
    return ""


def has_array_constant(formula: str) -> bool:
    return "{" in _QUOTED.sub("", formula)


def token_bytes(formula: str) -> int:
    """Its size as tokens of the binary format (MS-XLSB), with the longer token wherever Excel has a choice."""
    size, calls = 0, []
    for token in _TOKEN.finditer(formula):
        text = token[0]
        match token.lastgroup:
            case "text":
                size += 3 + len(text[1:-1].replace('""', '"').encode("utf-16-le", "surrogatepass"))
            case "array":
                size += 15  # its values are kept apart from the tokens
            case "error":
                size += 2
            case "number":
                size += 3 if text.isdecimal() and int(text) < 2**16 else 9
            case "call":
                calls.append(text[:-1].upper())
                size += 4 + 7 * (text[0] == "_")  # a newer function is called through a name
            case "word":
                size += (13 if ":" in text else 7) + 2 * ("!" in text)
            case _ if text == "(":
                calls.append("")
                size += 1
            case _ if text in ",)":
                # IF and its like jump over the branches that they do not take.
                size += 4 * (calls[-1:] in (["IF"], ["IFERROR"], ["CHOOSE"])) + (formula[token.start() - 1] in ",(")
                del calls[len(calls) - (text == ")") :]
            case _:
                size += 1
    return size
