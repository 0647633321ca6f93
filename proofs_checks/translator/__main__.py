"""Rewrite the committed translations: ``python -m proofs_checks.translator``."""

import sys
from pathlib import Path

from proofs_checks.translator import OutsideSubsetError, translate_checkers, translate_reference


def main() -> None:
    """Write both files, or neither."""
    root = Path(__file__).parents[2]
    try:
        texts = {
            "Checkers.lean": translate_checkers(),
            "Reference.lean": translate_reference(root / "reference"),
        }
    except OutsideSubsetError as refusal:
        sys.exit(f"the translator refuses {refusal}")
    for name, text in texts.items():
        (root / "proofs_checks/lean/Leftright" / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    main()
