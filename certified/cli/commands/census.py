"""``leftright census``: certify every graph on N vertices, and count the planar ones."""

import argparse
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Final, NoReturn

from librt.vecs import vec
from mypy_extensions import i32

from certified.census.checkpoint import Checkpoint, default_path
from certified.census.dispatch import Pool, dispatch
from certified.census.local import LocalPool, cores
from certified.census.report import Report
from certified.census.shard import MAX_ORDER, MAX_SHARDS, Plan, Rejected, Tally, add, make_plan
from certified.cli import status
from certified.cli.options import positive
from certified.cli.progress import Progress
from certified.cli.streams import complain, note, say, warn
from certified.errors import InputError, InternalError
from certified.graphs.display import printable

CHECKPOINT_FROM: Final = 9  # A smaller census is over in a moment.


def configure(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add("n", type=_order, metavar="N", help=f"the number of vertices, from 0 to {MAX_ORDER}")
    add("--json", action="store_true", help="print the result as one JSON object")
    add("--jobs", type=positive, metavar="J", help="run J shards at once (default: one a core)")
    add("--scheduler", metavar="ADDRESS", help="run the shards on this Dask scheduler's workers")
    add("--shards", type=positive, metavar="S", help="split into S shards (default: to suit N)")
    add(
        "--checkpoint",
        type=Path,
        metavar="FILE",
        help="keep the finished shards in FILE, and resume from it (default: "
        f"from N = {CHECKPOINT_FROM} on, a file in your state directory, removed on success)",
    )
    parser.epilog = status.help_text(
        "every graph was certified", "the totals are not the published ones"
    )


def run(options: argparse.Namespace) -> int:
    """Finish the census, and compare it with the published totals."""
    _check_usage(options)
    plan = make_plan(options.n, options.shards)
    with ExitStack() as stack:
        checkpoint = _checkpoint(options.checkpoint, plan, stack)
        report = _count(options, plan, checkpoint)
        say(report.to_json() if options.json else report.to_text())
        if report.matches is False:
            complain("the totals are not the published ones")
            if checkpoint:
                complain(f"{printable(str(checkpoint.path))} is kept; delete it to count again")
            return status.FAULT
        # Only now, so that an output that cannot be written does not cost the whole run.
        if checkpoint and options.checkpoint is None:
            checkpoint.path.unlink(missing_ok=True)
    return status.OK


def _order(text: str) -> int:
    if text not in map(str, range(MAX_ORDER + 1)):
        raise argparse.ArgumentTypeError(f"{text!r:.40} is not a number from 0 to {MAX_ORDER}")
    return int(text)


def _check_usage(options: argparse.Namespace) -> None:
    if options.shards and options.shards > MAX_SHARDS:
        raise InputError(f"--shards can be at most {MAX_SHARDS:,}")
    if options.scheduler is not None and options.jobs:
        raise InputError("--jobs cannot be combined with --scheduler, which uses every worker")
    if options.scheduler is not None and not options.scheduler.strip():
        raise InputError("--scheduler needs an address, such as tcp://HOST:8786")
    if options.checkpoint == Path("-"):
        raise InputError("a checkpoint must be a regular file, not -")


def _checkpoint(path: Path | None, plan: Plan, stack: ExitStack) -> Checkpoint | None:
    if path is not None:
        checkpoint = stack.enter_context(Checkpoint(path, plan))
    elif plan.n < CHECKPOINT_FROM:
        return None
    else:
        try:
            path = default_path(plan)
            path.parent.mkdir(parents=True, exist_ok=True)
            checkpoint = stack.enter_context(Checkpoint(path, plan))
        except (OSError, RuntimeError) as error:  # The latter: there is no home directory.
            warn(f"this run cannot be resumed unless you give it a --checkpoint: {error}")
            return None
        if not checkpoint.done:
            name = printable(str(path))
            complain(f"saving progress in {name}; if stopped, run the same command to resume")
    if checkpoint.done:
        name = printable(str(path))
        complain(f"resuming from {name}: {len(checkpoint.done):,} of {plan.shards:,} shards done")
    return checkpoint


def _count(options: argparse.Namespace, plan: Plan, checkpoint: Checkpoint | None) -> Report:
    done = checkpoint.done if checkpoint else set()
    tally: Tally = dict(checkpoint.tally) if checkpoint else {}
    if len(done) == plan.shards:
        return Report(plan, tally, len(done))
    waiting = (shard for shard in range(plan.shards) if shard not in done)
    with ExitStack() as stack:
        progress = Progress("shards", prints_each=False, total=plan.shards - len(done))
        stack.enter_context(progress)
        pool = _pool(options, plan, progress.warn, stack)
        for shard, result in dispatch(pool, waiting, progress.warn):
            if isinstance(result, Rejected):
                progress.clear()
                _stop_at_bug(f"geng {plan.n} {shard}/{plan.shards}", result)
            if checkpoint:
                checkpoint.record(shard, result)
            add(tally, result)
            progress.advance()
    return Report(plan, tally, len(done))


def _pool(
    options: argparse.Namespace, plan: Plan, interject: Callable[[str], None], stack: ExitStack
) -> Pool:
    if options.scheduler is None:
        return stack.enter_context(LocalPool(plan, options.jobs or cores()))
    from certified.census.cluster import ClusterPool

    return stack.enter_context(ClusterPool(plan, options.scheduler, interject))


def _stop_at_bug(source: str, rejected: Rejected) -> NoReturn:
    *trace, cause = rejected.cause.split("\n")
    for line in trace:
        note(line)
    status.report(InternalError(cause))
    status.print_graph(f"{source}:{rejected.line}", rejected.n, vec[i32](rejected.ends))
    raise SystemExit(status.BUG)
