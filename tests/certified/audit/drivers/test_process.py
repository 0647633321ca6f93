"""Commands that misbehave in every way, and an audit that outlives them."""

import os
import select
import signal
import subprocess
import sys
import tracemalloc
from contextlib import closing

import pytest

from certified.audit.cases.case import Case
from certified.audit.drivers.filters import MOST_BLAMED
from certified.audit.drivers.process import ProcessSubject, command_subject
from certified.audit.drivers.protocols import GRAPH6_MOST, decode_reply
from certified.audit.outcomes import Kind
from certified.errors import InputError
from support import families
from support.tools import executable

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="commands need POSIX")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's pipes and /proc")

YES = """echo '{"planar": true}'"""
PLANAR, NOT_PLANAR = {"planar": True}, {"planar": False}
PATIENT, BRIEF = 30, 0.05


def path(n):
    return Case(f"test/path-{n}", "", n, tuple(families.path(n)))


def clique(n):
    return Case(f"test/k{n}", "", n, tuple(families.complete(n)))


def shell(script, **options):
    return closing(ProcessSubject(["sh", "-c", script], **options))


def on_three(action):
    """A program that is right but for graphs on three vertices."""
    return f"while read n rest; do if [ $n = 3 ]; then {action}; else {YES}; fi; done"


def shell_filter(script):
    return command_subject(["sh", "-c", script], "graph6")


def test_one_start_serves_every_case_in_step():
    with shell(r"""while read n m rest; do printf '{"n": %s}\r\n' $n; done""") as subject:
        assert subject.starts == 0
        assert [subject.ask(path(n), PATIENT) for n in range(99)] == [{"n": n} for n in range(99)]
        assert subject.starts == 1


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        (b"", "not-json"),
        (b"planar", "not-json"),
        (b"{} {}", "not-json"),
        (b'{"planar": True}', "not-json"),
        pytest.param(b'"' + b'\\"' * 100_000, "not-json", id="quotes"),
        (b"true", "not-an-object"),
        (b'{"a": "\xff"}', "not-utf-8"),
        (b'{"a": NaN}', "not-finite"),
        (b'{"a": 1e999}', "not-finite"),
        pytest.param(b"[" * 100_000, "too-deep", id="brackets"),
        pytest.param(b'{"a": ' + b"9" * 9000 + b"}", "huge-number", id="digits"),
        (b'{"planar": true, "planar": false}', "repeated-key"),
    ],
)
def test_malformed_lines(line, rule):
    outcome = decode_reply(line)
    assert (outcome.kind, outcome.rule) == (Kind.MALFORMED_REPLY, rule)
    assert len(outcome.detail) < 300


def test_strings_and_sentinels_are_not_mistaken_for_excess():
    text = "[" * 50 + "1" * 50
    line = f'{{"a": "\\"{text}", "b": {2**64 - 1}}}'
    assert decode_reply(line.encode()) == {"a": f'"{text}', "b": 2**64 - 1}


@pytest.mark.parametrize(
    ("action", "kind", "rule", "words"),
    [
        ("echo oops >&2; exit 7", Kind.CRASH, "exit-7", "oops"),
        ("exit 0", Kind.CRASH, "exit-0", "every line"),
        ("kill -KILL $$", Kind.CRASH, "SIGKILL", "killed"),
        ("kill 0", Kind.CRASH, "SIGTERM", "killed"),
        ("sleep 60 & exit 3", Kind.CRASH, "exit-3", "status 3"),
        ("exec >&-; sleep 60", Kind.CRASH, "closed-output", "closed"),
        (f"echo debug; {YES}", Kind.MALFORMED_REPLY, "not-json", "'debug'"),
        (r"printf '{}\n{}\n'", Kind.MALFORMED_REPLY, "extra-output", "{}"),
        ("cat /dev/zero", Kind.MALFORMED_REPLY, "too-long", r"\x00"),
        ("yes {}", Kind.MALFORMED_REPLY, "extra-output", "{}"),
        ("sleep 60", Kind.TIMEOUT, "no-reply", "no reply"),
        ("printf {}", Kind.TIMEOUT, "no-reply", "newline"),
        ("yes noise >&2", Kind.TIMEOUT, "no-reply", "noise"),
    ],
)
def test_a_mishap_costs_one_case_one_restart_and_little_memory(action, kind, rule, words):
    with shell(on_three(action)) as subject:
        assert subject.ask(path(2), PATIENT) == PLANAR
        tracemalloc.start()
        try:
            outcome = subject.ask(path(3), 0.3 if kind is Kind.TIMEOUT else PATIENT)
            peak = tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()
        assert (outcome.kind, outcome.rule) == (kind, rule)
        assert words in outcome.detail
        assert len(outcome.detail) < 2000
        assert peak < 4_000_000
        assert subject.ask(path(4), PATIENT) == PLANAR
        assert subject.starts == 2


def test_a_late_second_line_is_not_taken_for_the_next_reply(tmp_path):
    go, done = tmp_path / "go", tmp_path / "done"
    os.mkfifo(go)
    os.mkfifo(done)
    with shell(f"read x; {YES}; cat '{go}'; : > '{done}'; sleep 60") as subject:
        assert subject.ask(path(2), PATIENT) == PLANAR
        go.write_text("{}\n")
        done.read_text()
        assert subject.ask(path(2), PATIENT).rule == "unasked-output"


@linux
@pytest.mark.parametrize("then", ["sleep 60", "exit"])
def test_a_banner_is_no_reply_even_if_it_is_json(then):
    with shell(f"{YES}; {then}") as subject:
        assert subject.ask(path(2), PATIENT).rule == "unasked-output"


def test_a_long_case_is_written_while_the_program_talks_or_given_up():
    long = path(100_000)
    with shell(f"head -c 999999 /dev/zero >&2; head -n 1 >/dev/null; {YES}") as subject:
        assert subject.ask(long, PATIENT) == PLANAR
    with shell("sleep 60", first_start=0) as subject:
        assert "not read the whole case" in subject.ask(long, BRIEF).detail
    with shell("exit 5") as subject:
        assert subject.ask(long, PATIENT).rule == "exit-5"


def test_starting_is_not_held_against_the_case():
    with shell("sleep 0.2; " + on_three("exit 1")) as subject:
        assert subject.ask(path(2), BRIEF) == PLANAR
        assert subject.ask(path(3), PATIENT).kind is Kind.CRASH
        assert subject.ask(path(2), BRIEF) == PLANAR


def test_a_program_that_never_replied_is_told_to_flush():
    with shell("cat >/dev/null", first_start=0) as subject:
        assert "flush" in subject.ask(path(2), BRIEF).detail


@pytest.mark.parametrize("protocol", ["json", "graph6"])
def test_what_cannot_be_started_is_bad_input(tmp_path, protocol):
    (tmp_path / "plain").write_text("")
    for name, words in [("missing", "No such file"), ("plain", "Permission denied")]:
        with pytest.raises(InputError, match=f"{name}.*{words}"):
            command_subject([str(tmp_path / name)], protocol).ask(path(2), PATIENT)
    with pytest.raises(InputError, match="must be a list"):
        command_subject([], protocol)
    with pytest.raises(InputError, match="unknown protocol"):
        command_subject(["cat"], protocol.upper())


@pytest.fixture
def family(tmp_path):
    """A program with a child and a daemon, and a pipe that is at its end once all are gone."""
    os.mkfifo(tmp_path / "alive")
    alive = os.open(tmp_path / "alive", os.O_RDONLY | os.O_NONBLOCK)
    daemon = "setsid sh -c 'sleep 60 >&9 & echo'"
    yield f"exec 9>'{tmp_path}/alive'; sleep 60 & x=$({daemon}); " + on_three("sleep 60"), alive
    os.close(alive)


def all_gone(alive, seconds=0):
    return bool(select.select([alive], [], [], seconds)[0]) and not os.read(alive, 1)


@linux
@pytest.mark.parametrize("how", ["close", "hang", "forget"])
def test_no_process_or_descriptor_is_left(family, how):
    script, alive = family
    descriptors = len(os.listdir("/proc/self/fd"))  # noqa: PTH208
    subject = ProcessSubject(["sh", "-c", script])
    assert subject.ask(path(2), PATIENT) == PLANAR
    assert not all_gone(alive)
    if how == "close":
        subject.close()
    elif how == "hang":
        assert subject.ask(path(3), BRIEF).kind is Kind.TIMEOUT
    else:
        del subject
    assert all_gone(alive)
    assert len(os.listdir("/proc/self/fd")) <= descriptors  # noqa: PTH208


AUDIT = """
import signal, sys
from certified.audit.cases.case import Case
from certified.audit.drivers.process import ProcessSubject
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGHUP, signal.SIG_DFL)
subject = ProcessSubject(["sh", "-c", sys.argv[1]])
print(subject.ask(Case("a", "", 2, ()), 60), flush=True)
subject.ask(Case("b", "", 3, ()), 60)
"""


@linux
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_no_process_is_left_when_the_audit_is_killed(family, name):
    script, alive = family
    command = [sys.executable, "-c", AUDIT, script]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as audit:
        assert audit.stdout.readline() == f"{PLANAR}\n"
        assert not all_gone(alive)
        audit.send_signal(signal.Signals[name])
    assert all_gone(alive, PATIENT)


@pytest.mark.parametrize("script", ["grep -vxF 'D~{'", "printf '>>graph6<<'; grep -vxF 'D~{'|sort"])
def test_a_filter_answers_a_batch_in_one_process(script):
    subject = shell_filter(script)
    cases = [clique(5), path(4), clique(3), clique(5), path(4), path(0), path(70)]
    expected = [NOT_PLANAR, PLANAR, PLANAR, NOT_PLANAR, PLANAR, PLANAR, PLANAR]
    assert subject.ask_many(cases, PATIENT) == expected
    assert subject.starts == 2  # The first was for the triangle.
    assert subject.ask(clique(5), PATIENT) == NOT_PLANAR


def test_what_graph6_cannot_carry_is_not_sent():
    subject = shell_filter("cat")
    cases = [Case("a", "", 1, ((0, 0),)), Case("b", "", 2, ((0, 1), (1, 0))), path(GRAPH6_MOST + 1)]
    outcomes = subject.ask_many(cases, PATIENT)
    assert [o.rule for o in outcomes] == ["graph6-loops", "graph6-parallel-edges", "graph6-size"]
    assert all(o.kind is Kind.UNSUPPORTED and "protocol's limit" in o.detail for o in outcomes)
    assert subject.starts == 0


@pytest.mark.parametrize(
    ("action", "rule"),
    [
        ("exit 9", "exit-9"),
        ("exit 0", "exit-0"),
        ("sleep 60", "no-reply"),
        ("echo hello", "not-in-input"),
        ('echo "$g"', "repeated-line"),
        ("yes", "too-long"),
    ],
)
def test_a_filter_s_mishap_is_blamed_on_the_right_case(action, rule):
    script = f"""while read -r g; do case $g in D*) {action};; esac; printf '%s\\n' "$g"; done"""
    timeout = 0.2 if rule == "no-reply" else PATIENT
    answers = shell_filter(script).ask_many([path(n) for n in range(8)], timeout)
    assert answers.pop(5).rule == rule
    assert answers == [PLANAR] * 7


def test_blame_has_a_bounded_cost():
    subject = shell_filter("! grep -qvx Bw && echo Bw")
    kinds = [answer.kind for answer in subject.ask_many([path(n) for n in range(60)], PATIENT)]
    assert kinds == [Kind.CRASH] * MOST_BLAMED + [Kind.SKIPPED] * (60 - MOST_BLAMED)
    assert subject.starts < 15


def test_a_crash_that_needs_a_batch_is_not_lost():
    subject = shell_filter("awk 'NR > 3 { exit 4 } { print }'")
    *others, last = subject.ask_many([path(n) for n in range(5)], PATIENT)
    assert others == [PLANAR] * 4
    assert last.rule == "exit-4"
    assert "only in a batch of 5" in last.detail


def test_planarg():
    subject = command_subject([executable("nauty-planarg", "planarg")], "graph6")
    answers = subject.ask_many([clique(n) for n in range(1, 8)], PATIENT)
    assert answers == [PLANAR] * 4 + [NOT_PLANAR] * 3
