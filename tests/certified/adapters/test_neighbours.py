"""The pairing of neighbours."""

import pytest

from certified.graphs.neighbours import Pairing


@pytest.mark.parametrize(
    ("lists", "loops_pair", "ends", "one_sided"),
    [
        ([[1], [0]], True, [0, 1], None),
        ([[], [0]], True, [1, 0], (1, 0)),
        ([[1, 1], [0]], True, [0, 1, 0, 1], (0, 1)),
        ([[1, 1], [0, 0, 0]], True, [0, 1, 0, 1, 1, 0], (1, 0)),
        ([[0, 0, 0]], True, [0, 0, 0, 0], None),
        ([[0, 0]], False, [0, 0, 0, 0], None),
    ],
)
def test_each_mention_answers_one_other(lists, loops_pair, ends, one_sided):
    pairing = Pairing(loops_pair=loops_pair)
    for u, neighbours in enumerate(lists):
        pairing.add(u, neighbours)
    assert (list(pairing.ends), pairing.one_sided()) == (ends, one_sided)
