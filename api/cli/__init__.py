"""The `watchdesk` command, one module for each subcommand."""
