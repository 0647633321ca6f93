"""Which cases a run asks about: the suites, the user's graphs, and a search."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from math import isfinite
from time import monotonic

from certified.audit.cases import search, suites
from certified.audit.cases.case import Case
from certified.errors import InputError


def listed_cases(
    own: Sequence[Case] | None,
    names: Sequence[str] | None,
    *,
    seed: int,
    long: bool,
    searches: bool,
) -> Iterator[Case]:
    """The user's graphs, then the suites. With graphs or a search, only named suites run.

    A suite is built when its turn comes, so a run that stops early does not wait for the rest.
    """
    if names is None:
        names = () if own is not None or searches else suites.DEFAULT_SUITES
    unknown = [name for name in names if name not in suites.SUITES]
    suites.cases(seed=seed, suites=unknown)  # This only validates the names and the seed.
    yield from {case.name: case for case in own or ()}.values()  # A file may be given twice.
    for name in suites.SUITES:
        if name in names:
            yield from suites.cases(seed=seed, long=long, suites=[name])


def searched_cases(seed: int, seconds: float | None) -> Iterator[Case]:
    """New cases for that long, counted from when the first is drawn."""
    if seconds is None:
        return iter(())
    if not (isfinite(seconds) and seconds > 0):
        raise InputError(f"a search lasts a number of seconds above 0, not {seconds}")
    return _for(seconds, search.endless(seed))


def _for(seconds: float, cases: Iterator[Case]) -> Iterator[Case]:
    yield next(cases)  # The clock starts after the program's start-up.
    deadline = monotonic() + seconds
    yield from takewhile(lambda _: monotonic() < deadline, cases)


def case_named(name: str, own: Sequence[Case] = ()) -> Case:
    """One case of a suite, of a search, or of the user's graphs."""
    if name.startswith("search/"):
        return search.case_named(name)
    if not name.startswith("graphs/"):
        return suites.case_named(name)
    for case in own:
        if case.name == name:
            return case
    raise InputError(f"there is no case {name!r}: give --graphs with the file that holds it")
