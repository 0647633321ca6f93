"""Darts from an embedding that is given in vertices alone: as neighbours, or as faces.

Vertices do not say which end of a parallel edge or a loop belongs to which. These modules find, in
linear time, a pairing that is planar if any is. They accept nothing: that is for the oracle.

``neighbours`` pairs the entries of rotations. For faces, ``sides`` reads the walks, ``lenses``
glues them, and ``fans`` puts the darts in order. ``shown`` adds the edges that were not shown.
"""
