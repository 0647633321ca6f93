"""Everything that leftright raises on purpose."""

from collections.abc import Iterable


class LeftrightError(Exception):
    """The base of the errors below."""


class InputError(LeftrightError, ValueError):
    """The input is not a graph that can be read without guessing. Exit status 2."""


class InputWarning(UserWarning):
    """A file or an object was read, but perhaps not as its author meant it."""


class CertificateError(LeftrightError, ValueError):
    """The certificate is not a proof; ``rule`` names the rule that it breaks. Exit status 1.

    ``vertices`` and ``edges`` are those of the graph that the message names: vertices by their
    names, and edges by their positions in the input.
    """

    def __init__(
        self, rule: str, detail: str, vertices: Iterable[object] = (), edges: Iterable[int] = ()
    ) -> None:
        super().__init__(rule, detail)  # A pickle holds these two, and then the attributes.
        self.vertices = tuple(vertices)
        self.edges = tuple(edges)
        self.rule = rule
        self.detail = detail

    def __str__(self) -> str:
        return f"{self.rule}: {self.detail}"


class RefusalError(LeftrightError):
    """The input is valid, but past a limit of size or time, such as an oracle's. Exit status 2."""


class InternalError(LeftrightError):
    """An oracle rejected leftright's own result, which is a bug in leftright. Exit status 3."""
