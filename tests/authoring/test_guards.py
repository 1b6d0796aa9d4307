import subprocess
import sys

TEXT = "Les souris mange du fromage. Il vend son vélo.\n" * 20


def check(path):
    """In a process of its own, which a missing guard would end or hang."""
    command = [sys.executable, "-m", "corsynt", "verify-corpus", "-q", "--rules", path, "-"]
    return subprocess.run(command, input=TEXT, capture_output=True, encoding="utf-8", timeout=100)


def test_rules_that_halt_or_wait_are_named_and_the_others_still_run(rule, tmp_path):
    bodies = {
        "halts": ("halt", "called halt"),
        "hides": ("G = halt(3), system:G", "called halt"),
        "aborts": ("abort", "called abort"),
        "sleeps": ("sleep(1000)", "was switched off"),
        "insists": ("catch(sleep(1000), _, true), fail", "was switched off"),
    }
    for name, (body, _) in bodies.items():
        rule(f"r(_, ok) :- {body}.", id=name)
    done = check(tmp_path)
    assert (done.returncode, done.stdout.count("[subject-verb]")) == (1, 20)
    assert len(done.stderr.splitlines()) == len(bodies)
    for name, (_, trouble) in bodies.items():
        assert f"{name}.pl:3: rule {name}: r/2 {trouble}" in done.stderr


def test_a_directive_that_halts_is_an_error_with_its_line(rule):
    done = check(rule("r(_, ok).", ":- halt."))
    assert done.returncode == 2
    assert "mine.pl:4: called halt" in done.stderr


def test_a_rule_that_reads_gets_the_end_of_a_file(rule):
    done = check(rule('r(W, fault(flag(W), "Non.")) :- read(end_of_file).'))
    assert (done.stdout.count("[mine]"), done.stderr) == (20, "")
