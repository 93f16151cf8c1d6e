"""Runs a centre's feeds, and watches their health."""
