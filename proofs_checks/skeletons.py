"""The half of the `decomposition` oracle that asks whether each skeleton is of its kind.

The skeletons are plane, so their faces tell. Let one have V vertices, E edges and F faces.

- A component with an edge has V - E + F = 2. So if every vertex has an edge, the skeleton is
  connected exactly when its own sum is 2.
- A connected plane graph is one block exactly when no face meets a vertex twice. That excludes a
  cut vertex, and a loop beside any other edge.
- A block with two faces is a cycle.
- Call two vertices and two faces that both meet both of them a *square*. In a block with V >= 4,
  each edge gives a square of its own: its ends and its sides. A closed curve through the four
  parts of any other square has more than one edge on each side. So its two vertices separate the
  graph, or parallel edges join them. Conversely, every such pair lies in a square that no edge
  gives. The block is thus simple and 3-connected exactly when it has E squares.

A *corner* is a position in `darts`. It belongs to that dart's vertex and to that dart's face.
"""

from typing import Final

from librt.vecs import vec
from mypy_extensions import i32, i64

from proofs_checks.violation import Violation

Q: Final = 0
S: Final = 1
P: Final = 2
R: Final = 3


class _Side:
    """The vertices, or the faces, each with a row of those of the other sort that it meets."""

    def __init__(self, node_first: vec[i32], first: vec[i32], meets: vec[i32]) -> None:
        self.node_first = node_first  # Node i has the items node_first[i] to node_first[i + 1] - 1.
        self.first = first  # The row of item a is meets[first[a]:first[a + 1]].
        self.meets = meets


def check_skeletons(
    kind: vec[i32], node_first: vec[i32], origin: vec[i32], first: vec[i32], darts: vec[i32]
) -> None:
    """Raise `Violation` unless each skeleton is of its kind, in linear time.

    The caller has checked the offsets, the rotations, and that no edge leaves its node.
    """
    vertices, faces = _incidences(node_first, origin, first, darts)
    at_vertices = _squares(kind, vertices, faces, 0)
    at_faces = _squares(kind, faces, vertices, 1)
    for i in range(i64(len(kind))):
        v = i64(node_first[i + 1] - node_first[i])
        e = i64(first[i64(node_first[i + 1])] - first[i64(node_first[i])]) >> 1
        f = i64(faces.node_first[i + 1] - faces.node_first[i])
        if v - e + f != 2:
            raise Violation("skeleton-disconnected", f"the skeleton of node {i} is not connected")
        if kind[i] == Q and (v > 2 or e > v):
            sentence = f"node {i} is a Q, but not a loop, one edge or two parallel edges"
            raise Violation("q-skeleton", sentence)
        if kind[i] == S and (v < 3 or f != 2):
            raise Violation("s-skeleton", f"node {i} is an S, but not a cycle of 3 or more edges")
        if kind[i] == P and (v != 2 or e < 3):
            raise Violation("p-skeleton", f"node {i} is a P, but not 3 or more parallel edges")
        if kind[i] == R and (v < 4 or at_vertices[i] + at_faces[i] != e):
            raise Violation("r-skeleton", f"node {i} is an R, but not simple and 3-connected")


def _incidences(
    node_first: vec[i32], origin: vec[i32], first: vec[i32], darts: vec[i32]
) -> tuple[_Side, _Side]:
    """Walk round every face. Require that each vertex is on one, and on none twice."""
    size: i64 = len(darts)
    nodes: i64 = len(node_first) - 1
    vertex_at = vec[i32]([0] * size)
    after = vec[i32]([0] * size)  # The corner by which a face goes on, once it has taken a dart.
    for x in range(i64(len(origin))):
        start, stop = i64(first[x]), i64(first[x + 1])
        if start == stop:
            sentence = f"skeleton vertex {x}, which stands for {{0}}, has no edge"
            raise Violation("skeleton-disconnected", sentence, (origin[x],))
        for corner in range(start, stop):
            vertex_at[corner] = i32(x)
            after[i64(darts[corner]) ^ 1] = i32(corner + 1 if corner + 1 < stop else start)
    # Looked up in a pass of their own, so that the walks do not wait for memory at every step.
    step = vec[i32]([0] * size)
    for corner in range(size):
        step[corner] = after[i64(darts[corner])]

    face_at = vec[i32]([-1] * size)
    last_face = vec[i32]([-1] * len(origin))
    node_first_face = vec[i32]([0] * (nodes + 1))
    face_first = vec[i32]([0] * (size + 1))
    walked = vec[i32]([0] * size)
    face: i32 = 0
    filled: i64 = 0
    for i in range(nodes):
        for seed in range(i64(first[i64(node_first[i])]), i64(first[i64(node_first[i + 1])])):
            if face_at[seed] >= 0:
                continue
            corner = seed
            while face_at[corner] < 0:
                x = i64(vertex_at[corner])
                if last_face[x] == face:
                    sentence = f"a face of node {i} meets {{0}} twice, so its skeleton is no block"
                    raise Violation("skeleton-not-block", sentence, (origin[x],))
                last_face[x] = face
                face_at[corner] = face
                walked[filled] = i32(x)
                filled += 1
                corner = i64(step[corner])
            face += 1
            face_first[i64(face)] = i32(filled)
        node_first_face[i + 1] = face
    return _Side(node_first, first, face_at), _Side(node_first_face, face_first, walked)


def _squares(kind: vec[i32], own: _Side, other: _Side, margin: i32) -> vec[i64]:
    """For each R, the number of squares whose greatest part is on the side `own`.

    Parts are ordered by the length of their rows, then by side, then by number: `margin` is 1 for
    the side that loses ties. From the greatest part a, two walks a, b, c to one c make a square.
    The row of b is read only if it is no longer than a's. In a planar graph, the lesser degrees of
    the edges' ends have a linear sum (Chiba and Nishizeki, 1985), and the incidences are planar.
    """
    first, meets, other_first, other_meets = own.first, own.meets, other.first, other.meets
    nodes: i64 = len(kind)
    count = i64(own.node_first[nodes])
    reached_from = vec[i32]([-1] * count)
    walks = vec[i32]([0] * count)
    squares = vec[i64]([0] * nodes)
    for i in range(nodes):
        if kind[i] != R:
            continue
        found: i64 = 0
        for a in range(i64(own.node_first[i]), i64(own.node_first[i + 1])):
            degree = first[a + 1] - first[a]
            for j in range(i64(first[a]), i64(first[a + 1])):
                b = i64(meets[j])
                start, stop = other_first[b], other_first[b + 1]
                if stop - start + margin > degree:
                    continue
                for k in range(i64(start), i64(stop)):
                    c = i64(other_meets[k])
                    if first[c + 1] - first[c] + (1 if c >= a else 0) > degree:
                        continue
                    earlier = walks[c] if i64(reached_from[c]) == a else 0
                    found += i64(earlier)
                    walks[c] = earlier + 1
                    reached_from[c] = i32(a)
        squares[i] = found
    return squares
