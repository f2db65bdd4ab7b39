"""What the package raises and warns with."""


class ClipogdError(ValueError):
    """A request was refused or failed. The message names the cause and the mend."""


class JavaError(RuntimeError):
    """Java is missing or too old, or it ended in the middle of a call."""


class ClipogdWarning(UserWarning):
    """What a reader must know before trusting a result."""
