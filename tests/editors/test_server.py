"""`corsynt serve`, over loopback."""

import json
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

import pytest
from language_tool_python import LanguageTool

from corsynt.editors.web.access import is_local_program

TIMEOUT = 120
WRONG = "Les voisins arrive dans le jardin."
# A fault of agreement, one of spelling, and one of style.
MIXED = f"{WRONG} Je mange un zorglub. Je sais pas."


class Reply(NamedTuple):
    status: int
    headers: object
    text: str

    @property
    def matches(self):
        assert self.status == 200, self.text
        return json.loads(self.text)["matches"]


def request(address, path, body=None, headers=(), method=None):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=TIMEOUT)
    try:
        connection.request(method or ("GET" if body is None else "POST"), path, body, dict(headers))
        response = connection.getresponse()
        return Reply(response.status, response.headers, response.read().decode())
    finally:
        connection.close()


def check(address, headers=(), **fields):
    return request(address, "/v2/check", urlencode({"language": "fr"} | fields), headers)


def utf16_slice(text, span):
    start, length = 2 * span["offset"], 2 * span["length"]
    return text.encode("utf-16-le", "surrogatepass")[start : start + length].decode("utf-16-le")


@pytest.fixture(scope="module")
def server(serving):
    with serving("--allow-origin=https://ami.example") as address:
        yield address


@pytest.fixture(scope="module")
def small_server(serving, home):
    (home / "rules").mkdir()
    limits = ("--max-requests=2", "--max-length=100")
    with serving(*limits, "--disable=agreement,style", f"--rules={home / 'rules'}") as address:
        yield address


@pytest.fixture(scope="module")
def open_server(serving):
    with serving("--allow-words", "--languagetool-ids", "--allow-origin=*") as address:
        yield address


def test_a_client_from_pypi(server):
    # Given a remote server, this client downloads nothing and calls no one else.
    with LanguageTool("fr-FR", remote_server=server) as tool:
        assert tool.correct(f"😀 {WRONG}") == "😀 Les voisins arrivent dans le jardin."
        agreement, spelling = tool.check(MIXED)
        assert (agreement.matched_text, agreement.sentence) == ("arrive", WRONG)
        assert (spelling.matched_text, spelling.rule_issue_type) == ("zorglub", "misspelling")
        tool.disable_spellchecking()
        tool.picky = True
        assert [match.rule_id for match in tool.check(MIXED)] == ["subject-verb", "missing-ne"]


def test_offsets_count_utf16_units(server):
    text = f"{'😀 ' * 30}Bonjour.\r\n\r\n🎉 {WRONG} {'Il pleut. ' * 9}"
    reply = check(server, text=text)
    [match] = reply.matches
    assert (match["offset"], utf16_slice(text, match)) == (text.index("arrive") + 31, "arrive")
    assert utf16_slice(match["context"]["text"], match["context"]) == "arrive"
    start, end = json.loads(reply.text)["sentenceRanges"][1]
    assert utf16_slice(text, {"offset": start, "length": end - start}) == f"🎉 {WRONG}"


def test_annotations(server):
    items = [
        {"markup": "<h1 title='😀\ud83d zorglub'>"},
        {"text": "Le chat"},
        {"markup": "</h1><p>", "interpretAs": "\n\n"},
        {"text": "Les "},
        {"markup": "&eacute;", "interpretAs": "é"},
        {"text": "lèves arri"},
        {"markup": "<b>"},
        {"text": "ve dans le "},
        {"markup": "$x$", "interpretAs": "zorglub"},
        {"text": ".\n\nJe mange un zorglub."},
    ]
    original = "".join(item.get("text") or item["markup"] for item in items)
    agreement, spelling = check(server, data=json.dumps({"annotation": items})).matches
    assert utf16_slice(original, agreement) == "arri<b>ve"
    assert agreement["replacements"][0] == {"value": "arri<b>vent"}
    assert agreement["sentence"] == "Les élèves arrive dans le zorglub."
    assert utf16_slice(original, spelling) == "zorglub"
    assert spelling["offset"] == original.rindex("zorglub") + 1


@pytest.mark.parametrize("markup", ["`x`", ""])
@pytest.mark.parametrize("reading", ["zorglub", "un zorglub", "`un zorglub vert`", WRONG])
def test_no_match_lies_within_what_stands_for_markup(server, markup, reading):
    items = [
        {"text": "Il dit : "},
        {"markup": markup, "interpretAs": reading},
        {"text": " Je mange un zorglub."},
    ]
    [match] = check(server, data=json.dumps({"annotation": items})).matches
    assert (match["offset"], match["length"]) == (22 + len(markup), 7)


def test_no_replacement_takes_part_of_what_stands_for_markup(server):
    items = [{"markup": "$x$", "interpretAs": "Je vois le"}, {"text": " arbre."}]
    [match] = check(server, data=json.dumps({"annotation": items})).matches
    assert match["replacements"] == []


def test_unknown_words_take_languagetools_id_on_request(server, open_server):
    text = f"Je regarde le zarbre. {WRONG}"

    def found(address, **fields):
        matches = check(address, text=text, **fields).matches
        return [(match["rule"]["id"], utf16_slice(text, match)) for match in matches]

    assert found(server) == [("unknown-word", "le zarbre"), ("subject-verb", "arrive")]
    assert found(open_server) == [("FR_SPELLING_RULE", "zarbre"), ("subject-verb", "arrive")]
    assert {"value": "arbre"} in check(open_server, text=text).matches[0]["replacements"]
    for rule in ("FR_SPELLING_RULE", "unknown-word"):
        assert found(open_server, disabledRules=rule) == [("subject-verb", "arrive")]


@pytest.mark.parametrize(
    ("fields", "categories"),
    [
        ({}, "AGREEMENT TYPOS"),
        ({"language": "auto", "username": "a", "apiKey": "b"}, "AGREEMENT TYPOS"),
        ({"disabledRules": "WHITESPACE_RULE,subject-verb"}, "TYPOS"),
        ({"disabledRules": "FR_SPELLING_RULE"}, "AGREEMENT"),
        ({"enabledRules": "FR_SPELLING_RULE", "enabledOnly": "true"}, "TYPOS"),
        ({"enabledRules": "missing-ne"}, "AGREEMENT TYPOS STYLE"),
        ({"enabledCategories": "STYLE", "enabledOnly": "true"}, "STYLE"),
        ({"enabledRules": "subject-verb", "disabledCategories": "AGREEMENT,TYPOS"}, "AGREEMENT"),
        ({"level": "picky", "disabledCategories": "AGREEMENT"}, "TYPOS STYLE"),
        ({"mode": "textLevelOnly"}, ""),
    ],
)
def test_choosing_rules(server, fields, categories):
    matches = check(server, text=MIXED, **fields).matches
    assert [match["rule"]["category"]["id"] for match in matches] == categories.split()


def test_other_ways_to_send_a_text(server):
    form = urlencode({"language": "fr", "text": WRONG})
    [expected] = request(server, f"/v2/check?{form}").matches
    assert check(server, data=json.dumps({"text": WRONG})).matches == [expected]
    # As TeXstudio does.
    [match] = request(server, "/v2/check", f"{form}\n", {"Content-Type": "text/json"}).matches
    assert match["offset"] == expected["offset"]
    assert check(server, text="").matches == []


def test_libreoffices_unencoded_form(server):
    text = f"Dupont & fils gagne 20%de plus en C++. Voilà. {WRONG}"
    matches = request(server, "/v2/check", f"text={text}&language=fr-FR".encode()).matches
    assert matches == check(server, text=text).matches
    assert utf16_slice(text, matches[-1]) == "arrive"


def test_a_skipped_stretch_makes_the_results_incomplete(server):
    warnings = json.loads(check(server, text="a" * 20_000).text)["warnings"]
    assert warnings["incompleteResults"] is True


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("text=a", "missing 'language'"),
        ("language=en-US&text=a", "only French"),
        ("language=fr", "either 'text' or 'data'"),
        ("language=fr&text=a&data={}", "either 'text' or 'data'"),
        ("language=fr&text=%E9", "not in UTF-8"),
        ("language=fr&text=a" + "&b" * 200, "over 100 fields"),
        ("language=fr&text=a&disabled=x", "'disabledRules'"),
        ("language=fr&text=a&enabledOnly=true", "needs 'enabledRules'"),
        ("language=fr&text=a&enabledOnly=yes&enabledRules=a&disabledRules=b", "cannot go with"),
        ("language=fr&data={", "not valid JSON"),
        pytest.param("language=fr&data=" + "[" * 50_000, "not valid JSON", id="nested"),
        ('language=fr&data={"text":1}', "must be an object"),
        ('language=fr&data={"annotation":[{"text":"a"},3]}', "item 2"),
        ('language=fr&data={"annotation":[{"text":"a","markup":"b"}]}', "item 1"),
        ('language=fr&data={"annotation":[{"text":"a","interpretAs":"b"}]}', "item 1"),
    ],
)
def test_a_bad_request_is_told_its_cause(server, body, cause):
    reply = request(server, "/v2/check", body)
    assert (reply.status, reply.text[:7]) == (400, "Error: ")
    assert cause in reply.text


def test_the_other_paths(server):
    languages = json.loads(request(server, "/v2/languages").text)
    assert {"name": "French", "code": "fr", "longCode": "fr"} in languages
    assert request(server, "/v2/maxtextlength").text == "100000"
    assert json.loads(request(server, "/v2/info").text)["software"]["name"] == "Corsynt"
    assert request(server, "/v2/healthcheck").status == 200
    missing = request(server, "/v2/nothing")
    assert (missing.status, missing.text[:7]) == (404, "Error: ")


def test_only_known_origins_and_hosts_are_served(server):
    for origin in ("https://ami.example", "moz-extension://0a-1b", "app://obsidian.md"):
        reply = check(server, {"Origin": origin}, text=WRONG)
        assert (len(reply.matches), reply.headers["Access-Control-Allow-Origin"]) == (1, origin)
        preflight = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        assert request(server, "/v2/check", None, preflight, "OPTIONS").status == 200
    assert check(server, {"Host": "localhost:8081"}, text=WRONG).status == 200
    for headers in (
        {"Origin": "https://autre.example"},
        {"Origin": "null"},
        {"Origin": "app://obsidian.md.example"},
        {"Origin": "http://autre.example", "Host": "autre.example"},
    ):
        assert check(server, headers, text=WRONG).status == 403


def test_only_the_user_changes_the_dictionary(server, home):
    assert request(server, "/v2/words/add", "word=zorglub").status == 403
    assert len(check(server, text="Je mange un zorglub.").matches) == 1
    (home / "personal.txt").write_text("zorglub\n")
    assert check(server, text="Je mange un zorglub.").matches == []


def test_a_local_program_may_be_let_into_the_dictionary(open_server, home):
    def ask(path, body=None, headers=()):
        return json.loads(request(open_server, f"/v2/words{path}", body, headers).text)

    assert ask("/add", "word=zorglub&username=a&apiKey=b") == {"added": True}
    assert ask("/add", "word=zorglub") == {"added": False}
    assert ask("/add?word=zarbr%C3%A9", "", {"Origin": "app://obsidian.md"}) == {"added": True}
    assert (home / "personal.txt").read_text("utf-8").splitlines()[1:] == ["zorglub", "zarbré"]
    assert check(open_server, text="Je mange un zorglub.").matches == []
    assert ask("") == {"words": ["zorglub", "zarbré"]}
    assert ask("?offset=1&limit=5") == {"words": ["zarbré"]}
    assert ask("/delete", "word=zorglub") == {"deleted": True}
    assert len(check(open_server, text="Je mange un zorglub.").matches) == 1


@pytest.mark.parametrize(
    ("path", "body", "headers", "status"),
    [
        ("/add", "word=zorglub", {"Origin": "https://autre.example"}, 403),
        ("", None, {"Origin": "https://autre.example"}, 403),
        ("/add", "word=zorglub", {"X-Forwarded-For": "127.0.0.1"}, 403),
        ("/add?word=zorglub", None, {}, 405),
        ("/add", "", {}, 400),
        ("/add", "word=deux%0Alignes", {}, 400),
        ("?limit=-1", None, {}, 400),
    ],
)
def test_an_open_dictionary_refuses_the_rest(open_server, home, path, body, headers, status):
    reply = request(open_server, f"/v2/words{path}", body, headers)
    assert (reply.status, reply.text[:7]) == (status, "Error: ")
    assert not (home / "personal.txt").exists()


def test_only_this_machine_is_local():
    def is_local(client, host):
        return is_local_program({"client": (client, 1), "headers": [(b"host", host)]})

    assert is_local("::1", b"[::1]:8081")
    assert not is_local("192.0.2.1", b"localhost")
    assert not is_local("127.0.0.1", b"autre.example")


def test_fifty_clients_at_once_each_get_their_own_answer(server):
    together = threading.Barrier(50, timeout=TIMEOUT)

    def client(number):
        text = f"{'😀' * number} Voici le texte {number}. {WRONG} Je sais pas."
        together.wait()
        matches = check(server, text=text, level="picky" if number % 2 else "default").matches
        return [match["rule"]["id"] for match in matches], utf16_slice(text, matches[0])

    with ThreadPoolExecutor(50) as pool:
        answers = list(pool.map(client, range(50)))
    assert (
        answers == [(["subject-verb"], "arrive"), (["subject-verb", "missing-ne"], "arrive")] * 25
    )


def test_an_overload_is_refused_and_passes(small_server):
    body = urlencode({"language": "fr", "text": "Je mange un zorglub."}).encode()
    head = f"POST /v2/check HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}\r\n"
    place = ("127.0.0.1", urlsplit(small_server).port)
    with ExitStack() as stack:
        waiting = []
        for _ in range(2):
            connection = stack.enter_context(socket.create_connection(place, TIMEOUT))
            stream = stack.enter_context(connection.makefile("rwb", buffering=0))
            # The interim answer shows that the server has taken the request in.
            stream.write(f"{head}Expect: 100-continue\r\nConnection: close\r\n\r\n".encode())
            assert stream.readline().startswith(b"HTTP/1.1 100")
            waiting.append(stream)
        refusal = check(small_server, text=WRONG)
        assert (refusal.status, refusal.headers["Retry-After"]) == (503, "1")
        assert refusal.text.startswith("Error: the server is overloaded")
        for stream in waiting:
            stream.write(body)
            assert b"misspelling" in stream.read()
    assert check(small_server, text=WRONG).status == 200


def test_sizes_are_limited(small_server):
    assert check(small_server, text="😀" * 100).status == 200
    stand_in = json.dumps({"annotation": [{"markup": "x", "interpretAs": "a " * 51}]})
    for fields in ({"text": "a" * 101}, {"data": stand_in}, {"text": "a", "other": "a" * 70_000}):
        reply = check(small_server, **fields)
        assert (reply.status, reply.text[:7]) == (413, "Error: ")


def test_the_users_settings_and_rules_apply(small_server, home, rule_file):
    def rules(**fields):
        return [match["rule"]["id"] for match in check(small_server, text=MIXED, **fields).matches]

    assert rules(level="picky") == ["unknown-word"]
    assert rules(enabledRules="subject-verb") == ["subject-verb", "unknown-word"]
    rule = rule_file("jardin").rename(home / "rules" / "banned.pl")
    assert rules() == ["banned", "unknown-word"]
    rule.write_text("broken(")
    reply = check(small_server, text=MIXED)
    assert (reply.status, "banned.pl:1" in reply.text) == (500, True)
    rule.unlink()
    assert rules() == ["unknown-word"]


def test_a_port_in_use_is_reported(server):
    command = [sys.executable, "-m", "corsynt", "serve", f"--port={urlsplit(server).port}"]
    result = subprocess.run(command, capture_output=True, text=True, timeout=TIMEOUT)
    assert result.returncode == 2
    assert result.stderr.startswith("corsynt: cannot listen on 127.0.0.1")


def test_responses_do_not_follow_the_servers_locale(serving, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "fr")
    with serving("--allow-words") as address:
        reply = request(address, "/v2/words/add", urlencode({"word": "a b"}))
    assert "is not a word" in reply.text


@pytest.mark.parametrize(("asked", "code"), [("pt-BR", "pt-BR"), ("pt-PT", "pt"), ("auto", "pt")])
def test_a_request_may_be_in_portuguese(server, asked, code):
    reply = check(server, language=asked, text="Os vizinhos não chegou ontem.")
    [match] = reply.matches
    assert match["replacements"][0] == {"value": "chegaram"}
    assert match["shortMessage"] == "Concordância"
    assert json.loads(reply.text)["language"]["code"] == code
    assert check(server, language="auto", text=WRONG).matches[0]["shortMessage"] == "Accord"


def test_the_page_of_a_portuguese_server(serving):
    with serving("--language=pt") as address:
        assert '<html lang="pt">' in (page := request(address, "/").text)
        assert "Seu texto" in page and "$" not in page
        assert "sujeito" in request(address, "/page/labels.js").text
        answer = request(address, "/page/check", urlencode({"text": "Os vizinhos chegou."}))
        assert json.loads(answer.text)["faults"][0]["categoryName"] == "Concordância"
