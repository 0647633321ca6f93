"""A long call can be interrupted from within, and what interrupts it comes to no harm."""

import _thread
import gc
import signal
import threading
from functools import partial
from pathlib import Path

import pytest
from librt.vecs import vec
from mypy_extensions import i32

from certified import InternalError, certify
from certified.engine import verdicts
from certified.engine.verdicts import decide
from certified.graphs.numbering import number
from support.timers import ticking

pytestmark = pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer signal")

N = 500_000


@pytest.fixture(scope="module")
def calls():
    """Single calls on a long cycle, each under a name on the path of the code that it runs."""
    pairs = [(v, (v + 1) % N) for v in range(N)]
    ends = vec[i32]([v for pair in pairs for v in pair])
    return {
        "reference": partial(decide, N, ends),
        "graphs": partial(number, pairs, []),
        "certified": partial(certify, pairs),
    }


def passed_through(caught, folder):
    return any(folder in Path(entry.path).parts[-3:] for entry in caught.traceback[1:])


@pytest.mark.parametrize("folder", ["reference", "graphs", "certified"])
def test_a_handler_runs_again_and_again_within_one_call_and_can_end_it(calls, folder):
    entered = []

    def handler(*_):
        entered.append(True)
        if len(entered) == 10:
            raise KeyboardInterrupt
        signal.setitimer(signal.ITIMER_REAL, 2e-5)

    def call_under_the_timer():
        signal.setitimer(signal.ITIMER_REAL, 1e-4)
        calls[folder]()

    previous = signal.signal(signal.SIGALRM, handler)
    try:
        with pytest.raises(KeyboardInterrupt) as caught:
            call_under_the_timer()
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
    assert passed_through(caught, folder)


def test_another_thread_can_stop_a_call(calls):
    def stop_from_a_thread():
        thread = threading.Timer(0.005, _thread.interrupt_main)
        thread.start()
        while True:
            calls["reference"]()

    def stopped_within():
        with pytest.raises(KeyboardInterrupt) as caught:
            stop_from_a_thread()
        return passed_through(caught, "reference")

    assert any(stopped_within() for _ in range(20))  # One may land between two calls.


class TimeLimitError(RuntimeError):
    pass


def plain(error):
    def handler(number, frame):
        raise error

    return handler


def forgetful(error):
    def handler(number, frame):
        del number, frame
        raise error

    return handler


def one_shot(error):
    def handler(*_):
        signal.signal(signal.SIGALRM, signal.SIG_IGN)
        raise error

    return handler


def wrapped(error):
    def give_up():
        raise error

    return partial(lambda reason, number, frame: give_up(), "too slow")


@pytest.mark.parametrize("style", [plain, forgetful, one_shot, wrapped])
@pytest.mark.parametrize("kind", [TimeLimitError, RuntimeError, IndexError, RecursionError])
def test_a_handlers_exception_passes_through_a_phase(monkeypatch, style, kind):
    def prove_until_interrupted(*arguments):
        signal.setitimer(signal.ITIMER_REAL, 1e-4)
        while True:
            prove(*arguments)

    prove, error = verdicts.prove, kind("time is up")
    monkeypatch.setattr(verdicts, "prove", prove_until_interrupted)
    with ticking(style(error), 0), pytest.raises(kind) as caught:
        certify([(v, v + 1) for v in range(1000)])
    assert caught.value is error
    assert error.__cause__ is error.__context__ is None


@pytest.mark.parametrize(
    ("kind", "seen"),
    [(RuntimeError, InternalError), (IndexError, InternalError), (TimeLimitError, TimeLimitError)],
)
def test_without_a_handler_only_a_builtin_exception_is_a_breakdown(monkeypatch, kind, seen):
    def break_down(*_):
        raise kind

    monkeypatch.setattr(verdicts, "prove", break_down)
    with pytest.raises(seen):
        certify([(0, 1)])


def test_a_handler_finds_no_half_made_object():
    def look_around(*_):
        for found in gc.get_objects():
            if type(found) in (list, tuple) and len(found) > 1000:
                seen.append(type(found[-1]))
            elif type(found).__module__.startswith("reference."):
                seen.extend(type(getattr(found, name, None)) for name in dir(found))
                seen.extend(repr(type(part).__mro__) for part in gc.get_referents(found))
        signal.setitimer(signal.ITIMER_REAL, 1e-3)

    star, seen = [(0, v) for v in range(1, 70_000)], []
    gc.freeze()  # So the handler has only new objects to look through.
    try:
        with ticking(look_around, 1e-4):
            result = certify(star)
            assert len(result.rotation[0]) == len(star)
    finally:
        gc.unfreeze()
    assert seen
