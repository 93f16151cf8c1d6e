"""Distress calls, from the first sign until a person closes them."""
