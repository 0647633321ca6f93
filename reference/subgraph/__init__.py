"""A maximal planar subgraph: try the edges in order, and keep each that leaves it planar.

No dropped edge can be put back, but another order may well keep more: finding the most is NP-hard.
The answer is that of a loop with one planarity test for each edge. These modules skip most of the
tests and make the others small, and none of them changes the answer.

=============  ========================================================================
``blocks``     the pieces between cut vertices, which are planar or not each on its own
``regions``    the faces of a block, joined where another embedding could exchange them
``rigidity``   from regions to pairs of vertices that no embedding lets an edge join
``shrinking``  a small graph that takes the same edges between a few given vertices
``greedy``     drop those pairs untested, and test the others in runs, on small graphs
=============  ========================================================================
"""
