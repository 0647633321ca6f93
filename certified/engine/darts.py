"""Put someone else's darts before the Euler oracle. They need no interpreting."""

from librt.vecs import vec
from mypy_extensions import i32

from certified.engine.surfaces import flat
from proofs_checks.euler import check_embedding
from proofs_checks.violation import Violation


def accepted_darts(n: int, ends: vec[i32], rows: list[list[int]]) -> tuple[vec[i32], vec[i32]]:
    """The rows, laid end to end. Raises `Violation` unless they embed the graph in the plane."""
    if len(rows) != n:
        raise Violation("rotation-count", f"there are {len(rows)} rotations for {n} vertices")
    for v, row in enumerate(rows):
        if row and (widest := max(row, key=abs)).bit_length() > 31:  # The oracle cannot take it.
            number = widest if widest.bit_length() < 300 else "a huge number"
            sentence = f"the rotation of {{0}} holds {number}, which is not a dart"
            raise Violation("dart-range", sentence, (v,))
    first, darts = flat(rows)
    check_embedding(n, ends, first, darts)
    return first, darts
