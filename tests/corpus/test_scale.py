import errno
import json
import multiprocessing
import os
import signal
import subprocess
import sys
from contextlib import closing
from importlib import import_module
from pathlib import Path

import pytest

from corsynt.corpus import batching, output, workers
from corsynt.corpus.workers import Processes, in_order
from corsynt.errors import CorsyntError

COMMAND = [sys.executable, "-m", "corsynt", "verify-corpus"]


@pytest.fixture
def pools(monkeypatch):
    """The pools of processes that were started."""
    started = []

    def recorded(*arguments):
        started.append(Processes(*arguments))
        return started[-1]

    monkeypatch.setattr(workers, "Processes", recorded)
    return started


@pytest.fixture
def fragile(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent / "importable")
    return import_module("fragile")


def test_workers_give_the_output_of_one_process(verify_afresh, corpus, pools):
    alone = verify_afresh(corpus, "--format=jsonl", "--jobs=1")
    assert len(alone.faults) == 63 and not pools
    assert verify_afresh(corpus, "--format=jsonl", "--jobs=2") == alone
    assert len(pools) == 1 and not multiprocessing.active_children()


@pytest.mark.parametrize("source", ["file", "redirection", "pipe"])
def test_a_fresh_commands_workers_lose_neither_text_nor_warning(write, source):
    """It forks them where it can, with its input half read."""
    text = "".join(f"Le chat noire dort {n} fois.{' ' * 900}Il dort.\n\n" for n in range(2, 150))
    path = write("a.txt", text)
    write("r.pl", 'phenomenon(r, style, "R"). lonely(Variable).')
    command = [*COMMAND, "-j2", "--format=jsonl", "--rules=r.pl", *["a.txt"] * (source == "file")]
    with Path(path).open() as file:
        given = {"input": text} if source == "pipe" else {"stdin": file}
        done = subprocess.run(command, capture_output=True, text=True, **given)
    assert [json.loads(line)["line"] for line in done.stdout.splitlines()] == [*range(1, 296, 2)]
    assert done.stderr.count("Singleton") == 1


def test_groups_dwindle_towards_the_end():
    batches = [[str(number).ljust(batching.BATCH)] for number in range(100)]
    groups = list(batching._dwindling(batching._Ahead(batches), 2))
    assert [batch for group in groups for batch in group] == batches
    assert [len(group) for group in groups] == [20, 20, 20, 14, 9, 6, 4, 3, 2, 1, 1]


def test_a_long_run_goes_on_in_smaller_groups():
    ahead = batching._Ahead([["a" * 2 * batching.BATCH]] * 100)
    assert [len(ahead.take(20)) for _ in range(13)] == [10] * 8 + [5] * 4 + [0]


def test_a_small_input_starts_no_worker(verify, pools):
    assert verify("--jobs=8", stdin=b"Le chat noire dort.").status == 1
    assert not pools


def test_a_failure_costs_at_most_its_own_passage(fragile):
    batches = [["un"], ["un parfois"], ["un deux trois", "toujours"], ["bug", "un deux"]]
    with closing(Processes(fragile.Fragile, 2)) as pool:
        verdicts = [verdict for batch in in_order(pool, batches) for verdict in batch]
    assert [verdict.words for verdict in verdicts] == [1, 2, 3, 0, 0, 2]
    assert "stops the process" in verdicts[3].problems[0][1]
    assert "IndexError" in verdicts[4].problems[0][1]


def test_workers_that_cannot_start_end_the_run(fragile):
    with closing(Processes(fragile.stillborn, 1)) as pool, pytest.raises(CorsyntError, match="die"):
        list(in_order(pool, [["un", "deux"]]))


def test_a_system_that_refuses_processes_gives_a_plain_error(fragile, monkeypatch):
    def refuse(process):
        raise OSError(errno.EAGAIN, "no more processes")

    monkeypatch.setattr(multiprocessing.get_context("spawn").Process, "start", refuse)
    with (
        closing(Processes(fragile.Fragile, 2)) as pool,
        pytest.raises(CorsyntError, match="no more"),
    ):
        pool.submit(["un"])


@pytest.fixture
def interrupted(verify, monkeypatch):
    """Runs until Ctrl-C comes between a write and its record."""

    def run(*arguments, writes):
        countdown, write = iter(range(writes)), output.Output.write

        def write_then_stop(self, blocks):
            write(self, blocks)
            if next(countdown, None) is None:
                raise KeyboardInterrupt

        with monkeypatch.context() as patch:
            patch.setattr(output, "_SECONDS_BETWEEN_RECORDS", 0)
            patch.setattr(output.Output, "write", write_then_stop)
            assert verify(*arguments).status == 130

    return run


@pytest.mark.parametrize("format", ["jsonl", "sarif"])
def test_resuming_loses_and_repeats_nothing(verify, interrupted, corpus, format):
    whole = verify(corpus, "--format", format)
    arguments = [corpus, "--format", format, "--output", f"{corpus}/out.txt"]
    interrupted(*arguments, writes=3)
    first_part = Path(corpus, "out.txt").read_bytes()
    interrupted(*arguments, "--resume", writes=3)
    assert len(Path(corpus, "out.txt").read_bytes()) > len(first_part)
    assert verify(*arguments, "--resume") == (1, b"", whole.errors)
    assert Path(corpus, "out.txt").read_bytes() == whole.output
    assert not Path(corpus, "out.txt.resume").exists()


def test_resuming_refuses_another_run(verify, interrupted, corpus, write):
    arguments = [corpus, "--output=out", "--resume"]
    interrupted(*arguments, writes=3)
    assert "options" in verify(*arguments, "--disable=spelling").errors
    write("corpus/a.txt", "Autre chose.")
    assert "input has changed" in verify(*arguments).errors
    write("out.resume", "{")
    assert "damaged" in verify(*arguments).errors


@pytest.mark.parametrize("stop", ["ctrl-c", "closed pipe"])
def test_a_stopped_run_ends_quietly_with_its_workers(write, stop):
    write("a.txt", ("Le chat noire dort." + " " * 200 + "Il dort.\n\n") * 5000)
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "-j2", "a.txt"], start_new_session=True, **pipes) as run:
        run.stdout.readline()
        if stop == "ctrl-c":
            os.killpg(run.pid, signal.SIGINT)
            run.stdout.read()
        run.stdout.close()
        # The workers share this pipe, so it only ends when they all have.
        assert run.stderr.read() == b""
    assert run.returncode == (130 if stop == "ctrl-c" else 141)


def test_a_dask_cluster_gives_the_same_output_with_the_users_files(
    verify_afresh, corpus, write, monkeypatch
):
    from distributed import LocalCluster

    write("corpus/c.txt", "Le zorglub dort. Le glorbe dort.")
    write("mots.txt", "zorglub\n")
    write("broken.pl", "this is not Prolog")
    arguments = [corpus, "--format=jsonl", "--dictionary=mots.txt"]
    with LocalCluster(
        n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        # Set after the workers have started, so that they can only learn of it from the client.
        monkeypatch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(write("miens.txt", "glorbe\n")))
        alone = verify_afresh(*arguments, "--jobs=1")
        assert len(alone.faults) == 63
        arguments += ["--scheduler", cluster.scheduler_address]
        assert verify_afresh(*arguments)[:2] == alone[:2]
        refused = verify_afresh(*arguments, "--rules=broken.pl")
    assert refused.status == 2 and "broken.pl" in refused.errors
