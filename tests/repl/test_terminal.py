"""The loop in a pseudo-terminal, judged by what an emulated screen shows."""

import os
import sys
import time

import pexpect
import pyte
import pytest

PATIENCE = 180
UP, CTRL_C, CTRL_D = "\x1b[A", "\x03", "\x04"


class Session:
    def __init__(self, *arguments, **environment):
        self.screen = pyte.Screen(80, 100)
        self._stream = pyte.Stream(self.screen)
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "corsynt", *map(str, arguments)],
            env={**os.environ, "TERM": "xterm", "LC_ALL": "C.UTF-8", **environment},
            dimensions=(100, 80),
            encoding="utf-8",
        )
        self.screen.write_process_input = self.child.send

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display).rstrip()

    def send(self, keys, until):
        """Type, then wait for new output after which the screen ends in `until`."""
        self.child.send(keys)
        before, deadline = self.text, time.monotonic() + PATIENCE
        while self.text == before or not self.text.endswith(until):
            assert time.monotonic() < deadline and self._read(), self.text

    def leave(self, keys=""):
        self.child.send(keys)
        deadline = time.monotonic() + PATIENCE
        while self._read():
            assert time.monotonic() < deadline, self.text
        self.child.close()
        assert "Traceback" not in self.text
        return self.child.exitstatus

    def _read(self):
        try:
            output = self.child.read_nonblocking(65536, timeout=1)
        except pexpect.TIMEOUT:
            return True
        except pexpect.EOF:
            return False
        self._stream.feed(output)
        return True

    def cell(self, text):
        """The first character of `text` where it last shows."""
        row = max(index for index, line in enumerate(self.screen.display) if text in line)
        return self.screen.buffer[row][self.screen.display[row].index(text)]


@pytest.fixture
def start():
    sessions = []

    def start(*arguments, until="corsynt>", **environment):
        sessions.append(session := Session(*arguments, **environment))
        session.send("", until)
        return session

    yield start
    for session in sessions:
        session.child.close(force=True)


def test_a_writers_session(start, tmp_path):
    session = start()
    session.send("Les enfants joue dans le jardin.\r", until="fix>")
    fault = session.cell("joue dans")
    assert (fault.fg, fault.underscore) == ("red", True)

    session.send("oups\r", until="type: e oups\nfix>")
    session.send("e\r", until="edit> joue")
    session.send(CTRL_C, until="Nothing changed.\nfix>")
    session.send("e\r", until="edit> joue")
    session.send("ront\r", until="Les enfants joueront dans le jardin.\n✓ No fault left.\ncorsynt>")

    session.send(":wh\t", until="corsynt> :why")
    session.send(" subject-v\t", until=":why subject-verb")
    session.send(CTRL_C, until="Ctrl-D leaves.\ncorsynt>")

    session.send(
        "\x1b[200~Il dit que il\rdort.\r\rElle vient de de partir.\x1b[201~\r", until="fix>"
    )
    session.send("\r", until="? more\nfix>")
    assert session.leave(CTRL_D) == 0
    assert session.text.endswith("Il dit qu'il\ndort.\n\nElle vient de de partir.\n1 fault left.")

    assert (tmp_path / ".state/corsynt/history").stat().st_mode & 0o777 == 0o600
    session = start()
    session.send(UP, until="Elle vient de de partir.")
    session.send(CTRL_C, until="corsynt>")
    assert session.leave(CTRL_D) == 0


def test_the_prompt_does_not_wait_for_the_engine(start, tmp_path):
    waiting = ":- between(1, 3600, _), (exists_file(go) -> ! ; sleep(0.05), fail).\n"
    (tmp_path / "slow.pl").write_text(waiting)
    session = start("--rules", "slow.pl")
    session.send("Le chat dort.", until="corsynt> Le chat dort.")
    (tmp_path / "go").touch()
    session.send("\r", until="✓ No fault.\ncorsynt>")


def test_a_faulty_rule_file_ends_the_first_prompt(tmp_path, vehicle_rule):
    session = Session("--rules", vehicle_rule("a b"))
    assert session.leave() == 2
    assert "mine.pl:3: Syntax error" in session.text.replace("\n", "")


@pytest.mark.parametrize("environment", [{"NO_COLOR": "1"}, {"TERM": "dumb"}])
def test_no_colour_and_no_history(start, tmp_path, environment):
    session = start("--no-history", **environment)
    session.send("Il dit que il dort.\r", until="fix>")
    cells = [cell for row in session.screen.buffer.values() for cell in row.values()]
    assert {cell.fg for cell in cells} == {"default"}
    assert "^^^^^^" in session.text
    assert session.leave(CTRL_D) == 0
    assert not (tmp_path / ".state").exists()


def test_neither_ctrl_c_nor_ctrl_d_loses_a_reviews_work(start, tmp_path):
    (letter := tmp_path / "lettre.txt").write_text("Il dit que il dort. Elle vient de de partir.\n")
    session = start("review", "lettre.txt", until="fix>")
    session.send("\r", until="? more\nfix>")
    session.send(CTRL_C, until="Ctrl-D leaves.\nfix>")
    session.send("r\r", until="edit> Elle vient de de partir.")
    session.send(CTRL_C, until="Nothing changed.\nfix>")
    assert session.leave(CTRL_D) == 1
    assert session.text.endswith("lettre.txt: 1 correction saved, 1 fault left.")
    assert letter.read_text() == "Il dit qu'il dort. Elle vient de de partir.\n"


def test_a_french_writers_session(start):
    session = start(LC_ALL="fr_FR.UTF-8")
    assert ":aide pour l’aide" in session.text

    session.send("Les souris mange du fromage.\r", until="? aide\nchoix>")
    assert "Entrée choix 1" in session.text
    session.send("?\r", until="voir :aide.\nchoix>")
    session.send(":arbre\r", until="[subject-verb]\nchoix>")
    assert "nsubj" in session.text
    session.send("9\r", until="il n’y a pas de correction 9\nchoix>")
    session.send("e\r", until="texte> mange")
    session.send("nt\r", until="mangent du fromage.\n✓ Il ne reste aucune faute.\ncorsynt>")
    session.send(":annuler\r", until="? aide\nchoix>")
    session.send("s\r", until="Il reste 1 faute.\ncorsynt>")

    session.send(":pou\t", until="corsynt> :pourquoi")
    session.send(" subject-v\t", until=":pourquoi subject-verb")
    session.send(CTRL_C, until="Ctrl-D permet de quitter.\ncorsynt>")
    session.send("aide\r", until="marchent aussi.\ncorsynt>")
    assert any(line.startswith("  :générer LEMME") for line in session.screen.display)
    assert session.leave("quitter\r") == 0
    assert "Aucune faute" not in session.text


def test_quitter_leaves_an_english_loop_even_at_a_fault(start):
    session = start()
    session.send("Aide\r", until="? lists choices.\ncorsynt>")
    session.send("Il dit que il dort.\r", until="fix>")
    assert session.leave("quitter\r") == 0
