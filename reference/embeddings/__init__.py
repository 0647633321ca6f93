"""All planar embeddings of a graph, from its SPQR forest.

`assembly` makes one embedding from a sequence of choices. `numbering` counts such sequences, finds
the i-th, and draws one at random.
"""
