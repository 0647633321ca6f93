"""What the user has said about how to read a file."""

from typing import NamedTuple

from certified.errors import InputError


class Choices(NamedTuple):
    """The flags of reading. Whatever is None is left to the file."""

    format: str | None = None
    columns: tuple[str, str] | None = None  # each a header's word, or a position from 1
    separator: str | None = None  # any string, or "tab" or "blank"
    header: bool | None = None
    comments: bool = True
    sheet: str | None = None
    no_edge: str | None = None  # the number that a matrix writes for no edge, besides zero
    weight: str | None = None  # a table's column of weights, which is therefore not an end

    def flags(self) -> list[str]:
        """The flags that were given, as they are typed."""
        given = {
            "--format": self.format is not None,
            "--columns": self.columns is not None,
            "--separator": self.separator is not None,
            "--header" if self.header else "--no-header": self.header is not None,
            "--no-comments": not self.comments,
            "--sheet": self.sheet is not None,
            "--no-edge": self.no_edge is not None,
        }
        return [flag for flag, is_given in given.items() if is_given]

    def typed(self) -> str:
        """The flags with their values, as they can be pasted into a shell."""
        import shlex

        columns = self.columns and ",".join(self.columns)
        values = {"--format": self.format, "--sheet": self.sheet}
        values |= {"--separator": self.separator, "--columns": columns, "--no-edge": self.no_edge}
        words = [
            f"{flag}{'=' if value.startswith('-') else ' '}{shlex.quote(value)}"
            for flag, value in values.items()
            if value
        ]
        return " ".join(words + [flag for flag in self.flags() if flag not in values])

    def require_sense(self) -> None:
        """Raise `InputError` for what no file could make sense of."""
        if self.separator == "":
            raise InputError("the separator is empty; for spaces and tabs it is 'blank'")
        if self.separator is not None and {"\n", "\r"} & set(self.separator):
            raise InputError("the separator cannot hold a line end")
        if self.columns is not None and self.columns[0] == self.columns[1]:
            raise InputError(f"the two columns must differ, but both are {self.columns[0]!r:.40}")
