"""Reaching supervisors who are not at a screen."""
