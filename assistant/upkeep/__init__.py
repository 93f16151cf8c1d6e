"""Looking after a centre: its logs, metrics, checks and backups."""
