"""Rewrite the committed translations: ``python -m proofs_checks.translator``."""

import sys
from pathlib import Path

from proofs_checks.translator import OutsideSubsetError, translations


def main() -> None:
    """Write all files, or none."""
    root = Path(__file__).parents[2]
    try:
        texts = translations(root / "reference")
    except OutsideSubsetError as refusal:
        sys.exit(f"the translator refuses {refusal}")
    for name, text in texts.items():
        file = root / f"proofs_checks/lean/Leftright/{name}.lean"
        file.write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
