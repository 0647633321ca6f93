"""A doubtful table gets the same warning as a file, as JSON, as records and as a DataFrame."""

import io
import warnings
from itertools import combinations

import pandas as pd
import pytest

from certified import InputWarning, certify, planar_subgraph, read_graphs

PAIRS = list(combinations("abcde", 2))
TABLES = {
    "lists other vertices": "source,target\na,b;c;d;e\nb,c;d;e\nc,d;e\nd,e\n",
    "look alike": "source,target\nBern,Genf\nGenf,Chur\nChur,BERN\n",
    "unlike the other names": "source,target\na,b\n-,c\n-,d\nb,c\n-,d\n",
    "also holds vertices": "source,target,left,right\n"
    + "".join(",".join(PAIRS[i] + PAIRS[9 - i]) + "\n" for i in range(5)),
    "every pair has a row": "from,to,linked\n"
    + "".join(f"{u},{v},{i % 2}\n" for i, (u, v) in enumerate(PAIRS)),
}


def routes(text, folder):
    frame = pd.read_csv(io.StringIO(text))
    (folder / "g.csv").write_text(text)
    frame.to_json(folder / "g.json", orient="records")
    return [
        lambda **said: certify(frame, **said),
        lambda **said: certify(frame.to_dict("records"), **said),
        lambda **said: list(read_graphs(folder / "g.csv", **said)),
        lambda **said: list(read_graphs(folder / "g.json", **said)),
    ]


@pytest.mark.parametrize("cause", TABLES)
def test_every_route_warns(cause, tmp_path):
    for route in routes(TABLES[cause], tmp_path):
        with warnings.catch_warnings(record=True) as told:
            warnings.simplefilter("always")
            route()
        assert any(cause in str(warning.message) for warning in told)


@pytest.mark.filterwarnings("error")
def test_picked_columns_and_a_column_that_repeats_an_end_are_quiet(tmp_path):
    for route in routes(TABLES["also holds vertices"], tmp_path):
        assert route(columns=("source", "target")) is not None
    games = "".join(f"{u},{v},{v}\n" for u, v in PAIRS)
    for route in routes("source,target,winner\n" + games, tmp_path):
        assert route() is not None


@pytest.mark.parametrize("margin", ["All", "Grand Total", "Sum"])
def test_the_margins_of_a_pivot_table_get_a_warning(margin, tmp_path):
    one, other = zip(*PAIRS[1:], *(pair[::-1] for pair in PAIRS[1:]), strict=True)
    table = pd.crosstab(pd.Series(one), pd.Series(other), margins=True, margins_name=margin)
    table.to_csv(tmp_path / "g.csv")
    for route in (certify, planar_subgraph, lambda _: list(read_graphs(tmp_path / "g.csv"))):
        with pytest.warns(InputWarning, match="if its row and column are sums"):
            route(table)
