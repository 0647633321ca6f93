"""Which proofs to try first, so that a change to the code fails in seconds and not in minutes.

This decides only the order of the work. Every proof is checked in the end.
"""

import re
from collections.abc import Collection
from functools import cache
from pathlib import Path


def changed_definitions(old: str, new: str) -> set[str]:
    """The names of the definitions that differ between two translations."""
    before, after = (
        {(found[1], found[0]) for found in re.finditer(r"(?m)^def (\S+).*(?:\n .*)*", text)}
        for text in (old, new)
    )
    return {name for name, _ in before ^ after}


def modules(folder: Path) -> dict[str, Path]:
    """The project's library, by the names of its modules."""
    paths = sorted(folder.glob("Leftright/**/*.lean"))
    return {".".join(path.relative_to(folder).with_suffix("").parts): path for path in paths}


def suspects(folder: Path, definitions: Collection[str]) -> list[str]:
    """The modules that name one of the definitions. Those that import least come first."""
    texts = {name: path.read_text(encoding="utf-8") for name, path in modules(folder).items()}

    @cache
    def imports(module: str) -> frozenset[str]:
        direct = re.findall(r"(?m)^import (\S+)", texts.get(module, ""))
        return frozenset(direct).union(*map(imports, direct))

    words = [re.compile(rf"(?<!\w){re.escape(name)}(?!\w)") for name in definitions]
    found = [module for module, text in texts.items() if any(w.search(text) for w in words)]
    return sorted(found, key=lambda module: len(imports(module)))
