"""Choosing how to read an ambiguous input, be it a file or a Python object.

A *reading* is one way to parse the input: a format, or a table's separator, header and two columns.
The *ends* are the two columns that hold each edge's vertices. A *finding* is one of the `rules`
that applies to a reading, and adds to its cost. A reading *leaves something over* if it cannot
account for a row or a field.

`judge` lists a table's readings with their findings. `chooser` takes the cheapest, or refuses the
input if another is too close. Messages *offer* the other readings: they list the flags or arguments
that select them.
"""
