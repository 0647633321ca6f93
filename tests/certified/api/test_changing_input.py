"""Input that changes while it is read gives an answer about what was read, or an InputError."""

import random
import signal
import subprocess
import sys
import time
import warnings

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from certified import InputError, certify
from certified.adapters import arrays
from certified.api.arguments import numbered
from certified.graphs.numbering import number, number_anyhow
from support.timers import ticking

N = 3000
PATH = [(v, v + 1) for v in range(1, N)]
GOOD = {frozenset(edge) for edge in [*PATH, *((v, v + 1) for v in range(N, 2 * N))]}


def edges_read(source):
    graph = numbered(source, ())
    return [graph.edge(i) for i in range(graph.m)]


class Meddling:
    """A pair that changes the list as it is read, as a handler might at that moment."""

    def __init__(self, pair, change):
        self.pair, self.change = pair, change

    def __iter__(self):
        change, self.change = self.change, lambda: None
        change()
        return iter(self.pair)


def halve(rows):
    del rows[len(rows) // 2 :]


def grow(rows):
    rows.extend(rows[-3:])


@pytest.mark.parametrize("change", [halve, grow, list.clear])
@pytest.mark.parametrize("name", [int, str])
def test_a_list_that_changes_its_length_is_refused_and_then_copied(change, name):
    def meddled():
        rows = [(name(u), name(v)) for u, v in PATH]
        rows[5] = Meddling(rows[5], lambda: change(rows))
        return rows

    for read in number_anyhow, lambda rows: number(rows, []):
        with pytest.raises(InputError, match="changed while it was read"):
            read(meddled())
    rows = meddled()
    assert edges_read(rows) == [tuple(row) for row in rows]


@pytest.mark.parametrize("dtype", ["int32", "int64", "uint16", ">i4"])
def test_an_array_that_is_written_to_after_its_check_is_read_as_it_was(monkeypatch, dtype):
    def check_and_write(copy):
        size = check(copy)
        array[0, 0] = 60_000
        return size

    check, array = arrays._table_size, np.array(PATH, dtype)
    monkeypatch.setattr(arrays, "_table_size", check_and_write)
    assert edges_read(array) == PATH


def test_a_generator_over_a_dict_that_changes_is_refused():
    rows = dict(PATH)
    with pytest.raises(InputError, match="changed while it was read"):
        certify((u, rows.pop(u)) for u in rows)


def drop_keys(mapping):
    for v in range(1, N // 2):
        del mapping[v]


def empty_rows(rows):
    for row in rows:
        row.clear()


def grow_rows(mapping):
    for v, row in mapping.items():
        row[v - 1 if v > 1 else 2] = {}


ROUTES = {
    "list shrinks": (lambda: list(PATH), halve),
    "list grows": (lambda: list(PATH), grow),
    "rows shrink": (lambda: [list(edge) for edge in PATH], empty_rows),
    "weighted rows shrink": (lambda: [[*edge, 0.5] for edge in PATH], empty_rows),
    "set": (lambda: set(PATH), set.clear),
    "array": (lambda: np.array(PATH), lambda array: array.__iadd__(N - 1)),
    "dict": (lambda: {u: [v] for u, v in PATH} | {N: []}, drop_keys),
    "dict of dicts": (lambda: {u: {v: {}} for u, v in PATH} | {N: {}}, grow_rows),
    "networkx": (lambda: nx.Graph(PATH), lambda graph: graph.remove_nodes_from(range(N // 2))),
    "DataFrame": (lambda: pd.DataFrame(PATH), lambda f: f.drop(range(N // 2), inplace=True)),
}


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer signal")
@pytest.mark.parametrize("route", ROUTES)
def test_a_handler_that_changes_the_input_at_any_moment_makes_up_no_edge(route):
    (make, change), rng = ROUTES[route], random.Random(0)
    warnings.simplefilter("ignore")
    source, start = make(), time.perf_counter()
    numbered(source, ())
    duration = time.perf_counter() - start
    for _ in range(8):
        source = make()
        with ticking(lambda *_, source=source: change(source), 1e-6 + rng.random() * duration):
            try:
                edges = edges_read(source)
            except InputError:
                continue
        assert set(map(frozenset, edges)) <= GOOD


def test_rows_that_are_emptied_during_a_garbage_collection_crash_nothing():
    """Handlers can run in the collector's callbacks, and so in the middle of ``list.copy``."""
    program = """if True:
        import gc
        from certified import InputError, certify
        certify([[0, 1, 0.5]])
        rows = [[v, v + 1, 0.5] for v in range(5000)]
        gc.collect()
        gc.callbacks.append(lambda *_: [row.clear() for row in rows])
        try:
            certify(rows)
        except InputError:
            print("refused")
    """
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=False)
    assert (done.returncode, done.stdout.strip()) == (0, b"refused")
