"""Every alarm on a correct text is recorded in alarms.txt, so that a change shows as a diff.

To accept a change, run this test with CORSYNT_UPDATE_SNAPSHOT=1.
"""

import os
from pathlib import Path

HERE = Path(__file__).parent


def test_the_alarms_on_a_clean_text_are_those_recorded(checker):
    faults = checker.check((HERE / "clean.txt").read_text(encoding="utf-8"))
    lines = [f"{len(faults)} alarms"] + [
        f"{fault.line}:{fault.column} {fault.rule} {fault.text}→{'|'.join(fault.replacements[:1])}"
        for fault in faults
    ]
    if os.environ.get("CORSYNT_UPDATE_SNAPSHOT"):
        (HERE / "alarms.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    assert lines == (HERE / "alarms.txt").read_text(encoding="utf-8").splitlines()
