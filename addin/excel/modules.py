"""The add-in's VBA: the modules in vba/, and those that are written from the registry of functions."""

import importlib.resources
import itertools
from collections.abc import Iterable, Sequence

from ghgxl.addin.excel.runtime import ENTRY_MODULE, RIBBON_MODULE, Runtime
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core.arguments import Argument
from ghgxl.udfs.core.method import HELP_LIMIT, Method

# A compiled procedure may take 64 KB and a line 1,023 characters. These keep far below both.
_FUNCTIONS_PER_MODULE = 25
_CHARACTERS_PER_LINE = 60
_PRIVATE = ["Option Explicit", "Option Private Module"]


def vba_modules(runtime: Runtime) -> dict[str, str]:
    """Each module's source by its name, in ASCII, so that it reads the same in every code page."""
    folder = importlib.resources.files(__package__) / "vba"
    files = sorted((file for file in folder.iterdir() if file.name.endswith(".bas")), key=lambda file: file.name)
    modules = {
        file.name.removesuffix(".bas"): file.read_text("ascii")
        .replace("{version}", runtime.xlwings_version)
        .split("\n")
        for file in files
    }
    methods = [method for _, method in sorted(FUNCTIONS.items())]
    groups = [methods[i : i + _FUNCTIONS_PER_MODULE] for i in range(0, len(methods), _FUNCTIONS_PER_MODULE)]
    for number, group in enumerate(groups, 1):
        modules[f"Functions{number}"] = ["Option Explicit", *itertools.chain(*map(_wrapper, group))]
        helps = ["Dim helps() As String", *itertools.chain(*map(_description, group))]
        modules[f"Help{number}"] = _PRIVATE + _procedure("Sub", f"DescribeGroup{number}()", helps)
    modules["Settings"] = [
        *_PRIVATE,
        f'Public Const ENTRY_MODULE As String = "{ENTRY_MODULE}"',
        f'Public Const RIBBON_MODULE As String = "{RIBBON_MODULE}"',
        *_text_function("PythonFolder", str(runtime.python.parent)),
        *_text_function("PythonCommand", runtime.command),
        *_text_function("DllFolder", str(runtime.dll_folder)),
        *_text_function("FunctionNames", "|" + "".join(f"{method.name}|" for method in methods)),
        *_procedure("Sub", "DescribeAll()", [f"DescribeGroup{number + 1}" for number in range(len(groups))]),
    ]
    return {name: "\r\n".join(lines).rstrip() + "\r\n" for name, lines in modules.items()}


def argument_help(argument: Argument) -> str:
    """The wizard does not show which arguments are optional, so their help does."""
    if argument.default is None:
        return argument.help
    default = f'"{argument.default}"' if isinstance(argument.default, str) else f"{argument.default:.7g}"
    full = f"{argument.help} Optional; {default} if left out."
    return full if len(full) <= HELP_LIMIT else argument.help


def _wrapper(method: Method[...]) -> list[str]:
    # VBA ignores case, and a function's own name is already its result's.
    names = [a.name + "_" * (a.name.upper() == method.name) for a in method.arguments]
    parameters = ["Optional " * (not a.required) + name for a, name in zip(method.arguments, names, strict=True)]
    request = _listed([f'"{method.name}"', *names])
    body = [f"{method.name} = CallPython(Array({request}))"]
    return _procedure("Function", f"{method.name}({_listed(parameters)})", body)


def _listed(items: Sequence[str]) -> str:
    return ", _\r\n        ".join(", ".join(items[i : i + 6]) for i in range(0, len(items), 6))


def _description(method: Method[...]) -> list[str]:
    describe = f'Describe "{method.name}", "ghgxl: {method.sector}", {_text(method.summary)}'
    if not method.arguments:
        return [describe]
    helps = [f"helps({i}) = {_text(argument_help(a))}" for i, a in enumerate(method.arguments, 1)]
    return [f"ReDim helps(1 To {len(helps)})", *helps, f"{describe}, helps"]


def _procedure(kind: str, signature: str, body: Iterable[str]) -> list[str]:
    return ["", f"Public {kind} {signature}", *(f"    {line}" for line in body), f"End {kind}"]


def _text_function(name: str, text: str) -> list[str]:
    steps = [f"joined = joined & {_text(text[i : i + 240])}" for i in range(0, len(text), 240)]
    return _procedure("Function", f"{name}() As String", ["Dim joined As String", *steps, f"{name} = joined"])


def _text(text: str) -> str:
    """A VBA expression for up to a few hundred characters."""
    lines = [text[i : i + _CHARACTERS_PER_LINE] for i in range(0, len(text), _CHARACTERS_PER_LINE)]
    return " & _\r\n        ".join(map(_text_line, lines))


def _text_line(text: str) -> str:
    parts = []
    for is_plain, characters in itertools.groupby(text, lambda character: " " <= character <= "~"):
        run = "".join(characters)
        if is_plain:
            parts.append('"' + run.replace('"', '""') + '"')
        else:
            parts += [f"ChrW({unit})" for unit in memoryview(run.encode("utf-16-le")).cast("H")]
    return " & ".join(parts)
