"""The left-right planarity test, written to be read.

A graph is *planar* if it can be drawn in the plane without crossings. The test rests on one
observation. Draw a depth-first search tree growing upwards from its root. Every other edge leads
back down to an ancestor, and has to pass the tree either on the left or on the right. Some pairs
of these back edges must take the same side and some must take different sides, and the graph is
planar exactly when all those demands can be met at once.

Read the modules in this order. Each phase has one function in and one typed result out.

=================  ==========================================================================
``graph``          the input, and its underlying simple graph
``orientation``    phase 1: depth-first search; how far down each edge leads (``lowpoints``)
``nesting``        the order in which the edges that leave a vertex must nest
``partition``      phase 2: left or right for every edge (``conflict_pairs``), or a conflict
``embedding``      phase 3: from sides to the clockwise order around each vertex
``multiedges``     loops and parallel edges go back in
``faces``          the faces of an embedding, and its dual
``frames``         prescribed faces, such as those of a mesh, reduced to planarity
``kuratowski``     from a conflict to a subdivision of K5 or K3,3
``planarity``      the phases in a row
``drawing``        from an embedding to straight lines on a grid
``outerplanarity`` the same test with an apex: every vertex outside, or K4 or K2,3
``subgraph``       which edges to keep of a graph that is not planar
``spqr``           how a planar graph falls apart at pairs of vertices: its SPQR forest
``other_methods``  three independent tests, for cross-checking
=================  ==========================================================================

Vertices are 0..n-1. Nothing here reads or writes files, recurses, or knows of the oracles. Names
and algorithm numbers are those of Ulrik Brandes, *The Left-Right Planarity Test* (2009).

This package is for reading; programs should import ``certified``, whose names are kept stable.
"""
