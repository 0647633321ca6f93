"""How the translator says no: with the file, the line and the cause."""

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn


class OutsideSubsetError(Exception):
    """The source says something to which the translator gives no meaning."""

    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}: line {self.line}: {self.cause}"


def refuse(node: ast.AST, cause: str = "is outside the subset") -> NoReturn:
    """Quote the node. The innermost `within` adds the file."""
    lines = [line for line in ast.unparse(node).splitlines() if line and line[0] != "@"]
    raise OutsideSubsetError("", getattr(node, "lineno", 1), f"`{''.join(lines[:1])}` {cause}")


@contextmanager
def within(file: str, line: int = 1) -> Iterator[None]:
    """Blame this file for a refusal that names none yet."""
    try:
        yield
    except OutsideSubsetError as refusal:
        raise OutsideSubsetError(refusal.file or file, refusal.line, refusal.cause) from None
    except RecursionError:
        raise OutsideSubsetError(file, line, "the code is nested too deeply") from None
