"""Resgrid, through its v4 API."""
