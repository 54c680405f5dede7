"""Checks an export with Frictionless, and the report's statistics with pandas and SciPy.

Usage: check.py PATH_TO_IMMUNOPOLIS_BINARY
"""

import json
import math
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from scipy_report import Logs, expected_tests, holm, pooled_figures

# Frictionless reads some 10,000 rows a second, so it gets a few plays only.
VALIDATED = [
    "swipe-2 --plays 1",
    "tap-1 --plays 1 --device =1+1,<b>",
    "drag-1 --plays 1",
    "puzzle-3 --plays 2",
]
MINED = [
    "swipe-2 --plays 16 --device a --lean 1",
    "swipe-1 --plays 10 --device b --left-hand --sensor-bias 0,0.1,0.1",
    "tap-3 --plays 12 --device a --skill novice",
    "tap-2 --plays 12 --device c --left-hand --thumb-offset 0.2,0.1",
    "drag-3 --plays 6 --device b",
    *(f"puzzle-{grade} --plays 4 --device c" for grade in (2, 5, 8)),
]


def export(binary: Path, bots: list[str], folder: Path, *, cut_off: bool = False) -> Path:
    """Lets bots play, and gives the folder into which their archive was unpacked."""
    logs, archive = folder / "logs", folder / "playtest.zip"
    for arguments in bots:
        run(binary, "simulate", *arguments.split(), "--out", logs)
    if cut_off:
        killed = min(logs.iterdir())
        (killed / "accelerometer.csv").write_bytes((killed / "accelerometer.csv").read_bytes()[:-9])
        (killed / "plays.csv").write_text("session_id,pl")
        (killed / "gestures.csv").write_text("")
        (killed / "states.csv").unlink()
    run(binary, "logs", "export", logs, "--out", archive)
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(folder / "tables")
    return folder / "tables"


def run(*command: str | Path) -> None:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stdout}{done.stderr}")


def comparisons(summary: dict[str, Any], logs: Logs) -> list[tuple[str, float, float]]:
    """Each figure's name, the report's value, and SciPy's."""
    rows = []
    for path, theirs in pooled_figures(logs).items():
        ours: Any = summary
        for part in path.split("."):
            ours = ours[part]
        rows.append((path, ours, theirs))
    expected = expected_tests(logs)
    tests = [test for test in summary["tests"] if test["result"]]
    keys = [(test["id"], test["level"]) for test in tests]
    if set(keys) != set(expected):
        sys.exit(f"only one side ran these tests: {set(keys) ^ set(expected)}")
    for key, test, p_holm in zip(keys, tests, holm([expected[k]["p"] for k in keys]), strict=True):
        found = test | test["result"] | test["result"]["estimate"]
        wanted = expected[key] | {"p_holm": p_holm}
        rows += [(f"{key} {name}", found[name], value) for name, value in wanted.items()]
    return rows


def main(binary: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        small, large = Path(scratch, "small"), Path(scratch, "large")
        package = export(binary, VALIDATED, small, cut_off=True) / "datapackage.json"
        for target in (package, small / "playtest.zip"):
            run(sys.executable, "-m", "frictionless", "validate", target)
        print("frictionless: the export is valid, packed and unpacked")

        logs, summary = Logs(export(binary, MINED, large)), large / "summary.json"
        outputs = ("--out", large / "report.html", "--json", summary)
        run(binary, "logs", "report", large / "playtest.zip", "--by", "hand", *outputs)
        rows = comparisons(json.loads(summary.read_text(encoding="utf-8")), logs)
    wrong = [row for row in rows if not math.isclose(row[1], row[2], rel_tol=1e-6, abs_tol=1e-9)]
    for name, ours, theirs in wrong:
        print(f"{name}: the report has {ours}, and SciPy {theirs}")
    print(f"SciPy: {len(rows) - len(wrong)} of {len(rows)} figures agree")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else __doc__)
