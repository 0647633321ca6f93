"""What a hang costs, counted in starts and in the time-outs that are asked for."""

from certified.audit.cases.case import Case
from certified.audit.drivers.files import FileSubject
from certified.audit.drivers.filters import FilterSubject
from certified.audit.outcomes import Kind
from certified.audit.running.examiner import Examiner


def cycle(n):
    return Case(f"cycles/{n}", "", n, tuple((v, (v + 1) % n) for v in range(n)))


def test_a_filter_that_hangs_on_the_triangle_is_waited_for_once():
    subject = FilterSubject(["sleep", "60"], first_start=0)
    assert (subject.ask(cycle(3), 0.05).kind, subject.starts) == (Kind.TIMEOUT, 1)


def test_runs_that_went_side_by_side_shorten_the_wait():
    waits = []

    class Watched(FileSubject):
        def ask_many(self, cases, timeout):
            waits.append(timeout)
            return super().ask_many(cases, timeout)

    examiner = Examiner(Watched(["sh", "-c", "echo planar", "{}"]), 1000)
    list(examiner.examine(map(cycle, (3, 30, 31, 32)), exhaustive=False))
    examiner.attempt(cycle(30))
    assert waits[:2] == [1000, 1000]
    assert waits[2] < 1000
