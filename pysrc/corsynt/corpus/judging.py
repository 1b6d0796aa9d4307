"""The work itself, the same in this process, in a worker and on a cluster."""

import os
import sys
import warnings
from collections.abc import Callable

from corsynt.errors import CorsyntError, RuleWarning
from corsynt.formats.verdicts import TextChecker, Verdict, judge
from corsynt.settings import Settings
from corsynt.support.collecting import collect_seldom
from corsynt.translation import tr


def new_checker(settings: Settings) -> TextChecker:
    """A `Checker`. Only a process that calls this loads the engines."""
    collect_seldom()
    from corsynt import Checker

    return Checker(settings)


def may_fork() -> bool:
    """Whether a copy of this process would work: neither Prolog nor a thread survives a fork."""
    if sys.platform != "linux" or "pyswip" in sys.modules:
        return False
    try:
        return len(os.listdir("/proc/self/task")) == 1  # noqa: PTH208
    except OSError:
        return False


def unchecked(reason: str) -> Verdict:
    """The verdict on a passage that could not be checked."""
    return Verdict(problems=[(0, tr("this passage could not be checked: {reason}", reason=reason))])


class Judge:
    """Gives verdicts on batches of passages, with a checker built when first needed."""

    def __init__(self, make_checker: Callable[[], TextChecker]) -> None:
        self.make_checker = make_checker
        self._checker: TextChecker | None = None
        self._warnings: dict[str, None] = {}

    def __call__(self, texts: list[str]) -> list[Verdict]:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RuleWarning)
            verdicts = self._verdicts(texts)
        self._warnings |= dict.fromkeys(str(warning.message) for warning in caught)
        if verdicts:
            verdicts[0].warnings, self._warnings = list(self._warnings), {}
        return verdicts

    def _verdicts(self, texts: list[str]) -> list[Verdict]:
        if self._checker is None:
            self._checker = self.make_checker()
        try:
            return judge(self._checker, texts)
        except CorsyntError:
            raise
        except Exception as error:
            # A bug met on one passage must not cost the rest of a long run.
            if len(texts) <= 1:
                return [unchecked(tr("internal error, {error!r}", error=error)) for _ in texts]
            half = len(texts) // 2
            return self._verdicts(texts[:half]) + self._verdicts(texts[half:])
