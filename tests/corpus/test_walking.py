import os
from pathlib import Path

from corsynt.corpus.walking import Patterns, Walker


def names(*paths, exclude=(), include=()):
    walker = Walker([Patterns(Path(), exclude)], [Patterns(Path(), include)])
    return [input.name for input in walker.inputs(paths)]


def test_known_formats_in_order_and_each_once(write):
    for name in ("d/z.md", "d/a/b.txt.gz", "d/c.png", "d/.hidden/e.md", "d/notes", "d/~$f.docx"):
        write(name, "")
    Path("d/loop").symlink_to("..")
    assert names("d", "d/z.md") == ["d/a/b.txt.gz", "d/z.md"]
    assert names("d", include=["notes"]) == ["d/a/b.txt.gz", "d/notes", "d/z.md"]


def test_gitignore_is_read_from_the_top_of_the_repository_down(write):
    write(".git/HEAD", "")
    write(".gitignore", "*.txt\n/d/build/\n!\n")
    write("d/sub/.gitignore", "!kept.txt")
    for name in ("d/a.txt", "d/a.md", "d/build/b.md", "d/sub/kept.txt", "d/sub/build/c.md"):
        write(name, "")
    assert names("d") == ["d/a.md", "d/sub/build/c.md", "d/sub/kept.txt"]
    assert names("d/a.txt", "d/build") == ["d/a.txt", "d/build/b.md"]


def test_exclusions_also_apply_to_files_that_are_named(write):
    for name in ("old/a.md", "b.md", "c.tex"):
        write(name, "")
    assert names(".", "old/a.md", "c.tex", exclude=["old/", "*.tex"]) == ["b.md"]


def test_what_cannot_be_opened_comes_with_its_reason():
    Path("broken.txt").symlink_to("nowhere")
    os.mkfifo("pipe.txt")
    errors = [input.error for input in Walker([], []).inputs(["."])]
    assert errors == ["No such file or directory", "not a regular file"]
