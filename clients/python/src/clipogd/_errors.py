"""What the package raises and warns with."""


class ClipogdError(ValueError):
    """A request was refused or failed. The message names the cause and the remedy.

    Attributes:
        reason: A code for the kind of error, which stays the same from release to release.
    """

    def __init__(self, message: object = "", reason: str = "invalid_value") -> None:
        super().__init__(message)
        self.reason = reason


class JavaError(RuntimeError):
    """Java is missing or too old, or it ended in the middle of a call."""


class ClipogdWarning(UserWarning):
    """What a reader must know before trusting a result."""
