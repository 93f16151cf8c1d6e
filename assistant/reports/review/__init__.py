"""An incident as one file, for review away from Watchdesk."""
