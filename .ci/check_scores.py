"""Fails when a score on the case files is worse than .ci/scores.json; --update rewrites that."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

RECORD = Path(__file__).with_name("scores.json")
HIGHER_IS_BETTER = {"fixed": True, "top5": True} | dict.fromkeys(
    ("grammar_alarm", "spelling_alarm", "damaged"), False
)
# Another processor rounds the scorer's sums otherwise, which can tip a close call.
CASES_PER_SLACK, SENTENCES_PER_ALARM_OF_SLACK = 300, 700


def measure(shared: Path) -> dict[str, dict[str, int]]:
    data = shared / "data"
    files = [*sorted(data.glob("eval/*.txt")), *sorted(data.glob("blind/*.txt.xz"))]
    command = [sys.executable, shared / "tools" / "score.py", "--json", *files]
    lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return {
        path.name: json.loads(line)["all"]
        for path, line in zip(files, lines.splitlines(), strict=True)
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "shared", type=Path, help="the folder of data/eval, data/blind and tools/score.py"
    )
    parser.add_argument("--update", action="store_true")
    options = parser.parse_args()
    scores = measure(options.shared)
    if options.update:
        RECORD.write_text(json.dumps(scores, indent=2) + "\n")
    falls = 0
    for name, recorded in json.loads(RECORD.read_text()).items():
        for count in HIGHER_IS_BETTER.keys() & recorded.keys():
            if HIGHER_IS_BETTER[count]:
                slack = recorded["faulty"] // CASES_PER_SLACK
            else:
                slack = recorded["correct"] // SENTENCES_PER_ALARM_OF_SLACK
            gain = scores[name][count] - recorded[count]
            fell = (-gain if HIGHER_IS_BETTER[count] else gain) > slack
            falls += fell
            verdict = "WORSE" if fell else "ok"
            print(f"{name} {count}: {scores[name][count]} (recorded {recorded[count]}) {verdict}")
    return 1 if falls else 0


if __name__ == "__main__":
    sys.exit(main())
