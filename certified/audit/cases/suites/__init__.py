"""The graphs that an audit asks about, a module to a suite.

A name stands for one graph for ever, so that known-failures files and replay commands outlive a
release. Each case therefore draws its random numbers from its own name, and from nothing else.
New cases may be added; a change to what a builder returns needs new names.
"""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Final

from certified.audit.cases.case import Case
from certified.audit.cases.suites import (
    branches,
    decompositions,
    degenerate,
    exhaustive,
    hidden,
    large,
    lowpoints,
    triangulations,
)
from certified.audit.cases.suites.recipe import Suite
from certified.errors import InputError

VERSION: Final = 3
"""The version of the suites. It goes up when cases are added."""

_SUITES: Final[Mapping[str, Suite]] = {
    "degenerate": degenerate,
    "branches": branches,
    "lowpoints": lowpoints,
    "exhaustive": exhaustive,
    "triangulations": triangulations,
    "hidden": hidden,
    "large": large,
    "decompositions": decompositions,
}

SUITES: Final[Mapping[str, str]] = MappingProxyType(
    {name: suite.DESCRIPTION for name, suite in _SUITES.items()}
)
"""A line on each suite, in running order."""

DEFAULT_SUITES: Final = tuple(name for name in SUITES if name != "decompositions")
"""The suites that run by default."""

_NAME: Final = re.compile(r"([a-z]+)/(.+?)(?:/seed(-?[1-9][0-9]{0,99}))?")


def cases(*, seed: int = 0, long: bool = False, suites: Sequence[str] | None = None) -> list[Case]:
    """The cases of these suites, or the default ones, in running order. ``long`` only adds cases.

    >>> cases(suites=["degenerate"])[0].line
    '3 3 0 1 1 2 2 0'
    """
    for name in suites or ():
        if name not in SUITES:
            raise InputError(f"there is no suite {name!r}; the suites are {', '.join(SUITES)}")
    if abs(seed) >= 10**100:
        raise InputError("a seed has at most 100 digits")
    return [
        recipe.case(name, seed)
        for name, suite in _SUITES.items()
        if name in (DEFAULT_SUITES if suites is None else suites)
        for recipe in suite.recipes(long=long)
    ]


def case_named(name: str) -> Case:
    """Rebuild one case, of any seed and either length of run, without building the others.

    >>> case_named("degenerate/loop").edges
    ((0, 0),)
    """
    if (match := _NAME.fullmatch(name)) and match[1] in _SUITES:
        suite, rest, seed = match[1], match[2], int(match[3] or 0)
        # Listing the exhaustive suite takes seconds, so its names spell out their graphs.
        recipes = (
            exhaustive.recipes_like(rest)
            if _SUITES[suite] is exhaustive
            else _SUITES[suite].recipes(long=True)
        )
        for recipe in recipes:
            if recipe.name == rest and (recipe.seeded or seed == 0):
                return recipe.case(suite, seed)
    raise InputError(f"there is no case {name!r}")
