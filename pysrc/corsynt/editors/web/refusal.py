"""A request that gets no answer but the reason."""

from corsynt.errors import CorsyntError


class Refusal(CorsyntError):
    """Answered with `status` and the plain text `Error: message`, as LanguageTool does."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status
