"""A county's streets: reading its list, and finding the one that was said."""

from grammar.streets.files import load_streets

__all__ = ["load_streets"]
