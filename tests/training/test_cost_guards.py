import subprocess
import sys
from pathlib import Path


def test_a_guard_is_credited_with_the_alarm_that_it_saves(tmp_path):
    # Only the end of a file is read. The tool rewrites the loaded rules, so it gets a process.
    lines = ["Il dort."] * 15 + ["Une foule de gens attendent devant la porte."]
    (prose := tmp_path / "prose.txt").write_text("\n".join(lines), "utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "training.cost_guards", str(prose), "--inject", "0"],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    rows = [line.split("\t") for line in done.stdout.splitlines()[2:]]
    saving = [guard for alarms, *_, guard in rows if int(alarms) > 0]
    assert any(guard.startswith("agreement.pl:") and "usage" in guard for guard in saving)
    assert len(saving) < len(rows) / 50
