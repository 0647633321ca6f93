"""Every reading of a table that may be meant, tried on the whole text and weighed.

A reading is a dialect, a layout and two columns. What the first rows say against it is a lower
bound on its cost, so readings are tried from the cheapest until the rest cannot matter: a plain
edge list is scanned once. The graph then adds to the cost by its shape, since a column of ids,
dates or weights gives a forest, or one cycle a component, and one of categories a few hubs.

Trees and stars are graphs too. So its shape never counts against the reading that convention
expects when the winner is picked, but only when we ask whether to mention another.
"""

from collections.abc import Iterator
from typing import Final, NamedTuple

from certified.errors import InputError
from certified.formats.input.choices import Choices
from certified.formats.input.source import Source, line_at
from certified.formats.tables.costs import ABSURD, HINT, ODD, SURE
from certified.formats.tables.dialects import BLANK, WORDS, Dialect, dialects
from certified.formats.tables.edge_scan import Names, scan
from certified.formats.tables.ends import Ends, Pair, candidates
from certified.formats.tables.layouts import Layout, layouts
from certified.formats.tables.objections import Objection, objection
from certified.graphs.graph import Graph
from certified.tables.shape import pieces, sides

_FEW: Final = 5  # A column with no more values may hold categories.
_WINDOW: Final = SURE + ODD  # Once we speak at all, readings within this of the best are offered.
_MOST_TRIED: Final = 60
_FEWEST_TRIED: Final = 5
_BYTES_TRIED: Final = 1 << 24


class Reading(NamedTuple):
    """All that is needed to take edges, or any other column, from a text."""

    layout: Layout
    columns: Pair

    @property
    def key(self) -> tuple[str, bool, int, Pair]:
        """What tells it from the other readings of its text."""
        dialect = self.layout.dialect
        return dialect.separator, dialect.comments, self.layout.start, self.columns


class Trial(NamedTuple):
    """A reading with its graph. ``rank`` picks the winner, and ``cost`` those worth a mention."""

    reading: Reading
    graph: Graph[int] | Graph[str]
    ends: Ends
    rank: int
    cost: int
    has_categories: bool
    objection: Objection | None


class Outcome(NamedTuple):
    """The readings that work and are near the best, which is first; and why none can be taken."""

    trials: list[Trial]
    fault: Objection | None

    @property
    def is_tied(self) -> bool:
        """Whether the two likeliest cannot be told apart."""
        return len(self.trials) > 1 and self.trials[1].rank - self.trials[0].rank <= HINT

    @property
    def chosen(self) -> Trial | None:
        """The reading to take, with or without a warning."""
        is_refused = self.fault or not self.trials or self.trials[0].objection or self.is_tied
        return None if is_refused else self.trials[0]


class _Scan(NamedTuple):
    graph: Graph[int] | Graph[str]
    uneven: int


class Table:
    """A text, which can be weighed under several sets of flags without being scanned again."""

    def __init__(self, source: Source) -> None:
        data = source.data(b"\n")
        self.source: Final = source
        self.data: Final = data if data.endswith(b"\n") else data + b"\n"
        self._scans: dict[tuple[str, bool, int, Pair], _Scan | Objection] = {}
        self._layouts: dict[Choices, list[Layout]] = {}

    def layouts(self, choices: Choices) -> list[Layout]:
        """Those of every dialect that the choices allow, the usual dialect's first."""
        if choices not in self._layouts:
            separator = choices.separator and WORDS.get(choices.separator, choices.separator)
            found = dialects(self.data, separator, comments=choices.comments)
            self._layouts[choices] = list(_priced(found, choices))
        return self._layouts[choices]

    def weigh(self, choices: Choices, *, thoroughly: bool = False) -> Outcome:
        """Try the readings that could be chosen or need a warning; ``thoroughly``, also offers."""
        listed = list(_listed(self.layouts(choices), choices))
        listed.sort(key=lambda item: (not _is_usual(item[1], item[2]), item[0]))
        most = max(_FEWEST_TRIED, min(_MOST_TRIED, _BYTES_TRIED // len(self.data)))
        window = _WINDOW if thoroughly else SURE
        trials: list[Trial] = []
        faults: list[tuple[int, Objection]] = []
        for bound, reading, ends in listed[:most]:
            is_dear = trials and bound >= min(trials, key=_rank).cost + window
            if is_dear and not _is_usual(reading, ends):
                continue
            found = self._scan(reading)
            if isinstance(found, Objection):
                faults.append((_prior(reading, ends), found))
            else:
                trials.append(_weighed(reading, ends, found, choices))
        if trials := _contenders(trials, window):
            best = trials[0]
            # A fault in a likelier reading is the user's to hear of, not ours to go round.
            faults = [f for f in faults if f[0] + HINT < _prior(best.reading, best.ends)]
        return Outcome(trials, min(faults, key=lambda f: f[0])[1] if faults else None)

    def _scan(self, reading: Reading) -> _Scan | Objection:
        if reading.key not in self._scans:
            self._scans[reading.key] = _scanned(reading, self.source)
        return self._scans[reading.key]


def _priced(found: list[Dialect], choices: Choices) -> Iterator[Layout]:
    """The first dialect is the usual one, unless only another shows a known header."""
    tables: list[list[Layout]] = []
    seen: list[list[list[str]]] = []
    for dialect in found:
        rows = dialect.sample()
        if (fields := [row.fields for row in rows]) not in seen:
            seen.append(fields)
            tables.append(layouts(dialect, rows, choices))
    known = [t for t in tables if t[-1].header and t[-1].cost == 0 and t[-1].named()]
    usual = next((t for t in known if t is tables[0] or t[-1].titles), tables[0])
    yield from usual
    for layout in (layout for table in tables if table is not usual for layout in table):
        yield layout._replace(cost=layout.cost + ABSURD)


def _listed(found: list[Layout], choices: Choices) -> Iterator[tuple[int, Reading, Ends]]:
    """Each reading with a bound on its cost. A separator left in the usual names is not absurd."""
    joints: set[str] = set()
    for layout in found:
        is_joint = layout.cost >= ABSURD and layout.dialect.separator in joints
        priced = layout._replace(cost=layout.cost - ABSURD + SURE) if is_joint else layout
        pairs = candidates(layout, choices)
        if layout.cost == 0:  # Commas are common in the names of any one column.
            joints.update(e.joint for e in pairs if e.is_expected or e.joint != ",")
            joints.update(mark for e in pairs if e.is_expected for mark in e.holds)
        for ends in pairs:
            yield priced.cost + ends.cost + ends.repeats, Reading(priced, ends.columns), ends


def _contenders(trials: list[Trial], window: int) -> list[Trial]:
    """The best reading, then those that come near enough to the cheapest."""
    if not trials:
        return []
    best, *others = sorted(trials, key=_rank)
    others = [trial for trial in others if _differ(best, trial)]
    if best.has_categories:  # Its labels may mean something else, as `source` means provenance.
        others = [
            trial._replace(rank=best.rank)
            if not trial.ends.repeats and trial.cost <= best.cost + ODD + HINT
            else trial
            for trial in others
        ]
    reach = min(best.cost + window, min(trial.cost for trial in trials) + _WINDOW)
    near = [t for t in others if t.cost < reach or t.rank <= best.rank + HINT]
    return [best, *sorted(near, key=lambda t: (t.rank > best.rank + HINT, t.cost))]


def _scanned(reading: Reading, source: Source) -> _Scan | Objection:
    layout, dialect = reading.layout, reading.layout.dialect
    at_blanks = dialect.separator == BLANK
    cursor, names = dialect.cursor(layout.start), Names(dialect.data, at_blanks)
    # Below labels, cells at the end may be empty; but between blanks, we could not tell which.
    fewest = 0 if layout.labels and not at_blanks else layout.width
    most = layout.width
    if layout.header and layout.body and len(layout.labels) < len(layout.body[0].fields):
        fewest = most = len(layout.body[0].fields)
    try:
        ends = scan(cursor, names, *reading.columns, fewest, most, source.limit)
    except InputError as fault:
        at = names.fault if names.fault >= 0 else cursor.row
        return Objection(line_at(dialect.data, at), str(fault))
    if (size := names.n + len(ends) // 2) > source.limit:
        source.guard(line_at(dialect.data, cursor.row), size)
    integers = names.integers()
    graph = Graph(names.texts(), ends) if integers is None else Graph(integers, ends)
    return _Scan(graph, cursor.uneven)


def _prior(reading: Reading, ends: Ends) -> int:
    """Its cost without what a fault in the expected columns would itself explain."""
    return reading.layout.cost + (0 if ends.is_expected else ends.cost)


def _is_usual(reading: Reading, ends: Ends) -> bool:
    return ends.is_expected and reading.layout.cost == 0


def _weighed(reading: Reading, ends: Ends, found: _Scan, choices: Choices) -> Trial:
    layout, graph = reading.layout, found.graph
    is_open = layout.width > 2 and choices.columns is None
    shape, has_hubs = _shape(graph) if is_open else (0, False)
    if is_open and graph.m <= graph.n and not ends.is_expected and layout.named():
        shape = max(shape, SURE)  # A tree in other columns is no reason to doubt a header.
    rank = layout.cost + ends.cost
    cost = rank + ends.repeats + shape
    is_labelled = bool(layout.labels) and choices.format is None
    has_categories = (
        is_labelled and has_hubs and ends.repeats > 0 and isinstance(graph.vertices[0], str)
    )
    if not _is_usual(reading, ends):
        rank = cost
    elif choices.format is not None:
        rank = -ABSURD
    elif ends.joint or layout.width == 2:
        rank = 0
    elif is_labelled and ends.cost >= SURE:
        rank = cost
    against = objection(layout, reading.columns, graph, found.uneven, choices)
    if against and against.is_about_top:
        cost += ABSURD
    return Trial(reading, graph, ends, rank, cost, has_categories, against)


def _shape(graph: Graph[int] | Graph[str]) -> tuple[int, bool]:
    """The cost of looking like a misreading, and whether one column has a few values of its own."""
    first, second = sides(graph.ends, graph.n)
    is_split = first + second == graph.n
    has_hubs = is_split and min(first, second) <= _FEW and graph.m > 0
    if graph.m > graph.n + 2:  # As in every connected graph that is not planar.
        is_lopsided = 2 * min(first, second) < max(first, second)  # As small weights make it.
        return HINT * (is_split or is_lopsided) + ODD * has_hubs, has_hubs
    is_tree = graph.m < graph.n and pieces(graph.ends, graph.n) == 1
    is_ring = graph.m == graph.n == first == second
    return (ODD if is_tree or is_ring else SURE + HINT * is_split), has_hubs


def _rank(trial: Trial) -> int:
    return trial.rank


def _differ(best: Trial, other: Trial) -> bool:
    """The same graph under other names is no rival to the expected one."""
    one, two = best.graph, other.graph
    if one.m != two.m or one.n != two.n or one.ends != two.ends:
        return True
    return not best.ends.is_expected and list(one.vertices) != list(two.vertices)
