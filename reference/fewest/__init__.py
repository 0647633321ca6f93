"""The edges of least weight whose removal leaves a planar graph. Finding them is NP-hard.

Weights are integers of any size, and none is negative. Only ``rerouting`` is compiled: the time of
the others goes into planarity tests, which are.

==============  =========================================================================
``parts``       the blocks that are not planar, each of which is a problem of its own
``kernel``      a smaller graph with the same answer, and the way back
``trials``      planarity tests on sets of edges, the work they cost, and when to stop
``cycles``      the shortest cycles through each edge, which tell strays from the rest
``hitting``     a light set of edges that meets every known Kuratowski subdivision
``search``      a good answer from these, with no proof that it is the best
``rows``        sets of edges of which every planar subgraph drops at least so many
``packing``     a lower bound from rows that share out the weights, without a solver
``rerouting``   a lighter subdivision of K3,3 near a given one
``separation``  the subdivisions that a solver's fractional answer misses
==============  =========================================================================
"""
