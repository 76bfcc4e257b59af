"""The Excel functions that ghgxl calculates, and how each takes its arguments. Any other leaves its cell unchecked."""

from ghgxl.engine.calculation.functions import FUNCTIONS
from ghgxl.engine.calculation.functions.registry import Signature

# The evaluator's own, which decide what is calculated.
_FORMS = {
    "vpP": "IF",
    "vp|p": "CHOOSE",
    "vv|v": "IFS",
    "vvv|v": "SWITCH",
    "vp": "IFERROR IFNA",
    "R": "COLUMN ROW",
    "r": "ISOMITTED SINGLE",
    "rrr|r": "LET",
    "r|r": "LAMBDA",
}
SIGNATURES = {name: function.signature for name, function in FUNCTIONS.items()}
SIGNATURES |= {name: Signature.of(letters) for letters, names in _FORMS.items() for name in names.split()}
VOLATILE = ("NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY")
