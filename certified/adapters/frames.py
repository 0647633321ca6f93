"""pandas' DataFrame: a table of edges, or an adjacency matrix with labels."""

import re
from typing import Any, Final

from certified.adapters.doubts import Call, ShapeError, fitting, refusal, warn
from certified.adapters.matrices import aligned, from_matrix, looks_like_matrix
from certified.adapters.tables import Cells
from certified.adapters.triples import are_edges_with_data
from certified.adapters.values import spelling
from certified.graphs.graph import Graph
from certified.tables.columns import Pair, end_columns, is_numbering
from certified.tables.judge import Said
from certified.tables.numbers import is_number

_IF_MATRIX: Final = "if it is an adjacency matrix"
_CELLS: Final = "[e for e, x in data.stack().dropna().items() if x]", "if each cell is an edge"


class _Frame(Cells):
    """A DataFrame's columns, without its index."""

    def __init__(self, frame: Any) -> None:
        self.keys: list[object] = frame.columns.tolist()
        columns = [frame.iloc[:, i].tolist() for i in range(len(self.keys))]
        super().__init__(self.keys, columns, *_other_readings(frame, self.keys))

    def gap(self, cause: str, pair: Pair) -> Exception:
        """The error for a row that lacks an end."""
        call = f"data.dropna(subset={[self.keys[i] for i in pair]!r})"
        return refusal(cause, (call, "to leave such rows out"))


def from_frame(frame: Any, said: Said) -> Graph[object] | list[object]:
    """The graph of a matrix whose rows and columns have the same labels, else one edge a row."""
    if not said.columns and _is_matrix(frame):
        return from_matrix(frame)
    table = _Frame(frame)
    if len(frame) == 0 and not said.columns:
        if not table.named and not all(re.fullmatch(r"[\w ]*", word) for word in table.labels[:2]):
            warn(f"this DataFrame has no rows, but its labels may be data; {table.listed}")
        return []
    if not said.columns and not table.named:
        _require_a_plain_table(frame, table)
    pair, graph = table.read(said)
    if not said.columns and not table.named and _is_lost_edge(table, pair, graph):
        cause = f"the labels {[table.keys[i] for i in pair]!r:.80} may be an edge"
        warn(f"{cause}; if a file has no header, give read_csv header=None", *table.offers([pair]))
    return graph


def _is_matrix(frame: Any) -> bool:
    """Whether rows and columns have the same labels. With default labels, cells must fit too."""
    names = frame.columns.tolist()
    if len(frame) != len(names) or aligned(frame.index.tolist(), names) is None:
        return False
    if names not in ([0, 1], [0, 1, 2]):
        return True
    rows = frame.to_numpy(dtype=object, na_value=None).tolist()
    if not looks_like_matrix(rows) or not (len(rows) == 3 or rows[0][0] == rows[1][1] == 0):
        return False
    if len(rows) == 3 and frame.equals(frame.T):
        return True
    matrix = "{u: data.columns[data.loc[u] != 0] for u in data.index}", _IF_MATRIX
    raise refusal(
        "this small square DataFrame has two readings", matrix, *_Frame(frame).offers([(0, 1)])
    )


def _require_a_plain_table(frame: Any, table: _Frame) -> None:
    """Refuse a DataFrame whose index or shape shows that it is not a plain table of edges."""
    index = [spelling(name) for name in frame.index.names if name is not None]
    if index and end_columns([*index, *table.labels]):
        raise refusal("the index holds an end", ("data.reset_index()", "to make it a column"))
    # `crosstab` and `pivot` name the columns' axis, and `groupby` moves both ends to the index.
    is_reshaped = frame.columns.name is not None or frame.index.nlevels == 2
    if is_reshaped or _has_row_labels(frame, table.keys) or table.width < 2:
        raise table.refusal(f"it is not clear where the ends are; {table.listed}")
    if table.keys == [0, 1, 2]:
        try:
            are_edges_with_data(list(zip(*table.columns, strict=True)))
        except ShapeError as error:  # Its suggested calls suit a list of rows, not a DataFrame.
            raise table.refusal(error.cause) from None


def _is_lost_edge(table: _Frame, pair: Pair, graph: Graph[Any]) -> bool:
    """Whether the labels may be an edge that `read_csv` took for a header, and no row repeats."""
    labels = {table.labels[i] for i in pair}
    if not all(isinstance(key, str) for key in table.keys):
        return False
    used = labels.intersection(map(spelling, graph.vertices))
    has_number = any(map(is_number, labels)) and not is_numbering(table.labels)
    if not has_number and used != labels and all(len(label) == 1 for label in used):
        return False  # One letter, such as x, may name a column and a vertex by chance.
    rows = zip(*(map(spelling, table.columns[i]) for i in pair), strict=True)
    return labels not in map(set, rows)


def _has_row_labels(frame: Any, names: list[object]) -> bool:
    """Whether the first column repeats the labels of the others, as in a saved matrix."""
    return len(names) == len(frame) + 1 and bool(aligned(frame.iloc[:, 0].tolist(), names[1:]))


def _other_readings(frame: Any, names: list[object]) -> list[Call]:
    if _has_row_labels(frame, names):
        return [(f"data.set_index({names[0]!r})", _IF_MATRIX)]
    in_order = f"{_IF_MATRIX}, with rows in the columns' order"
    has_index = len(names) == 1 or frame.index.name is not None
    return fitting(
        (len(names) == len(frame), ("data.set_axis(data.columns)", in_order)),
        (frame.columns.name is not None, _CELLS),
        (frame.index.nlevels == 2, ("list(data.index)", "if the index holds the ends")),
        (has_index, ("data.reset_index(), columns=(1, 2)", "if the index holds the first ends")),
    )
