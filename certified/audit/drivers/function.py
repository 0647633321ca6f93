"""Auditing a Python function, and serving one as a program that speaks the JSON protocol.

``function(n, edges)`` returns a bool, or a mapping with the protocol's fields, or raises
`NotImplementedError` for a graph that it does not support.
"""

import faulthandler
import io
import json
import os
import sys
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence, Set, ValuesView
from contextlib import redirect_stdout, suppress
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.drivers import supervisor
from certified.audit.drivers.process import LineSubject
from certified.audit.drivers.protocols import DEEPEST, decode_reply
from certified.audit.drivers.subject import Reply
from certified.audit.error_text import excerpt
from certified.audit.outcomes import Kind, Outcome
from certified.graphs.graph import paired
from certified.graphs.numerals import digits

Function = Callable[[int, list[tuple[int, int]]], object]

_MISHAP: Final = "leftright mishap"  # the key under which a worker sends an outcome
_LONGEST_REASON: Final = 1500
_SCALARS: Final = frozenset({bool, int, float, str, type(None)})


class _NotAReplyError(Exception):
    """The function returned what the protocol has no way to say."""


class FunctionSubject:
    """A `Subject` for a function, which runs in a forked copy of this process.

    So it may be a closure, and may hang, print or crash; but its side effects are not seen here,
    and it cannot count on threads that were running before. Where there is no ``fork``, as on
    Windows, it runs in this process: a hang or a segmentation fault then takes the audit with it.
    """

    def __init__(self, function: Function) -> None:
        self._function = function
        self._worker = None
        if hasattr(os, "fork"):
            self._worker = LineSubject(lambda: _launch(function), "the function")

    @property
    def starts(self) -> int:
        """How many workers there have been. An exception does not cost one."""
        return self._worker.starts if self._worker else 1

    def ask(self, case: Case, timeout: float) -> Reply | Outcome:
        """What the function returns, as JSON would have carried it, or why there is nothing."""
        if self._worker:
            reply = self._worker.ask(case, timeout)
        else:
            with redirect_stdout(sys.stderr):
                reply = decode_reply(_guarded(self._function, case.n, list(case.edges)).encode())
        if not isinstance(reply, Outcome) and isinstance(mishap := reply.get(_MISHAP), list):
            return Outcome(Kind(mishap[0]), *mishap[1:])
        return reply

    def close(self) -> None:
        """Stop the worker, and every process that it started."""
        if self._worker:
            self._worker.close()


def serve(function: Function) -> None:
    """Answer the audit's cases on standard input until it ends.

    From the call on, whatever else is printed, even by C code, goes to standard error. An exception
    other than `NotImplementedError` is printed and ends the process with status 1.
    """
    try:
        _loop(lambda n, edges: _answer(function, n, edges))
    except Exception as error:  # noqa: BLE001
        print(_traceback(error), file=sys.stderr)
        raise SystemExit(1) from None


def _loop(answer: Callable[[int, list[tuple[int, int]]], str]) -> None:
    """Serve the protocol on private descriptors, so that the function cannot disturb it."""
    with os.fdopen(os.dup(0), "rb") as cases, os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)
        nothing = os.open(os.devnull, os.O_RDONLY)
        os.dup2(nothing, 0)
        os.close(nothing)
        sys.stdout = sys.stderr
        for line in cases:
            numbers = [int(word) for word in line.split()]
            if len(numbers) < 2 or len(numbers) != 2 + 2 * numbers[1]:
                raise ValueError(f"a case is 'n m u1 v1 ... um vm', not {line[:80]!r}")
            replies.write(f"{answer(numbers[0], paired(numbers[2:]))}\n".encode())
            replies.flush()


def _launch(function: Function) -> int:
    def work() -> None:
        os.setpgid(0, 0)
        # The caller's streams may be a test runner's or a notebook's, which lead elsewhere.
        inherited = sys.stdin, sys.stdout, sys.stderr  # kept: dropping them could flush them
        sys.stdin = io.StringIO()
        sys.stderr = os.fdopen(2, "w", buffering=1, encoding="utf-8", errors="backslashreplace")
        faulthandler.disable()
        _loop(lambda n, edges: _guarded(function, n, edges))
        del inherited

    pid = supervisor.fork(work)
    with suppress(OSError):
        os.setpgid(pid, pid)  # On both sides, so that the group exists whichever runs first.
    return pid


def _guarded(function: Function, n: int, edges: list[tuple[int, int]]) -> str:
    """The reply's line, or one that carries the outcome."""
    try:
        return _answer(function, n, edges)
    except KeyboardInterrupt:
        raise
    except _NotAReplyError as error:
        mishap = [Kind.MALFORMED_REPLY, "not-a-reply", str(error)]
    except BaseException as error:  # noqa: BLE001
        mishap = [Kind.CRASH, type(error).__name__, excerpt(_traceback(error))]
    return json.dumps({_MISHAP: mishap})


def _traceback(error: BaseException) -> str:
    """The last few frames, without those of this module."""
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals is globals():
        frames = frames.tb_next
    return "".join(traceback.format_exception(type(error), error, frames, limit=-4)).strip()


def _answer(function: Function, n: int, edges: list[tuple[int, int]]) -> str:
    """The reply's line for one call."""
    try:
        result = function(n, edges)
    except NotImplementedError as error:
        return json.dumps({"unsupported": str(error)[:_LONGEST_REASON] or "not implemented"})
    if isinstance(result, Mapping):
        fields = dict(result)
        for key in ("rotation", "darts"):
            if isinstance(rotation := fields.get(key), Mapping):
                fields[key] = _rows(rotation, n)
        if type(count := fields.get("embeddings")) is int and count >= 2**63:
            fields["embeddings"] = digits(count)
        return json.dumps(dict(_field(key, value) for key, value in fields.items()))
    verdict = result.tolist() if hasattr(result, "tolist") else result
    if not isinstance(verdict, bool):
        raise _NotAReplyError(f"the function returned {_sort(result)}, not a bool or a mapping")
    return json.dumps({"planar": verdict})


def _field(key: object, value: object) -> tuple[str, object]:
    """One field in JSON's types. A refusal names the key, which may itself be the mistake."""
    try:
        return str(_plain(key, DEEPEST - 1)), _plain(value, DEEPEST - 1)
    except _NotAReplyError as error:
        raise _NotAReplyError(f"{error}, under the key {key!r:.60}") from None


def _rows(rotation: Mapping[object, object], n: int) -> list[object]:
    """A rotation as a list. A missing vertex has no neighbours; an unknown key is refused."""
    rows: list[object] = [()] * n
    for key, neighbours in rotation.items():
        v = _plain(key, DEEPEST)
        if type(v) is not int or not 0 <= v < n:
            raise _NotAReplyError(f"the rotation has the key {key!r:.40}, which is not a vertex")
        rows[v] = neighbours
    return rows


def _plain(value: object, depth: int) -> object:
    """The value in JSON's types. ``tolist`` serves NumPy's arrays and scalars alike."""
    if type(value) in _SCALARS or isinstance(value, int | float | str):
        return value
    if depth == 0:
        raise _NotAReplyError(f"the reply is nested more than {DEEPEST} deep")
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), depth - 1)
    if isinstance(value, Sequence | Set | Iterator | ValuesView):  # An edge view is a mapping too.
        return [_plain(item, depth - 1) for item in value]
    if isinstance(value, Mapping):
        return {str(_plain(k, depth - 1)): _plain(v, depth - 1) for k, v in value.items()}
    raise _NotAReplyError(f"the reply holds {_sort(value)}, which JSON cannot express")


def _sort(value: object) -> str:
    return "None" if value is None else f"a value of type {type(value).__name__}"
