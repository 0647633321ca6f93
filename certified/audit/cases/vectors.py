"""Test vectors: the audit's cases with their certified answers, as JSON Lines."""

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING, Final

from certified.api.planarity import certify
from certified.audit.cases.case import Case

if TYPE_CHECKING:
    from _typeshed import SupportsWrite

FORMAT: Final = "leftright-vector"
VERSION: Final = 1


def export(cases: Iterable[Case], stream: "SupportsWrite[bytes]") -> None:
    """Write a line of ASCII for each case. An oracle has accepted every certificate written."""
    for case in cases:
        result = certify(case.edges, range(case.n))
        head = {
            "format": FORMAT,
            "version": VERSION,
            "name": case.name,
            "targets": case.targets,
            "input": case.line,
            "planar": bool(result),
        }
        # The certificate is JSON already, and may be megabytes long: splice it in unparsed.
        line = f'{json.dumps(head)[:-1]}, "certificate": {result.to_json()}}}\n'
        stream.write(line.encode("ascii"))
