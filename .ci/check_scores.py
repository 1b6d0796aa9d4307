"""Fails when a score on the case files is worse than .ci/scores.json; --update rewrites that."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

RECORD = Path(__file__).with_name("scores.json")
HIGHER_IS_BETTER = {"fixed": True, "top5": True, "grammar_alarm": False, "spelling_alarm": False}
# Another processor rounds the scorer's sums otherwise, which can tip a close call.
CASES_PER_SLACK = 300


def measure(shared: Path) -> dict[str, dict[str, int]]:
    files = sorted((shared / "data" / "eval").glob("*.txt"))
    command = [sys.executable, shared / "tools" / "score.py", "--json", *files]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return {
        path.name: json.loads(line)["all"]
        for path, line in zip(files, lines.splitlines(), strict=True)
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path, help="the folder of data/eval and tools/score.py")
    parser.add_argument("--update", action="store_true")
    options = parser.parse_args()
    scores = measure(options.shared)
    if options.update:
        RECORD.write_text(json.dumps(scores, indent=2) + "\n")
    falls = 0
    for name, recorded in json.loads(RECORD.read_text()).items():
        slack = (recorded.get("faulty", 0) + recorded.get("correct", 0)) // CASES_PER_SLACK
        for count in HIGHER_IS_BETTER.keys() & recorded.keys():
            gain = scores[name][count] - recorded[count]
            fell = (-gain if HIGHER_IS_BETTER[count] else gain) > slack
            falls += fell
            verdict = "WORSE" if fell else "ok"
            print(f"{name} {count}: {scores[name][count]} (recorded {recorded[count]}) {verdict}")
    return 1 if falls else 0


if __name__ == "__main__":
    sys.exit(main())
