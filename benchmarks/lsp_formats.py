"""Times a keystroke in the language server, in a 10,000-word file of each format that it reads.

    python benchmarks/lsp_formats.py [FORMAT...]

The files are those of formats.py. Each edit makes a new fault, and counts only once that is
reported. The server's CPU time is fair on a busy machine; the wait needs an idle one.
"""

import argparse
import asyncio
import os
import statistics
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
from formats import PARTS, SHAPES, WORDS_IN_A_BLOCK, ordinary
from lsprotocol import types
from pygls.lsp.client import LanguageClient

from corsynt.formats import FORMATS

WORDS, EDITS = 10_000, 30


async def measure(
    client: LanguageClient, published: asyncio.Queue[int], file: Path, text: str
) -> str:
    """A row of the table."""
    [server] = psutil.Process().children()
    item = types.TextDocumentItem(file.as_uri(), "", 0, text)
    client.text_document_did_open(types.DidOpenTextDocumentParams(item))
    faults = await published.get()
    waits, before = [], sum(server.cpu_times()[:2])
    for version in range(1, EDITS + 1):
        block = version * (WORDS // WORDS_IN_A_BLOCK) // (EDITS + 1)
        text = text.replace(f" {block} ont dit", f" {block} a dit", 1)
        params = types.DidChangeTextDocumentParams(
            types.VersionedTextDocumentIdentifier(version, item.uri),
            [types.TextDocumentContentChangeWholeDocument(text)],
        )
        started = time.perf_counter()
        client.text_document_did_change(params)
        earlier, faults = faults, await published.get()
        waits.append(time.perf_counter() - started)
        if faults <= earlier:
            sys.exit(f"the fault of edit {version} was not reported in {file.name}")
    spent = (sum(server.cpu_times()[:2]) - before) / EDITS
    return f"| `{file.suffix}` | {1000 * spent:.0f} | {1000 * statistics.median(waits):.0f} |"


async def run(formats: list[str], folder: Path) -> None:
    published: asyncio.Queue[int] = asyncio.Queue()
    client = LanguageClient("benchmark", "1")
    client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
        lambda sent: published.put_nowait(len(sent.diagnostics))
    )
    environment = os.environ | {"XDG_CONFIG_HOME": str(folder)}
    await client.start_io(sys.executable, "-m", "corsynt", "lsp", env=environment)
    try:
        await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        client.initialized(types.InitializedParams())
        print("| File | Server's CPU, ms | Median wait, ms |\n|---|---:|---:|")
        for number, format in enumerate(formats):
            file = folder / f"sample{FORMATS[format].suffixes[0]}"
            # Its own words, so that no format finds another's verdicts in the server's memory.
            text = ordinary(format, WORDS).replace("de l'été", f"de {2000 + number}")
            print(await measure(client, published, file, text), flush=True)
    finally:
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()  # type: ignore[no-untyped-call]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    texts = [format for format in SHAPES if format not in PARTS]
    parser.add_argument("formats", nargs="*", metavar="FORMAT", default=texts)
    with TemporaryDirectory() as folder:
        asyncio.run(run(parser.parse_args().formats, Path(folder)))


if __name__ == "__main__":
    main()
