"""The oracles: one independent judge for each phase of the left-right planarity test.

Each takes plain data, returns quietly if the claim is right, and otherwise raises a
`violation.Violation` that names the broken rule. None imports the code that it judges.

    orientation     the DFS forest, its heights, lowpoints and nesting depths
    partition       the sides, or that there are none, by Definition 4 in Z3
    invariants      the stack of conflict pairs, after every step of phase 2
    euler           a planar embedding
    homeomorphism   a subdivision of K5 or K3,3

The last two are all that a verdict of planarity rests on. Four more judge what is built on it:

    outerplanarity  an embedding with every vertex outside, or a subdivision of K4 or K2,3
    drawing         a straight-line drawing of an embedding, with `sweep` and `sweep_line`
    decomposition   an SPQR forest, with `skeletons`
    largest         a planar subgraph, and a bound on what any must drop, with `must_drop`

Beside them, `theorems` has Z3 judge the method itself, and `exports` hands Definition 4 to other
solvers. Importing the package loads none.
"""
