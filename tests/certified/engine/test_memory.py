"""No call keeps memory once its result is dropped, whichever compiled libraries it crosses."""

import gc
import mmap
import sys
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest

import certified
from certified.engine import build
from certified.engine.stream_filter import EMBEDDINGS, OBSTRUCTIONS, StreamFilter

K4, K6 = (list(combinations(range(n), 2)) for n in (4, 6))
STREAM = b"C~\nD~{\nE~~w\n:Fa@x^\n"


def reject():
    with pytest.raises(certified.CertificateError):
        certified.judge(K4, rotation={v: [w for w in range(4) if w != v] for v in range(4)})


CALLS = {
    "is_planar": lambda: certified.is_planar(K6),
    "array": lambda: certified.is_planar(np.array(K4, np.int32)),
    "names": lambda: certified.certify([("a", "b"), ("a", "b"), ("b", "b")]).rotation,
    "embedding": lambda: certified.certify(K4).faces(),
    "drawing": lambda: certified.certify(K4).drawing(),
    "witness": lambda: certified.certify(K6, short=True).paths,
    "outerplanar": lambda: [certified.certify_outerplanar(edges) for edges in (K4, K4[1:])],
    "subgraph": lambda: certified.planar_subgraph(K6),
    "verify": lambda: [certified.verify(certified.certify(edges).to_json()) for edges in (K4, K6)],
    "rejection": reject,
    "census": lambda: StreamFilter().feed(1, STREAM),
    "filter": lambda: StreamFilter(reuse=True).feed(1, STREAM),
    "embeddings": lambda: StreamFilter(EMBEDDINGS, len).feed(1, STREAM),
    "obstructions": lambda: StreamFilter(OBSTRUCTIONS, len).feed(1, STREAM),
}


def blocks_after(call, times):
    for _ in range(times):
        call()
    gc.collect()
    return sys.getallocatedblocks()


@pytest.mark.parametrize("name", CALLS)
def test_repeated_calls_keep_nothing(name):
    warm = blocks_after(CALLS[name], 100)
    assert blocks_after(CALLS[name], 200) - warm < 100  # One block for each call would be 200.


def resident_bytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * mmap.PAGESIZE


needs_allocator = pytest.mark.skipif(
    sys.platform != "linux" or not build.COMPILED, reason="it tests compiling/native/arrays.h"
)
PARTLY_USED = Path(
    "/sys/kernel/mm/transparent_hugepage/hugepages-2048kB/stats/nr_anon_partially_mapped"
)


@needs_allocator
@pytest.mark.skipif(not PARTLY_USED.exists(), reason="Linux counts them since 6.12")
def test_kept_results_pin_few_huge_pages():
    path = np.array([(v, v + 1) for v in range(33_000)], np.int32)
    kept = [certified.certify(path) for _ in range(300)]
    pinned = int(PARTLY_USED.read_text())
    kept.clear()
    assert pinned - int(PARTLY_USED.read_text()) < 100  # Other processes' pages count too.


@needs_allocator
def test_large_arrays_outlive_their_neighbours_and_go_back_to_the_system():
    n = 150_000
    cycle = np.array([(v, (v + 1) % n) for v in range(n)], np.int32)
    kept = certified.certify(cycle)
    before = resident_bytes()
    for _ in range(20):
        certified.certify(cycle)  # Its arrays come to over 10 MB.
    assert resident_bytes() - before < 10_000_000
    assert [len(face) for face in kept.faces()] == [n, n]
