"""From the conflict that stopped phase 2 to a subdivision of K5 or K3,3.

By Kuratowski's theorem every non-planar graph contains one of these two graphs, with paths in
place of edges. Deleting edges one at a time while the rest stays non-planar would find it, in
quadratic time. The method here is linear: it usually needs one more run of the test, at most three.
(The paper's section on this is empty, so these names are not Brandes's.)

================  ===========================================================================
``contraction``   contract the bottom of the tree path until the graph just becomes planar
``height``        tell from the conflict how much of the path that takes
``boundary``      embed that graph, and walk around the hole where the contracted vertex was
``obstruction``   on that walk, find one of three reasons why the last contraction was needed
``minor``         that reason is K5 or K3,3 with a tree in place of each vertex
``centres``       find the vertex of each tree at which its paths meet
``subdivision``   read off the paths between those vertices
``extraction``    all these in a row
``shortening``    on request, pull the subdivision tight
================  ===========================================================================
"""
