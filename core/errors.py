"""The errors that kmst raises on purpose."""


class InputError(ValueError):
    """A graph, file or argument cannot be used. The message is one line and names the cause."""


class CertificateError(ValueError):
    """A certificate proves nothing. The message names the first constraint that fails."""
