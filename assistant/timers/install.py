"""Adds this feature's parts to a centre."""

from assistant.announcements.drafting import Drafter
from assistant.announcements.modes import Modes
from assistant.announcements.queue import Queue
from assistant.centre import Centre
from assistant.timers.checklists import Checklists
from assistant.timers.clocks import Clocks
from assistant.timers.dispositions import Dispositions
from assistant.timers.marks import Marks
from assistant.timers.prompts import Prompts
from assistant.timers.situations import Situations
from grammar.errors import GrammarError
from grammar.procedures.check import unknown_names
from grammar.procedures.commands import load_commands
from grammar.procedures.dispositions import load_dispositions
from grammar.procedures.model import load_procedures


def install(centre: Centre) -> None:
    desk, board, profile = centre.desk, centre.board, centre.profile
    procedures, queue, modes = load_procedures(profile), desk.part(Queue), desk.part(Modes)
    if faults := unknown_names(profile, procedures, queue.formats):
        raise GrammarError(faults[0])  # now, and not when a MAYDAY needs its checklist

    situations = desk.add(Situations(procedures, queue.formats, board, centre.roster_book, modes))
    clocks = Clocks(
        procedures, board, desk.add(Marks(board.vocabulary)), modes, situations, centre.roster_book
    )
    desk.add(Prompts(clocks, desk.part(Drafter), queue))
    desk.add(Checklists(procedures, load_commands(profile), centre.alerts, board, situations))
    desk.add(Dispositions(load_dispositions(profile, procedures), board, situations))
