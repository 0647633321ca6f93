"""One shard, certified. This is all that a worker does, on this machine or on a cluster."""

import socket
import traceback
from contextlib import closing
from dataclasses import dataclass
from typing import Final, TypeAlias

from certified import __version__
from certified.census import geng
from certified.engine.stream_filter import StreamFilter
from certified.errors import InputError
from proofs_checks.violation import Violation

MAX_ORDER: Final = 14  # 3 * 10^16 graphs. The next order has a thousand times as many.
MAX_SHARDS: Final = 1 << 24

# For every shard geng repeats its search down to about n - 3 vertices, so shards must not be tiny;
# a kill loses the shards in progress, so they must not be huge. Up to n = 12 these hold at most a
# few million graphs on average.
_SHARDS: Final = (1, 1, 1, 1, 1, 1, 1, 4, 16, 64, 256, 4096, 1 << 16, 1 << 20, 1 << 24)

Tally: TypeAlias = dict[int, tuple[int, int]]  # edges -> (planar graphs, non-planar graphs)


@dataclass(frozen=True)
class Plan:
    """What all the workers of one census must agree on."""

    n: int
    shards: int
    splitting: str
    leftright: str = __version__


@dataclass(frozen=True)
class Failed:
    """The shard was not finished. Unless the cause is ``lasting``, another try may finish it."""

    cause: str
    lasting: bool = False


@dataclass(frozen=True)
class Rejected:
    """An oracle rejected our result, or the algorithm raised, on this line of the shard."""

    cause: str
    line: int
    n: int
    ends: tuple[int, ...]


Outcome: TypeAlias = Tally | Failed | Rejected


def make_plan(n: int, shards: int | None = None) -> Plan:
    """The plan for this machine's geng; by default, the number of shards suits n."""
    shards = shards or _SHARDS[n]
    return Plan(n, shards, geng.splitting(n, shards))


def add(total: Tally, part: Tally) -> None:
    """Add ``part`` to ``total``."""
    for m, (planar, nonplanar) in part.items():
        before = total.get(m, (0, 0))
        total[m] = before[0] + planar, before[1] + nonplanar


def certify_shard(plan: Plan, shard: int) -> Outcome:
    """The shard's tally, in which an oracle has accepted every verdict, or why there is none.

    Failures are returned, not raised, so that they cross any transport as plain data.
    """
    worker = f"a worker on {socket.gethostname()}"
    if plan.leftright != __version__:
        return Failed(f"{worker} has leftright {__version__}, not {plan.leftright}", lasting=True)
    loop = StreamFilter(reuse=False)  # A census tests the algorithm, so it runs on every graph.
    try:
        splitting = geng.splitting(plan.n, plan.shards)
        if splitting != plan.splitting:
            cause = f"{worker} has another geng, [{splitting}] instead of [{plan.splitting}]"
            return Failed(f"{cause}, whose shards may differ", lasting=True)
        with closing(geng.blocks(plan.n, shard, plan.shards)) as blocks:
            for block in blocks:
                loop.feed(loop.graphs + 1, block)
    except MemoryError:
        return Failed(f"{worker} ran out of memory")
    except Exception as error:
        if loop.suspect is not None:
            cause = str(error) if isinstance(error, Violation) else traceback.format_exc().strip()
            return Rejected(cause, loop.line, loop.suspect.n, tuple(loop.suspect.ends))
        if isinstance(error, InputError | OSError):
            return Failed(f"{worker}: {error}")
        raise
    return loop.by_edge_count()
