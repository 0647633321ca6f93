"""Adjacency matrices, adjacency lists and other formats whose lines are not one edge each.

Few of them have a mark, so they are read on `trial` if their first rows pass the tests below.
"""

from typing import Final

from certified.formats.input.signatures import Format, Preview, opening

# NumPy prints rows without commas, which sets them apart from JSON, or else inside a call.
_PRINTED: Final = rb"\[\[(?: *+[-+.\w]++(?=[ \]])){3}|(?:array|matrix)\(\[\[(?: *+[-+.\w]++,){3}"
_LISTG: Final = rb"Graph \d+, order \d+\.\s*\n|(?:!Graph \d+\.\s+)?n=\d+ \$=\d+ (?:d )?g\s*\n"


def _not_pairs(preview: Preview) -> bool:
    return not preview.is_plain


def _may_be_matrix(preview: Preview) -> bool:
    if preview.is_plain:
        return False
    from certified.formats.lists.matrix import may_fit

    return may_fit(preview.source)


def _may_be_listg(preview: Preview) -> bool:
    is_counted = len(preview.counts) == 1 or bool(preview.counts and len(preview.widths) > 1)
    return is_counted or any(row[1:2] == [b":="] for row in preview.rows[:1])


def _may_be_sif(preview: Preview) -> bool:
    return bool(preview.source.choices.separator) or max(preview.widths, default=0) > 2


def _may_be_tgf(preview: Preview) -> bool:
    return preview.data.find(b"#", preview.start) >= 0


def _may_be_lgl(preview: Preview) -> bool:
    is_headed = b"#" in preview.data[: preview.start + 1]
    return is_headed and (not preview.is_plain or _may_be_tgf(preview))


FORMATS: Final = (
    Format("listg", "lists.listg", "", opening(_LISTG), _may_be_listg),
    Format("matrix", "lists.matrix", "", opening(_PRINTED), _may_be_matrix),
    Format("adjlist", "lists.adjlist", ".adjlist", may_fit=_not_pairs),
    Format("multiline-adjlist", "lists.multiline", ".adjlist", may_fit=_not_pairs),
    Format("sif", "lists.sif", ".sif", may_fit=_may_be_sif),
    Format("tgf", "lists.tgf", ".tgf", may_fit=_may_be_tgf),
    Format("lgl", "lists.lgl", ".lgl", may_fit=_may_be_lgl),
)
