"""The algorithm on one small graph, step by step, as a web page or as JSON.

``choices``    reads the search that the user wants followed
``record``     runs the real phases under their oracles, and keeps every step
``sentences``  says why each step is taken
``layout``     places the tree and its back edges, for a given choice of sides
``names``      says what the page calls each vertex, and breaks long names into lines
``document``   writes the JSON
``page``       fills in ``page.html``, whose scripts only show what Python has worked out
"""
