"""Auditing a Python function."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from functools import partial

from certified.audit.case_selection import listed_cases, searched_cases
from certified.audit.cases import suites as catalogue
from certified.audit.cases import user_graphs
from certified.audit.cases.case import Case
from certified.audit.drivers.function import FunctionSubject
from certified.audit.record import DEFAULT_TIMEOUT, Identity, Record, Settings
from certified.audit.report import Report
from certified.audit.reports.known_failures import read_known
from certified.audit.running.runner import run_audit
from certified.errors import InputWarning
from certified.formats import Choices


def audit(
    function: Callable[[int, list[tuple[int, int]]], bool | Mapping[str, object]],
    *,
    strict: bool = False,
    require_proofs: bool = False,
    long: bool = False,
    seed: int = 0,
    suites: Sequence[str] | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    known_failures: str | os.PathLike[str] | None = None,
    graphs: Iterable[object] | str | os.PathLike[str] | None = None,
    search: float | None = None,
    fail_fast: bool = False,
) -> Report:
    """Put ``function(n, edges)`` through the suites, and have the oracles judge its answers.

    The graph's vertices are 0..n-1. The function returns whether it is planar, or a mapping with
    the protocol's fields, and raises ``NotImplementedError`` to decline a graph.

    ``strict`` makes a witness that is not an exact subdivision a fault, and ``require_proofs`` a
    verdict without its embedding or witness. ``long`` and ``seed`` choose the cases, and
    ``suites`` names the suites to keep. ``timeout`` is in seconds a case.
    ``known_failures`` is the path of a file of failures to tolerate.

    ``graphs`` are cases of your own: the path of a file, or several graphs, each of them anything
    that `certify` takes. ``search`` makes new cases for that many seconds. With either, a suite
    runs only if ``suites`` names it. ``fail_fast`` stops at the first new fault, once it is shrunk.

    A fault raises nothing: assert on the report. Bad arguments raise `InputError`.
    """
    if not callable(function):
        raise TypeError(f"audit takes a function of n and edges, not a {type(function).__name__}")
    settings = Settings(catalogue.VERSION, seed, long, timeout)
    suites = [suites] if isinstance(suites, str) else suites
    searched = searched_cases(seed, search)
    cases: Iterable[Case]
    cases = listed_cases(_own(graphs), suites, seed=seed, long=long, searches=search is not None)
    known = None
    if known_failures is not None:
        cases = list(cases)
        known = read_known(known_failures, {case.name for case in cases})
    exhaustive = long or known is not None
    with closing(FunctionSubject(function)) as subject:
        run = run_audit(
            subject,
            cases,
            search=searched,
            timeout=timeout,
            strict=strict,
            require_proofs=require_proofs,
            known=known,
            exhaustive=exhaustive,
            fail_fast=fail_fast,
        )
    identity = Identity(getattr(function, "__name__", type(function).__name__))
    return Report(Record(identity, settings, run))


def _own(graphs: Iterable[object] | str | os.PathLike[str] | None) -> list[Case] | None:
    if isinstance(graphs, str | os.PathLike):
        return user_graphs.from_file(
            graphs, Choices(), partial(warnings.warn, category=InputWarning)
        )
    return None if graphs is None else user_graphs.from_objects(graphs)
