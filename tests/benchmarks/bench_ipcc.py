"""The whole template on the IPCC basis, for 35 years: python tests/benchmarks/bench_ipcc.py"""

import csv
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from harness import GHGXL, compare, hold

ITALY = Path(__file__).parents[2] / "docs" / "italy" / "activity.csv"
YEARS = range(1990, 2025)
OPENING = ("opening bank", "older units", "the year before")
BASIS = ["--basis", "ipcc", "--region", "Southern Europe", "--years", f"{YEARS[0]}-{YEARS[-1]}"]


def write_data(path):
    """Italy's figures of 2023 in every year, each a little different."""
    with ITALY.open(encoding="utf-8") as source, path.open("w", encoding="utf-8", newline="") as file:
        headings, *lines = (line[:5] for line in csv.reader(source))
        writer = csv.writer(file)
        writer.writerow(headings)
        for category, item, year, value, unit in lines:
            if item.endswith(OPENING):
                writer.writerow([category, item, YEARS[0], value, unit])
            elif year == "2023" and not value.isalpha():
                growth = 0 if unit in ("fraction", "%") else 0.004
                writer.writerows([category, item, y, float(value) * (1 + growth * (y - 2023)), unit] for y in YEARS)
            elif year in ("", "2023"):
                writer.writerow([category, item, "", value, unit])


def main(folder):
    write_data(folder / "data.csv")
    blank, filled, plain = (folder / f"{name}.xlsx" for name in ("blank", "filled", "plain"))
    data = ["--data", folder / "data.csv"]
    costs = compare(
        {
            "new, blank": [*GHGXL, "new", "-o", blank, *BASIS],
            "check, blank": [*GHGXL, "check", blank],
            "new, filled": [*GHGXL, "new", "-o", filled, *BASIS, *data],
            "check, filled": [*GHGXL, "check", filled],
        },
        runs=int(sys.argv[1]) if sys.argv[1:] else 3,
    )
    subprocess.run([*GHGXL, "new", "-o", plain, *BASIS, *data, "--functions", "plain"], check=True, capture_output=True)
    start = time.perf_counter()
    peer = ["soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder / "saved", plain]
    subprocess.run(peer, check=True, capture_output=True)
    print(f"LibreOffice opens, calculates and saves the filled plain form: {time.perf_counter() - start:.0f} s")
    return hold(*((f"seconds for {name}", cost.seconds, 30 if "new" in name else 15) for name, cost in costs.items()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(temporary)))
