"""Exit statuses, and the one place where an exception becomes one."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Final

from certified.cli import streams
from certified.errors import CertificateError, InputError, InternalError, RefusalError
from certified.graphs.display import printable
from certified.import_guard import what_to_install

if TYPE_CHECKING:
    from librt.vecs import vec
    from mypy_extensions import i32

    from certified.graphs.graph import Graph

OK: Final = 0
FAULT: Final = 1
BAD_INPUT: Final = 2
BUG: Final = 3
# What a shell reports for SIGINT and SIGPIPE. Unfinished work must not look like a pass.
INTERRUPTED: Final = 130
CLOSED_PIPE: Final = 141


def help_text(ok: str, fault: str | None = None) -> str:
    """The last paragraph of a command's help: what status 0 means there, and 1 if it occurs."""
    found = "" if fault is None else f"1 {fault}; "
    return f"exit status: 0 {ok}; {found}2 bad input or usage; 3 a bug in leftright"


def guarded(command: Callable[[], int]) -> int:
    """The command's status, or that of whatever stopped it, which is reported."""
    try:
        streams.prepare()
        try:
            return command()
        except SystemExit as stop:  # argparse, after its help or a usage error
            return stop.code if isinstance(stop.code, int) else BAD_INPUT
        finally:
            streams.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return CLOSED_PIPE
    except Exception as error:  # noqa: BLE001 - Python's own status for a crash, 1, means a fault
        return report(error)


def report(error: Exception) -> int:
    """Say what went wrong on standard error, and return the status that it calls for."""
    if isinstance(error, InputError | RefusalError):
        streams.complain(str(error))
        return BAD_INPUT
    if isinstance(error, CertificateError):
        streams.complain(printable(str(error)))
        return FAULT
    if isinstance(error, OSError):
        place = "" if error.filename is None else f"{printable(str(error.filename))}: "
        streams.complain(f"{place}{error.strerror or error}")
        return BAD_INPUT
    if remedy := what_to_install(error):
        streams.complain(remedy)
        return BAD_INPUT
    if isinstance(error, MemoryError):
        streams.complain("out of memory")
        return BAD_INPUT
    if not isinstance(error, InternalError):
        import traceback

        for line in "".join(traceback.format_exception(error)).splitlines():
            streams.note(line)
    streams.complain(f"this is a bug in leftright, please report it: {printable(str(error))}")
    return BUG


def report_on(error: Exception, where: str, graph: "Graph[int | str]") -> int:
    """`report`, followed by the graph if the fault is ours."""
    code = report(error)
    if code == BUG:
        print_graph(where, graph.n, graph.ends)
    return code


def print_graph(where: str, n: int, ends: "vec[i32]") -> None:
    """All that a bug report needs. sparse6 sorts the edges, and a fault may hang on their order."""
    from certified.formats.nauty.sparse6 import encode

    streams.complain(f"{where}: the graph in sparse6, then as 'n m u1 v1 ...' in the order read:")
    streams.note(encode(n, ends).decode().strip())
    streams.note(" ".join(map(str, [n, len(ends) // 2, *ends])))
