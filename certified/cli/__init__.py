"""The ``leftright`` command: its subcommands in ``commands/``, and here what they share."""
