"""The limit on vertices that a file declares but never mentions.

``p edge 49000000 1`` is within the size limit, yet its few bytes would cost gigabytes. It takes a
byte at least to mention a vertex, so all vertices beyond the length of the text are isolated.
"""

from typing import Final

from certified.formats.input.limits import SIZE_LIMIT

MOST_UNMENTIONED: Final = 8_000_000


def unbacked(n: int, length: int, limit: int) -> str:
    """Why ``length`` bytes may not declare ``n`` vertices, or "" if they may.

    A user who has raised the size limit expects a large graph, so the rule is then off.
    """
    if n - length <= MOST_UNMENTIONED or limit > SIZE_LIMIT:
        return ""
    return (
        f"{n:,} vertices are declared, but more than {MOST_UNMENTIONED:,} of them are never "
        f"mentioned; if the count is right, pass a --max-size above {SIZE_LIMIT:,}"
    )
