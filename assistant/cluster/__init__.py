"""Several machines: a standby server, and recognition by workers."""
