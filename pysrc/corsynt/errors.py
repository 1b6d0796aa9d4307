"""The errors a user can cause or mend. Front ends print them without a traceback."""


class CorsyntError(Exception):
    """Base of every error that Corsynt raises on purpose."""


class SetupError(CorsyntError):
    """Something Corsynt depends on is not installed; the message says what to install."""


class NotationError(CorsyntError):
    """A grammar, dictionary or rule file is malformed; the message gives the file and line."""


class RuleWarning(UserWarning):
    """A rule file is suspect, or one of its rules went wrong; the other rules still run."""


class DictionaryWarning(UserWarning):
    """Part of a dictionary cannot be applied; the rest of it is."""
