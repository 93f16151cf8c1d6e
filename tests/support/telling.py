"""The log's plain words, for a room that has no centre."""

from functools import cache

from assistant.reports.plain.names import Names
from assistant.reports.plain.teller import Teller
from grammar.announcements.formats import Formats
from grammar.procedures.model import load_procedures
from grammar.profile import load_profile
from grammar.statuses import load_statuses


@cache
def _bucks():
    profile = load_profile("bucks")
    return Formats(profile), load_statuses(profile), load_procedures(profile)


def teller_for(log):
    return Teller(Names(log, *_bucks()))
