"""Set ghgxl up in .venv beside this file, with nothing but Python, and run it.

python run.py              build and check the US inventory of 1990-2022, and write it and its report to out/
python run.py test         run the tests
python run.py lint         run the linters and the type check, as CI does
python run.py refresh      rewrite the shipped workbooks and the generated pages
python run.py COMMAND ...  run any ghgxl command, such as: python run.py new --help
"""

import json
import os
import subprocess
import sys
import sysconfig
import venv
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PYTHON = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# The folders under the names by which they are imported, for tools that do not follow setuptools' package-dir.
LINKS = ROOT / ".links"
# For Windows, formualizer has only a win_amd64 wheel. On these, pip would try to compile it from Rust.
WITHOUT_WHEEL = {"win32": "32-bit", "win-arm32": "ARM", "win-arm64": "ARM"}


def python(*args: object) -> int:
    return subprocess.call([PYTHON, *map(str, args)])


def require_wheels() -> None:
    """The build of Python decides, not the processor. Once there is a .venv, pip runs in that one's Python."""
    platform, subject, remedy = sysconfig.get_platform(), "This Python", "then run this with it"
    if PYTHON.exists():
        question = "import sysconfig; print(sysconfig.get_platform())"
        platform = subprocess.run([PYTHON, "-c", question], stdout=subprocess.PIPE, text=True).stdout.strip()
        subject, remedy = f"The Python in {ROOT / '.venv'}", f"delete that folder, {remedy}"
    if platform in WITHOUT_WHEEL:
        sys.exit(
            f"{subject} is built for {WITHOUT_WHEEL[platform]} Windows. ghgxl needs formualizer, which is not.\n"
            f'Install the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/, {remedy}.\n'
            "That Python also runs on Windows 11 for ARM, and beside 32-bit Excel."
        )


def install(extra: str = "") -> None:
    """Install once, and again whenever pyproject.toml has changed."""
    stamp, project = ROOT / ".venv" / f"installed{extra}", (ROOT / "pyproject.toml").read_bytes()
    if any(done.exists() and done.read_bytes() == project for done in (stamp, stamp.with_name("installed[test,lint]"))):
        return
    require_wheels()
    print("Installing into .venv; this takes a minute, once.", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ROOT / ".venv", with_pip=True)
    if python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f"{ROOT}{extra}"):
        sys.exit("The installation failed; pip's messages above say why.")
    stamp.write_bytes(project)


def lint() -> int:
    """Every tool runs, even after one has failed."""
    if not (LINKS / "ghgxl" / "udfs").is_dir():
        sys.exit(
            f"The links in {LINKS} are plain files here. On Windows, switch Developer Mode on, then run:\n"
            "  git config core.symlinks true\n  git checkout -- .links"
        )
    install("[test,lint]")
    os.chdir(ROOT)
    tools = [
        ["ruff", "check", "."],
        ["ruff", "format", "--check", "."],
        ["mypy"],
        ["mypy", "run.py", "docs/generate"],
        ["lint-imports", "--no-logo"],
        ["pyright"],
    ]
    linked = os.environ | {"PYTHONPATH": str(LINKS), "PYRIGHT_PYTHON_IGNORE_WARNINGS": "1"}
    return max(subprocess.call([PYTHON.with_name(tool), *options], env=linked) != 0 for tool, *options in tools)


def first_job(folder: Path) -> int:
    """Each command's own output is shown only if it fails."""
    folder.mkdir(exist_ok=True)
    workbook, plain, report = (folder / f"epa-2022{end}" for end in (".xlsx", "-plain.xlsx", ".docx"))
    print("Building and checking the US inventory of industrial processes, 1990-2022.")
    printed = []
    for command in (
        ["build", "epa-2022", "-o", workbook],
        ["build", "epa-2022", "-o", plain, "--functions", "plain"],
        ["report", plain, "-o", report],
        ["check", plain, "--format", "json"],
    ):
        ran = subprocess.run([PYTHON, "-m", "ghgxl.cli", *map(str, command)], capture_output=True, encoding="utf-8")
        if ran.returncode:
            print(
                ran.stderr or f"The check found errors. To see them, run: python run.py check {plain}", file=sys.stderr
            )
            return ran.returncode
        printed.append(ran.stdout)
    checked = json.loads(printed[-1])
    counts = Counter(figure["status"] for figure in checked["published"])
    agreeing = [figure["basis"] for figure in checked["published"] if figure["status"] in ("exact", "rounding")]
    print(
        f"{checked['formulas']:,} formulas, no errors. Of the report's {counts.total():,} printed figures, "
        f"{len(agreeing):,} agree ({agreeing.count('activity data'):,} from activity data),\n"
        f"{counts['differs']:,} differ and {counts['reported']:,} are typed in: see docs/agreement.md.\n\n"
        f"Open {plain} in any spreadsheet, and {report} in Word.\n"
        f"{workbook} is the same with functions such as =CEMENT_CO2(K5), and needs the add-in."
    )
    return 0


def main(args: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("ghgxl needs Python 3.11 or later.")
    if args[:1] == ["test"]:
        install("[test]")
        os.chdir(ROOT)
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each processor already has its own process
        return python("-m", "pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "loadgroup", *args[1:])
    if args == ["lint"]:
        return lint()
    install()
    if args == ["refresh"]:
        os.chdir(ROOT)
        return python("-m", "ghgxl.templates.shipped", ROOT) or python("-m", "docs.generate")
    if args:
        return python("-m", "ghgxl.cli", *args)
    return first_job(Path("out"))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
