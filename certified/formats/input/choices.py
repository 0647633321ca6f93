"""The user's options for reading a file."""

from typing import NamedTuple

from certified.errors import InputError


class Choices(NamedTuple):
    """The reading flags. A field that is None is detected from the file."""

    format: str | None = None
    columns: tuple[str, str] | None = None  # each a header's word, or a position from 1
    separator: str | None = None  # any string, or "tab" or "blank"
    header: bool | None = None
    comments: bool = True
    sheet: str | None = None
    no_edge: str | None = None  # the number that a matrix writes for no edge, besides zero
    weight: str | None = None  # a table's column of weights, which is therefore not an end

    def flags(self) -> dict[str, str | None]:
        """The flags that were given, each with its value if it takes one."""
        values = {
            "--format": self.format,
            "--sheet": self.sheet,
            "--separator": self.separator,
            "--columns": self.columns and ",".join(self.columns),
            "--no-edge": self.no_edge,
        }
        given: dict[str, str | None] = {f: v for f, v in values.items() if v is not None}
        if self.header is not None:
            given["--header" if self.header else "--no-header"] = None
        return given if self.comments else given | {"--no-comments": None}

    def typed(self) -> str:
        """The flags with their values, as they can be pasted into a shell."""
        from shlex import quote

        return " ".join(
            flag if value is None else f"{flag}{'=' if value[:1] == '-' else ' '}{quote(value)}"
            for flag, value in self.flags().items()
        )

    def require_sense(self) -> None:
        """Raise `InputError` for flags that are invalid whatever the file."""
        if self.separator == "":
            raise InputError("the separator is empty; for spaces and tabs it is 'blank'")
        if self.separator is not None and {"\n", "\r"} & set(self.separator):
            raise InputError("the separator cannot hold a line end")
        if self.columns is not None and self.columns[0] == self.columns[1]:
            raise InputError(f"the two columns must differ, but both are {self.columns[0]!r:.40}")
