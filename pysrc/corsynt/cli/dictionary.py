"""`corsynt dict`: add, remove and list words; expand, build and install dictionaries."""

import warnings
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from corsynt.cli.options import (
    add_hunspell_option,
    add_language_option,
    language_from,
    stored_settings,
)
from corsynt.dictionaries.personal import PersonalDictionary, checked_word
from corsynt.errors import CorsyntError, DictionaryWarning
from corsynt.settings import language_of
from corsynt.support.terminal import as_sentence, printable, warn
from corsynt.translation import tr, tr_count

if TYPE_CHECKING:
    from corsynt.dictionaries.analogy import Paradigm
    from corsynt.morphology.lexicon import Lexicon


def main(arguments: list[str]) -> int:
    options = _parser().parse_args(arguments)
    options.lexicon = cache(lambda: _lexicon(options))
    with warnings.catch_warnings():
        warnings.simplefilter("always", DictionaryWarning)
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        status: int = options.run(options)
    return status


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="corsynt dict", description=tr("Manage dictionaries."))
    commands = parser.add_subparsers(required=True, metavar=tr("COMMAND"))

    def command(name: str, run: Callable[[Namespace], int], purpose: str) -> ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=as_sentence(purpose))
        added.set_defaults(run=run)
        if name not in ("build", "install"):
            added.add_argument(
                "--dictionary",
                metavar=tr("FILE"),
                type=Path,
                help=tr("use this file, not your own"),
            )
        if name not in ("remove", "list", "install"):
            add_hunspell_option(added.add_argument)
        if name != "install":
            add_language_option(added.add_argument)
        return added

    add = command("add", _add, tr("accept words from now on"))
    add.add_argument("words", metavar=tr("WORD"), nargs="+")
    add.add_argument(
        "--like", metavar=tr("MODEL_WORD"), help=tr("inflect them like this known word")
    )
    remove = command("remove", _remove, tr("take words out again"))
    remove.add_argument("words", metavar=tr("WORD"), nargs="+")
    command("list", _list, tr("print the entries"))
    expand = command("expand", _expand, tr("print every form of some entries, or of all"))
    expand.add_argument("words", metavar=tr("ENTRY"), nargs="*", help=tr("a word, or WORD/FLAGS"))
    build = command("build", _build, tr("merge word lists into one automaton"))
    build.add_argument("sources", metavar=tr("FILE"), type=Path, nargs="+")
    build.add_argument("-o", "--output", metavar=tr("FILE"), type=Path, required=True)
    install = command("install", _install, tr("install the French dictionary"))
    install.add_argument(
        "source",
        metavar=tr("FILE"),
        type=Path,
        help=tr("Dicollecte's archive, or its Debian package"),
    )
    return parser


def _lexicon(options: Namespace) -> "Lexicon":
    from corsynt.morphology.lexicon import Lexicon

    settings = stored_settings(options)
    return Lexicon(settings.hunspell_folder, language=language_of(settings))


def _add(options: Namespace) -> int:
    dictionary = PersonalDictionary(options.dictionary, language_from(options))
    words = [checked_word(word) for word in options.words]
    model = "" if options.like is None else checked_word(options.like)
    paradigms = {}
    if model:
        from corsynt.dictionaries.analogy import paradigm_like

        paradigms = {word: paradigm_like(word, model, options.lexicon()) for word in words}
    for word in words:
        if dictionary.add(word, model):
            warn(tr("{word} added to {path}", word=word, path=dictionary.path))
        else:
            warn(tr("{word} is already in {path}", word=word, path=dictionary.path))
        _print_paradigm(paradigms.get(word, []))
    return 0


def _print_paradigm(paradigm: "Paradigm") -> None:
    rows = (f"{form:24} {reading._replace(traits=()).describe()}" for form, reading in paradigm)
    _print(dict.fromkeys(rows))


def _remove(options: Namespace) -> int:
    dictionary = PersonalDictionary(options.dictionary, language_from(options))
    status = 0
    for word in options.words:
        if dictionary.remove(word):
            warn(tr("{word} removed from {path}", word=word, path=dictionary.path))
        else:
            warn(tr("{word} is not in {path}", word=word, path=dictionary.path))
            status = 1
    return status


def _list(options: Namespace) -> int:
    from corsynt.dictionaries.listing import entry_lines

    _print(entry_lines(options.dictionary, language_from(options)))
    return 0


def _expand(options: Namespace) -> int:
    from corsynt.dictionaries.listing import Expansion

    expansion = Expansion(options.dictionary, options.lexicon, language_from(options))
    if not options.words:
        _print(expansion.all_forms())
    status = 0
    for entry in options.words:
        _print(forms := expansion.forms(entry))
        if not forms:
            warn(tr("{entry} is not an entry of {path}", entry=entry, path=expansion.path))
            status = 1
    return status


def _build(options: Namespace) -> int:
    from corsynt.dictionaries.automaton import automaton_of, file_content
    from corsynt.dictionaries.files import files_of
    from corsynt.dictionaries.listing import Expansion
    from corsynt.support.atomic import write_atomically

    sources = [file.resolve() for source in options.sources for file in files_of(source)]
    if options.output.resolve() in sources:
        raise CorsyntError(
            tr("{output}: the output would overwrite one of the sources", output=options.output)
        )
    language = language_from(options)
    words = {
        word
        for source in options.sources
        for word in Expansion(source, options.lexicon, language).all_forms()
    }
    content = file_content(automaton_of(words))
    write_atomically(options.output, content)
    warn(
        tr_count(
            "{path}: {count:,} word in {size:,} bytes",
            "{path}: {count:,} words in {size:,} bytes",
            len(words),
            path=options.output,
            size=len(content),
        )
    )
    return 0


def _install(options: Namespace) -> int:
    from corsynt import settings_files
    from corsynt.morphology.installing import install_dictionary
    from corsynt.morphology.locate import Locator

    locator = Locator()
    installed = install_dictionary(options.source, locator)
    warn(tr("Dicollecte is installed in {installed}", installed=installed))
    named = settings_files.load(Path.cwd()).settings.hunspell_folder
    used, _ = locator.search(named)
    if not used or used[0].parent != installed:
        setting = "hunspell-folder" if named else "DICPATH"
        warn(tr("it is not used while {setting} names another", setting=setting))
    return 0


def _print(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))
