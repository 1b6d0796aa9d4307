import locale
import os
import signal
import sys
from contextlib import suppress

import pytest

from corsynt import Checker
from corsynt.checker import pipeline_of
from corsynt.morphology.locate import Locator
from corsynt.support.language import Language

NO_PORTUGUESE = pytest.StashKey[str]()


def pytest_configure(config):
    """Tests read English and write UTF-8, whatever the developer's locale."""
    before = dict(os.environ)
    for name in [name for name in os.environ if name.startswith("LC_")]:
        del os.environ[name]
    os.environ.update(LANGUAGE="", LANG="C.UTF-8")
    with suppress(locale.Error):
        locale.setlocale(locale.LC_CTYPE, "")
    if sys.getfilesystemencoding() != "utf-8" and os.environ != before:
        # Python settles the encoding of file names when it starts.
        config.pluginmanager.getplugin("capturemanager").stop_global_capturing()
        os.execv(sys.executable, sys.orig_argv)


def pytest_collection_modifyitems(config, items):
    """Notes what Portuguese lacks on this machine, before any test hides a folder."""
    _, trouble = Locator(Language("pt")).search()
    config.stash[NO_PORTUGUESE] = trouble and "needs hunspell-pt-pt and hunspell-pt-br"
    for item in items:
        if trouble and "portuguese" in item.nodeid.lower():
            item.add_marker(pytest.mark.skip(config.stash[NO_PORTUGUESE]))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """Any other test that stops for want of those dictionaries is skipped too."""
    report = yield
    reason = item.config.stash[NO_PORTUGUESE]
    if report.failed and reason and "hunspell-pt-pt" in report.longreprtext + report.capstderr:
        report.outcome, report.longrepr = "skipped", (str(item.path), 0, reason)
    return report


@pytest.fixture(scope="session", autouse=True)
def interruptible():
    """A shell's background job ignores Ctrl-C, and the commands under test would inherit that."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def no_user_files(tmp_path_factory):
    """Keeps the real user's settings and dictionary out of every test."""
    folder = tmp_path_factory.mktemp("user")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CONFIG_HOME", str(folder))
        patch.setenv("XDG_STATE_HOME", str(folder))
        patch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(folder / "personal.txt"))
        yield


@pytest.fixture(scope="session")
def checker(no_user_files):
    return Checker()


@pytest.fixture(scope="session")
def pipeline(checker):
    return pipeline_of(checker)


@pytest.fixture(scope="session")
def lexicon(pipeline):
    return pipeline.lexicon
