"""Rosters, as agencies export them."""

from grammar.roster.files import load_active, load_roster, read_roster
from grammar.roster.units import Roster, Unit

__all__ = ["Roster", "Unit", "load_active", "load_roster", "read_roster"]
