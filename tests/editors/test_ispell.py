"""`corsynt ispell`, beside Hunspell and under Emacs."""

import io
import json
import os
import re
import subprocess
import sys

import pytest

from corsynt.cli.main import main

TIMEOUT = 120


@pytest.fixture
def ispell(monkeypatch, capsysbinary):
    """Runs the command in this process, and gives its status, lines and errors."""

    def run(*arguments, lines=(), encoding="utf-8"):
        typed = "".join(f"{line}\n" for line in lines).encode(encoding)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed)))
        status = main(["ispell", *map(str, arguments)])
        output, errors = capsysbinary.readouterr()
        return status, output.decode(encoding).splitlines(), errors.decode()

    return run


def without_suggestions(replies):
    return [re.sub(r"^& (\S+) \d+ (\d+): .*", r"# \1 \2", reply) for reply in replies]


def test_replies_match_hunspells(ispell, program, tmp_path):
    lines = [
        "^été chatt",
        "été chatt",
        "",
        "^😀 L’arbre, dit-il, l’arbrre (aujourd'hui) porte-manto xqzwkj 123 au fur et à mesure",
        "^*chatt https://a.example/qsd",
        "!",
        "^chat chatt chien",
        "+",
        r"^\textbf{chatt} $xx$ \zorglub",
        "-",
        "%",
        "@chatt",
        "*zorglub",
        "^chatt Chatt zorglub maizon",
    ]
    theirs = subprocess.run(
        [program("hunspell"), "-a", "-d", "fr", "-i", "UTF-8", "-p", tmp_path / "theirs"],
        input="".join(f"{line}\n" for line in lines),
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        capture_output=True,
        encoding="utf-8",
        timeout=TIMEOUT,
        check=True,
    ).stdout.splitlines()
    status, ours, errors = ispell("-a", "", "-d", "fr", "-i", "UTF-8", lines=lines)
    assert (status, errors) == (0, "")
    assert ours[0].partition("(but")[0] == theirs[0].partition("(but")[0]
    assert without_suggestions(ours[1:]) == without_suggestions(theirs[1:])


def test_a_chosen_replacement_gets_no_reply(ispell):
    _, [_, *replies], _ = ispell("-a", lines=["$$ra chatt,chat", "$$ra", "^chat", "$$rayon$$"])
    assert replies == ["*", "", ""]


def test_suggestions_replace_the_whole_word(ispell):
    _, [_, reply, _], _ = ispell("-a", lines=["~list", "^l’arbrre"])
    count, suggestions = re.fullmatch(r"& l’arbrre (\d+) 1: (.*)", reply).groups()
    assert suggestions.split(", ")[0] == "l’arbre"
    assert len(suggestions.split(", ")) == int(count)


def test_words_are_saved_only_when_asked(ispell, home):
    ispell("-a", lines=["*l’arbrre", "&Zorglub", "@chatt", "#", "*maizon"])
    text = "l’arbrre, un arbrre, zorglub, chatt, maizon"
    assert ispell("-l", lines=[text]) == (0, ["chatt", "maizon"], "")
    assert "arbrre" in (home / "personal.txt").read_text().splitlines()


def test_a_named_dictionary_takes_the_new_words(ispell, home, tmp_path):
    ispell("-a", "-p", tmp_path / "mots", lines=["*zorglub", "#"])
    assert not (home / "personal.txt").exists()
    assert ispell("-l", "-p", tmp_path / "mots", lines=["zorglub chatt"])[1] == ["chatt"]


def test_a_failed_save_is_reported_and_the_pipe_goes_on(ispell, tmp_path):
    (tmp_path / "file").touch()
    lines = ["*zorglub", "#", "^zorglub"]
    status, replies, errors = ispell("-a", "-p", tmp_path / "file" / "mots", lines=lines)
    assert (status, replies[1:]) == (2, ["*", ""])
    assert "cannot write" in errors


def test_files_and_markup_are_listed(ispell, tmp_path):
    (tmp_path / "a").write_text("<p class='zorglub'>Un &eacute;t&eacute; <b>chatt</b></p>")
    assert ispell("-l", "-H", tmp_path / "a") == (0, ["chatt"], "")


def test_another_encoding_must_be_named(ispell):
    assert ispell("-l", "-i", "latin-1", lines=["été éttée"], encoding="latin-1")[1] == ["éttée"]
    status, replies, errors = ispell("-a", lines=["^été", "^chat"], encoding="latin-1")
    assert (status, replies[1:]) == (2, ["", "*", ""])
    assert "not in UTF-8" in errors


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("-a -d en_US", "no dictionary is named 'en_US'"),
        ("-a -i UTF-16", "cannot use the encoding"),
        ("-a -i nothing", "cannot use the encoding"),
        ("-l absent.txt", "absent.txt: No such file"),
    ],
)
def test_bad_arguments(ispell, arguments, cause):
    status, replies, errors = ispell(*arguments.split())
    assert (status, replies) == (2, [])
    assert cause in errors


def test_warnings_stay_out_of_a_stream_that_carries_replies(tmp_path):
    (tmp_path / "corsynt.toml").write_text('rules = ["untrusted.pl"]')

    def run(errors):
        pipes = {"input": b"^chat\n", "stdout": subprocess.PIPE, "stderr": errors}
        return subprocess.run(["corsynt-ispell", "-a"], cwd=tmp_path, timeout=TIMEOUT, **pipes)

    apart = run(subprocess.PIPE)
    assert b"were not loaded" in apart.stderr
    assert run(subprocess.STDOUT).stdout == apart.stdout


EMACS_SESSION = """
(require 'flyspell)
(require 'json)
(defun flagged (text)
  (with-temp-buffer
    (insert text)
    (flyspell-buffer)
    (vconcat (sort (mapcar (lambda (o) (buffer-substring (overlay-start o) (overlay-end o)))
                           (overlays-in (point-min) (point-max)))
                   #'string<))))
(defun after-keys (keys text)
  (with-temp-buffer
    (insert text)
    (switch-to-buffer (current-buffer))
    (setq unread-command-events (string-to-list keys))
    (ispell-buffer)
    (buffer-string)))
(let ((short "L’été, dit-il, le chatt dort sous l’arbrre. ")
      (filler (apply #'concat (make-list 60 "Le cœur de l’été est là. "))))
  (setq ispell-silently-savep t)
  (with-temp-file "seen.json"
    (setq buffer-file-coding-system 'utf-8)
    (insert (json-encode (vector (flagged short)
                                 (flagged (concat filler short))
                                 (after-keys "0i" "Déjà l’arbrre et le zorglub."))))))
"""


def test_emacs_checks_corrects_and_saves(program, documented, home, tmp_path):
    script = tmp_path / "session.el"
    script.write_text(documented("ispell-program-name") + EMACS_SESSION, encoding="utf-8")
    command = [program("emacs"), "-Q", "--batch", "--load", script]
    unbuffered = os.environ | {"PYTHONUNBUFFERED": "1"}
    subprocess.run(command, cwd=tmp_path, env=unbuffered, timeout=TIMEOUT, check=True)
    by_pipe, by_list, corrected = json.loads((tmp_path / "seen.json").read_text(encoding="utf-8"))
    assert by_pipe == by_list == ["chatt", "l’arbrre"]
    assert corrected == "Déjà l’arbre et le zorglub."
    assert "zorglub" in (home / "personal.txt").read_text().splitlines()
