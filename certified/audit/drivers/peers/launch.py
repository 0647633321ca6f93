"""Start an adapter: ``python -P launch.py NAME``.

This is a script and not ``-m``, because the child must run the copy of leftright that this file
belongs to, whether that is installed, a bare checkout, or one of several.
"""

import sys
from importlib import import_module
from pathlib import Path


def main(name: str) -> None:
    """Answer for the named peer until standard input ends."""
    sys.path.insert(0, str(Path(__file__).resolve().parents[4]))
    for package in ("certified", "proofs_checks", "reference"):
        import_module(package)
    # Whatever else lies in that folder must not stand in for a peer or the standard library.
    sys.path.append(sys.path.pop(0))

    from certified.audit.drivers.function import serve

    serve(import_module(f"certified.audit.drivers.peers.{name}_adapter").answer)


if __name__ == "__main__":
    main(sys.argv[1])
