"""A module or package for each command in `certified.cli.main.COMMANDS`. None imports another."""
