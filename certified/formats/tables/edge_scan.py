"""The inner loops of the edge-list reader, which make no Python object for an edge.

`Cursor` splits the bytes into rows and fields, `Names` numbers the distinct names, and `scan`
joins the two. What the rows mean is decided elsewhere.
"""

from typing import Final, final

from librt.strings import read_i64_le
from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certified.errors import InputError

TAB: Final = 9
LF: Final = 10
SPACE: Final = 32
QUOTE: Final = 34
HASH: Final = 35
PERCENT: Final = 37
COMMA: Final = 44
MINUS: Final = 45
ZERO: Final = 48
SEMICOLON: Final = 59
BRACE: Final = 123
CLOSING_BRACE: Final = 125

_BATCH: Final = 256
_WORD: Final = 7  # Bytes are compared this many at a time, which keeps a word positive.
_MOST_DIGITS: Final = 15  # Longer integers do not survive every JSON reader.


@final
class Cursor:
    """A position in text that ends with LF, and the fields of the row last read.

    A separator of one space stands for any run of spaces and tabs. Field i of ``count`` is
    ``data[spans[2i]:spans[2i + 1]]``, without its quotes or the blanks around it. Faults raise
    `InputError` with the cause alone; ``row`` is then the offset of the faulty row.
    """

    def __init__(self, data: bytes, separator: bytes, comments: bool, at: i64) -> None:
        self.data: Final = data
        self.separator: Final = separator
        self.at_blanks: Final = separator == b" "
        self.lead: Final[i64] = separator[0]
        self.comments: Final = comments
        self.uneven: i64 = -1  # The offset of the first row in which `scan` met another width.
        self.at = at
        self.row = at
        self.count: i64 = 0
        self.spans = vec[i64]()

    def next_row(self) -> bool:
        """Move to the next row that is neither empty nor a comment, if there is one."""
        data = self.data
        while self.at < len(data):
            self.row = self.at
            self.count = 0
            at = self._skip_blanks(self.at)
            if not self.comments or (data[at] != HASH and data[at] != PERCENT):
                at = self._words(at) if self.at_blanks else self._cells(at)
            while data[at] != LF:
                at += 1
            self.at = at + 1
            if self.count:
                return True
        return False

    def fields(self) -> list[str]:
        """The current row as text."""
        spans = self.spans
        return [_text(self.data, spans[2 * i], spans[2 * i + 1]) for i in range(self.count)]

    def _skip_blanks(self, at: i64) -> i64:
        data = self.data
        while data[at] == SPACE or (data[at] == TAB and self.lead != TAB):
            at += 1
        return at

    def _separates(self, at: i64) -> bool:
        """Whether the separator is at ``at``. It holds no LF, so this cannot run past the text."""
        for i in range(len(self.separator)):  # noqa: SIM110 (a loop compiles to plain C)
            if self.data[at + i] != self.separator[i]:
                return False
        return True

    def _store(self, i: i64, start: i64, stop: i64) -> None:
        if 2 * i == len(self.spans):
            self.spans = append(append(self.spans, 0), 0)
        self.spans[2 * i] = start
        self.spans[2 * i + 1] = stop
        if stop > start:  # Spreadsheets pad rows with empty fields, which do not count.
            self.count = i + 1

    def _words(self, at: i64) -> i64:
        """Split at blanks, up to a comment or the ``{...}`` of attributes that networkx writes."""
        data = self.data
        i: i64 = 0
        while True:
            byte = i64(data[at])
            if byte == LF or (i >= 2 and byte == BRACE):
                return at
            is_marked = byte in (HASH, PERCENT) and self.comments
            if is_marked and (i >= 2 or (byte == HASH and data[at + 1] <= SPACE)):
                return at
            if byte == BRACE and data[at + 1] == CLOSING_BRACE:
                return at
            if byte == QUOTE:
                at = self._quoted(i, at)
            else:
                start = at
                while byte > SPACE or byte not in (SPACE, LF, TAB):
                    at += 1
                    byte = i64(data[at])
                self._store(i, start, at)
            if data[at] == LF:
                return at
            at = self._skip_blanks(at)
            i += 1

    def _cells(self, at: i64) -> i64:
        """Split at each separator."""
        data, lead = self.data, self.lead
        length: i64 = len(self.separator)
        i: i64 = 0
        while True:
            byte = i64(data[at])
            if byte == QUOTE:
                at = self._quoted(i, at)
            else:
                start = at
                while byte != LF and (byte != lead or (length > 1 and not self._separates(at))):
                    at += 1
                    byte = i64(data[at])
                stop = at
                while stop > start and (data[stop - 1] == SPACE or data[stop - 1] == TAB):
                    stop -= 1
                self._store(i, start, stop)
            if data[at] == LF:
                return at
            at = self._skip_blanks(at + length)
            i += 1

    def _quoted(self, i: i64, opening: i64) -> i64:
        """Read a field in quotes, in which a quote is doubled; return where its separator is."""
        data = self.data
        at = opening + 1
        while data[at] != QUOTE or data[at + 1] == QUOTE:
            at += 2 if data[at] == QUOTE else 1
            if at >= len(data):
                raise InputError("a quote is never closed")
        self._store(i, opening + 1, at)
        after = self._skip_blanks(at + 1)
        if self.lead == SPACE and after > at + 1 and data[after] != LF:
            if self.at_blanks:
                return after
            after -= 1
        if data[after] != LF and not self._separates(after):
            raise InputError('text follows a closing quote; write a quote inside quotes as ""')
        return after


@final
class Names:
    """Numbers for names in order of first appearance: a hash table over spans of the bytes.

    A slot is a key and a value, or two zeros. A name of one word is its own key, since no byte
    is NUL, and the value is its vertex. A longer name has a negative hash for a key, and the
    value is the place in ``records`` of its vertex, its length and its words.

    Small integers, the commonest names, skip the hashing: ``direct`` has their vertex plus one.
    """

    def __init__(self, data: bytes, at_blanks: bool) -> None:
        self.data: Final = data
        self.at_blanks: Final = at_blanks
        self.n: i64 = 0
        self.spans = vec[i64]()
        self.slots = vec[i64]([0] * 64)
        self.records = vec[i64]()
        self.direct = vec[i32]([0] * (len(data) >> 3))
        self.hashed: i64 = 0
        self.fault: i64 = -1  # The offset of the name that was refused, if one was.

    def number(self, batch: vec[i64], count: i64, ends: vec[i32]) -> vec[i32]:
        """Append to ``ends`` the vertex of each of the first ``count`` spans of ``batch``.

        The time goes in waiting for memory. So the whole batch is looked up in short passes,
        whose waits the processor can overlap, before anything depends on the answers.
        """
        while 3 * (self.hashed + count) > len(self.slots):
            self._grow()
        data, direct = self.data, self.direct
        keys = vec[i64]([0] * count)
        places = vec[i64]([0] * count)  # In ``direct`` where the key is 0, else in ``slots``.
        for i in range(count):
            places[i] = _digits(data, batch[2 * i], batch[2 * i + 1])
            if not 0 <= places[i] < len(direct):
                keys[i] = _key(data, batch[2 * i], batch[2 * i + 1])
                places[i] = _home(keys[i]) & (len(self.slots) - 2)
        self._fetch(keys, places)
        for i in range(count):
            at, start, stop = places[i], batch[2 * i], batch[2 * i + 1]
            if keys[i]:
                ends = append(ends, i32(self._look_up(keys[i], at, start, stop)))
                continue
            if not direct[at]:
                direct[at] = i32(self._add(start, stop) + 1)
            ends = append(ends, direct[at] - 1)
        return ends

    def number_plain_rows(self, cursor: Cursor, limit: i64) -> vec[i32]:
        """The ends in the rows at the cursor, for as long as each is just two small integers.

        Most large files are nothing else, and for them this one pass over the bytes is enough.
        """
        data, direct, at = self.data, self.direct, cursor.at
        lead = cursor.lead
        other = TAB if cursor.at_blanks else lead
        ends = vec[i32]()
        while at < len(data) and self.n + (len(ends) >> 1) <= limit:
            u, middle = _numeral(data, at, len(direct))
            if u < 0 or (i64(data[middle]) != lead and i64(data[middle]) != other):
                break
            v, stop = _numeral(data, middle + 1, len(direct))
            if v < 0 or data[stop] != LF:
                break
            if not direct[u]:
                direct[u] = i32(self._add(at, middle) + 1)
            if not direct[v]:
                direct[v] = i32(self._add(middle + 1, stop) + 1)
            ends = append(append(ends, direct[u] - 1), direct[v] - 1)
            cursor.row, at = at, stop + 1
        cursor.at = at
        return ends

    def integers(self) -> list[int] | None:
        """The names as integers, if every one is written just as Python would print it."""
        data = self.data
        values: list[int] = []
        for v in range(self.n):
            start, stop = self.spans[2 * v], self.spans[2 * v + 1]
            negative = data[start] == MINUS
            value = _digits(data, start + 1 if negative else start, stop)
            if value < 0 or (negative and value == 0):
                return None
            values.append(-value if negative else value)
        return values

    def texts(self) -> list[str]:
        """The names as they were written."""
        spans = self.spans
        return [_text(self.data, spans[2 * v], spans[2 * v + 1]) for v in range(self.n)]

    def _fetch(self, keys: vec[i64], places: vec[i64]) -> i64:
        """Touch what the look-ups will read. The result only keeps the reads from being dropped."""
        slots, records, direct = self.slots, self.records, self.direct
        mask = len(slots) - 2
        seen: i64 = 0
        for i in range(len(keys)):
            at = places[i]
            seen ^= slots[at] ^ slots[(at + 4) & mask] if keys[i] else i64(direct[at])
        found = vec[i64]([0] * len(keys))
        for i in range(len(keys) if len(records) else 0):
            at = places[i]
            while keys[i] < 0 and slots[at] and slots[at] != keys[i]:
                at = (at + 2) & mask
            found[i] = slots[at + 1] if keys[i] < 0 else 0
        for i in range(len(keys) if len(records) else 0):
            seen ^= records[found[i]] ^ records[found[i] + 3]
        return seen

    def _look_up(self, key: i64, at: i64, start: i64, stop: i64) -> i64:
        """The vertex of a name whose search begins at slot ``at``; a new one if need be."""
        slots = self.slots
        while slots[at]:
            if slots[at] == key and (key > 0 or self._is(slots[at + 1], start, stop)):
                return slots[at + 1] if key > 0 else self.records[slots[at + 1]]
            at = (at + 2) & (len(slots) - 2)
        v = self._add(start, stop)
        self.hashed += 1
        slots[at] = key
        slots[at + 1] = v if key > 0 else len(self.records)
        if key < 0:
            self.records = append(append(self.records, v), stop - start)
            while start < stop:
                self.records = append(self.records, _word(self.data, start, stop))
                start += _WORD
        return v

    def _is(self, record: i64, start: i64, stop: i64) -> bool:
        if self.records[record + 1] != stop - start:
            return False
        while start < stop and self.records[record + 2] == _word(self.data, start, stop):
            start += _WORD
            record += 1
        return start >= stop

    def _add(self, start: i64, stop: i64) -> i64:
        self._check(start, stop)
        self.spans = append(append(self.spans, start), stop)
        self.n += 1
        return self.n - 1

    def _check(self, start: i64, stop: i64) -> None:
        """Refuse a name which shows that its row was split in the wrong place."""
        data = self.data
        quoted = start > 0 and data[start - 1] == QUOTE
        for at in range(start, stop):
            byte = i64(data[at])
            if byte > SEMICOLON or (quoted and byte != LF):
                continue
            comment = byte == HASH and data[at - 1] == SPACE and data[at + 1] == SPACE
            listed = byte in (COMMA, SEMICOLON) and self.at_blanks and at == stop - 1
            if comment or listed or byte in (QUOTE, TAB, LF):
                self.fault = start
                if byte == LF:
                    raise InputError("a quoted name runs past the end of the line")
                raise InputError(
                    f"the name {_text(data, start, stop)[:60]!r} holds {chr(byte)!r}; "
                    "if that is part of the name, put the name in double quotes"
                )

    def _grow(self) -> None:
        old = self.slots
        size = 2 * len(old)
        slots = vec[i64]([0] * size)
        for i in range(len(old) >> 1):
            if old[2 * i]:
                at = _home(old[2 * i]) & (size - 2)
                while slots[at]:
                    at = (at + 2) & (size - 2)
                slots[at] = old[2 * i]
                slots[at + 1] = old[2 * i + 1]
        self.slots = slots


def _digits(data: bytes, start: i64, stop: i64) -> i64:
    """The value of a numeral without sign or leading zero, or -1 for any other text."""
    if not 0 < stop - start <= _MOST_DIGITS or (data[start] == ZERO and stop > start + 1):
        return -1
    value: i64 = 0
    for at in range(start, stop):
        digit = i64(data[at]) - ZERO
        if digit < 0 or digit > 9:
            return -1
        value = 10 * value + digit
    return value


def _numeral(data: bytes, start: i64, bound: i64) -> tuple[i64, i64]:
    """The numeral at ``start`` and where it ends; its value is -1 unless below ``bound``."""
    value: i64 = 0
    at = start
    while value < bound and 0 <= (digit := i64(data[at]) - ZERO) <= 9:
        value = 10 * value + digit
        at += 1
    if at == start or value >= bound or (data[start] == ZERO and at > start + 1):
        value = -1
    return value, at


def _word(data: bytes, start: i64, stop: i64) -> i64:
    """The bytes from ``start``, as far as ``stop`` but no more than a word, as one number."""
    length = stop - start if stop - start < _WORD else _WORD
    if start + 8 > len(data):
        return int.from_bytes(data[start : start + length], "little")
    return read_i64_le(data, start) & ((1 << 8 * length) - 1)


def _key(data: bytes, start: i64, stop: i64) -> i64:
    """The hash key of a name. Nothing overflows here or in `_home`, so both builds agree."""
    if stop - start <= _WORD:
        return _word(data, start, stop)
    key: i64 = 0
    while start < stop:
        key = _home(key) ^ _word(data, start, stop)
        start += _WORD
    return -1 - key


def _home(key: i64) -> i64:
    mixed = (key & 0xFFFFFFF) * 0x61C88647 + (key >> 28 & 0x7FFFFFFF) * 0x2C1B3C6D
    return ((mixed ^ mixed >> 29) & 0x7FFFFFFF) * 0x297A2D39 >> 20


def _text(data: bytes, start: i64, stop: i64) -> str:
    text = data[start:stop].decode()
    return text.replace('""', '"') if start > 0 and data[start - 1] == QUOTE else text


def scan(
    cursor: Cursor, names: Names, first: i64, second: i64, fewest: i64, most: i64, limit: i64
) -> vec[i32]:
    """The edges in columns ``first`` and ``second`` of the remaining rows.

    Stops early once past ``limit`` vertices plus edges, and leaves the refusal to the caller,
    as it does for a row of less than ``fewest`` or more than ``most`` fields.
    """
    is_plain = first == 0 and second == 1 and fewest <= 2 <= most and len(cursor.separator) == 1
    ends = names.number_plain_rows(cursor, limit) if is_plain else vec[i32]()
    batch = vec[i64]([0] * (2 * _BATCH))
    filled: i64 = 0
    while cursor.next_row():
        count, spans = cursor.count, cursor.spans
        if count <= first or count <= second:
            raise InputError("an edge needs two vertices, separated as in the first row")
        if (count < fewest or count > most) and cursor.uneven < 0:
            cursor.uneven = cursor.row
        batch[filled] = spans[2 * first]
        batch[filled + 1] = spans[2 * first + 1]
        batch[filled + 2] = spans[2 * second]
        batch[filled + 3] = spans[2 * second + 1]
        if batch[filled] == batch[filled + 1] or batch[filled + 2] == batch[filled + 3]:
            raise InputError("a vertex has an empty name")
        filled += 4
        if filled == 2 * _BATCH:
            ends = names.number(batch, _BATCH, ends)
            filled = 0
            if names.n + (len(ends) >> 1) > limit:
                break
    return names.number(batch, filled >> 1, ends)
