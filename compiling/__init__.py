"""How the hot modules are compiled. Start at ``libraries``, which lists all that is adjusted."""
