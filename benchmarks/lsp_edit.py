"""Times an edit in a long file, from the editor's message to the language server's diagnostics.

    python benchmarks/lsp_edit.py TEXT... [--words 10000] [--edits 100]

The texts (plain, .gz or .xz) give the file's prose, gathered into paragraphs of at least 60 words.
Each edit puts a new faulty sentence at the head of a paragraph, and counts only once that fault is
reported. Run it on an idle machine.
"""

import argparse
import asyncio
import os
import statistics
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from corsynt.formats.files import TextFile

PARAGRAPH_WORDS = 60
SUFFIXES = (".txt", ".md", ".tex")
# Prose that holds these would turn the rest of its paragraph into markup.
WITHOUT_MARKUP = str.maketrans(dict.fromkeys("\\$%{}`<>"))


def paragraphs_of(paths: list[Path], wanted: int) -> list[str]:
    paragraphs: list[str] = []
    words: list[str] = []
    total = 0
    for path in paths:
        with path.open("rb") as raw:
            for section in TextFile(raw, "lines").sections():
                for line in section.splitlines():
                    words += line.translate(WITHOUT_MARKUP).split()
                    if len(words) >= PARAGRAPH_WORDS:
                        paragraphs.append(" ".join(words))
                        total, words = total + len(words), []
                    if total >= wanted:
                        return paragraphs
    sys.exit(f"the texts hold {total:,} words, and {wanted:,} are needed")


async def measure(file: Path, paragraphs: list[str], edits: int) -> tuple[float, list[float]]:
    """The seconds from opening the file to its diagnostics, and the same for each edit."""
    published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
    client = LanguageClient("benchmark", "1")
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda sent: published.put_nowait(sent))
    environment = os.environ | {"XDG_CONFIG_HOME": str(file.parent)}
    await client.start_io(sys.executable, "-m", "corsynt", "lsp", env=environment)
    try:
        await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        client.initialized(types.InitializedParams())
        item = types.TextDocumentItem(file.as_uri(), "", 0, "\n\n".join(paragraphs))
        started = time.perf_counter()
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await published.get()
        opening, times = time.perf_counter() - started, []
        for version in range(1, edits + 1):
            index = version * len(paragraphs) // (edits + 1)
            edited = list(paragraphs)
            edited[index] = f"Les {version + 1} voisins arrive dans le jardin. {paragraphs[index]}"
            params = types.DidChangeTextDocumentParams(
                types.VersionedTextDocumentIdentifier(version, item.uri),
                [types.TextDocumentContentChangeWholeDocument("\n\n".join(edited))],
            )
            started = time.perf_counter()
            client.text_document_did_change(params)
            diagnostics = (await published.get()).diagnostics
            times.append(time.perf_counter() - started)
            verb = types.Position(2 * index, edited[index].index("arrive"))
            if not any(diagnostic.range.start == verb for diagnostic in diagnostics):
                sys.exit(f"the fault of edit {version} was not reported in {file.name}")
    finally:
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()  # type: ignore[no-untyped-call]
    return opening, times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("texts", nargs="+", type=Path)
    parser.add_argument("--words", type=int, default=10_000)
    parser.add_argument("--edits", type=int, default=100)
    options = parser.parse_args()
    if options.edits < 2:
        parser.error("--edits must be at least 2")
    paragraphs = paragraphs_of(options.texts, options.words)
    words = sum(len(paragraph.split()) for paragraph in paragraphs)
    print(f"{words:,} words in {len(paragraphs)} paragraphs; {options.edits} edits\n")
    print("| File | Opening, s | Median edit, ms | 95th percentile, ms | Slowest, ms |")
    print("|---|---:|---:|---:|---:|")
    for suffix in SUFFIXES:
        with TemporaryDirectory() as folder:
            file = Path(folder, f"sample{suffix}")
            opening, times = asyncio.run(measure(file, paragraphs, options.edits))
        high = statistics.quantiles(times, n=20, method="inclusive")[-1]
        cells = (f"{1000 * value:.0f}" for value in (statistics.median(times), high, max(times)))
        print(f"| `{suffix}` | {opening:.1f} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
