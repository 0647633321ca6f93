"""The SPQR forest of a planar multigraph: how its blocks fall apart at pairs of vertices.

A *part* of a block is a connected set of edges that meets the others in two vertices only, its
*poles*. Seen from outside, a part behaves like one edge between its poles, and so does the outside
seen from the part. So the block can be split in two, each half with a *virtual* edge in place of
the other. The two virtual edges are *twins*:

        a ───── b ───── c            a ─── b        b        b ─── c
        │       │       │            │     ┆      ┆ │ ┆      ┆     │
        d ───── e ───── f            d ─── e        e        e ─── f
                                        S           P           S

Split as long as possible, but never a cycle or a bundle of parallel edges. What is left are the
*skeletons*. Each is a *node* of a tree whose links are the twins, and is of one of four kinds:

=  ==========================================================================
S  *series*: a cycle of three or more edges
P  *parallel*: three or more edges between two vertices
R  *rigid*: a simple 3-connected graph on four or more vertices
Q  a whole block too small for these: a loop, a bridge, or two parallel edges
=  ==========================================================================

No S is linked to an S, nor a P to a P, and then the tree is unique (Tutte, *Connectivity in
Graphs*, 1966). It shows all embeddings of the block: mirror any R, and reorder the edges of any P.

For any graph, Hopcroft and Tarjan's path search finds the tree. A plane graph allows a shorter way.
Point the edges upwards, and list them once from the left and once from the right. The parts are
then the sets of edges that stand together in both lists, so the rest is a question about one
permutation. Each step takes O(n + m) time.

===========  ====================================================================
``bipolar``  direct the edges of each block from one source to one sink
``orders``   list them left first and right first, which gives the permutation
``runs``     the tree of the permutation's runs of consecutive values
``forest``   a skeleton for each run, with its embedding; the steps in a row
===========  ====================================================================

The method is tested and not proved. Each result goes to ``proofs_checks.decomposition``.
"""
