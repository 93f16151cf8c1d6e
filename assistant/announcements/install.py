"""Adds the announcement queue's parts and workers to a centre."""

from assistant.announcements.circumstances import Circumstances
from assistant.announcements.drafting import Drafter
from assistant.announcements.echo import OwnVoice
from assistant.announcements.holds import Holds
from assistant.announcements.modes import Modes
from assistant.announcements.outages import Outages
from assistant.announcements.player import Player
from assistant.announcements.pronunciations import Pronunciations
from assistant.announcements.queue import Queue
from assistant.announcements.renderer import Renderer
from assistant.announcements.schedule import Schedule
from assistant.announcements.studio import studio_for
from assistant.announcements.triggers import Triggers
from assistant.announcements.views import QueueView
from assistant.centre import Centre
from assistant.traffic.feeds.lines import Lines
from grammar.announcements.formats import Formats
from grammar.announcements.script import Say
from grammar.announcements.speech.speaker import Speaker


def install(centre: Centre) -> None:
    desk, board, alerts = centre.desk, centre.board, centre.alerts
    air, zone = centre.settings.air, centre.settings.time_zone
    formats, speaker = Formats(centre.profile), Speaker(centre.profile)

    queue = desk.add(Queue(formats))
    modes = desk.add(Modes(queue))
    outages = desk.add(Outages(board, centre.roster_book, formats.equipment_report, zone))
    pronunciations = desk.add(Pronunciations())
    circumstances = Circumstances(formats, board, alerts, modes, outages)
    drafter = desk.add(Drafter(queue, circumstances, speaker, pronunciations, zone, air.dispatcher))
    desk.add(Triggers(drafter, queue, board, alerts, modes))
    desk.add(Schedule(queue, drafter, outages, zone))
    holds = desk.add(Holds(queue, alerts, modes))
    desk.add(OwnVoice(queue, speaker, air.key_up_seconds))
    desk.add(QueueView(queue, drafter, holds))

    mayday = dict.fromkeys(formats.compose("mayday", {}).lines)
    stock = [Say(text=speaker.say(line)) for line in mayday if "[" not in line]
    centre.add_worker(Renderer(desk, centre.clips, studio_for(air.voice), stock))
    shared_log = centre.settings.cluster.database is not None
    player = centre.add_worker(Player(desk, centre.clips, holds, air, shared_log))
    player.watch(centre.worker(Lines).busy_channels)
