"""One dispatch centre, put together in one place that reads from top to bottom."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from assistant.access.accounts import Accounts
from assistant.alerts.alerts import Alerts
from assistant.alerts.call_offs import CallOffs
from assistant.alerts.listening import WorthAListen
from assistant.alerts.par import RollCalls
from assistant.announcements.drafting import Drafter
from assistant.announcements.holds import Holds
from assistant.announcements.lookup import BoardLookup
from assistant.announcements.particulars import Particulars
from assistant.announcements.player import Player
from assistant.announcements.pronunciations import Pronunciations
from assistant.announcements.queue import Queue
from assistant.announcements.renderer import Renderer, mayday_lines
from assistant.announcements.schedule import Schedule
from assistant.announcements.sequels import Sequels
from assistant.announcements.synthesiser import synthesiser_for
from assistant.announcements.triggers import Triggers
from assistant.announcements.views import QueueView
from assistant.board.board import Board
from assistant.board.cards import Cards
from assistant.board.language import Language
from assistant.board.outages import Outages
from assistant.board.radios import RadioLearner
from assistant.board.roster import RosterBook
from assistant.board.rules import PostingRules
from assistant.board.run_cards import RunCardBook
from assistant.cluster.standby import LockWatch
from assistant.desk.changes import SettingsChanges
from assistant.desk.desk import Desk
from assistant.desk.housekeeping import DiskWatch, Ticker
from assistant.desk.switchboard import Plug, Switchboard
from assistant.desk.worker import Worker
from assistant.feeds.folders import FolderProgress, FolderReader
from assistant.feeds.habits import Habits
from assistant.feeds.lines import Lines
from assistant.feeds.live import FeedReader, connections
from assistant.feeds.monitor import Monitor
from assistant.hospitals.board import Hospitals
from assistant.hospitals.prompts import DiversionPrompts
from assistant.incidents.adoption import Adoption
from assistant.incidents.asking import Asking
from assistant.incidents.calls import Calls
from assistant.incidents.corrections import Corrections
from assistant.incidents.dispatches import SpokenDispatches
from assistant.incidents.questions import Questions
from assistant.incidents.tones import PagedStations
from assistant.incidents.upgrades import Upgrades
from assistant.links.cad.calls import CadCalls
from assistant.links.cad.commands import Commands
from assistant.links.cad.crews import CrewStatuses
from assistant.links.cad.pages.folder import PageFolder
from assistant.links.cad.pages.intake import PageIntake, PagesSeen
from assistant.links.cad.pages.mailbox import Mailbox
from assistant.links.cad.pages.smtp import SmtpListener
from assistant.links.cad.resgrid.reader import ResgridReader
from assistant.links.cad.updates import CadUpdates
from assistant.links.configured import Links
from assistant.links.notify.notifier import Notifier
from assistant.links.notify.wording import AlertWording
from assistant.links.outbox.outbox import Outbox
from assistant.log.clips import Clips
from assistant.modes import Modes
from assistant.positions.editing import Editing
from assistant.positions.positions import Positions
from assistant.positions.presence import Presence
from assistant.positions.routing import Routing
from assistant.positions.views import Room
from assistant.procedures.checklists import Checklists
from assistant.procedures.conditions import Conditions
from assistant.procedures.dispositions import Dispositions
from assistant.procedures.incident_checklists import IncidentChecklists
from assistant.recogniser import AnyRecogniser
from assistant.reports.latency import Latency
from assistant.reports.response_times import ResponseTimes
from assistant.reports.tally import Tally
from assistant.settings import Settings
from assistant.timers.answers import Answers
from assistant.timers.checks import Checks
from assistant.timers.late import LateResponses
from assistant.timers.prompts import Prompts, TimerSource
from assistant.timers.response import ResponseTimers
from assistant.timers.starts import TimerStarts
from assistant.timers.switches import Switches
from assistant.timers.timers import Timers
from assistant.traffic.copies import Copies
from assistant.traffic.crashes import Crashes
from assistant.traffic.inbox import Inbox
from assistant.traffic.intake import Intake
from assistant.traffic.names import Labels, Names
from assistant.traffic.own_voice import OwnVoice
from assistant.traffic.pipeline import Pipeline
from assistant.traffic.reader import Reader
from assistant.traffic.recorder_clocks import RecorderClocks
from assistant.traffic.retention import Retention
from assistant.traffic.self_test import SelfTest
from assistant.traffic.watch import RecogniserWatch
from assistant.transmissions.corrections import CorrectedWords
from assistant.work.cad import CadWork
from assistant.work.handover import StillOpen
from assistant.work.items import Items
from assistant.work.requests import Requests
from assistant.work.scenes import Scenes
from assistant.work.undo import Undo
from assistant.work.worklist import Worklist
from grammar.announcements.formats import Formats
from grammar.announcements.speech.speaker import Speaker
from grammar.callsigns.affiliation import Affiliations
from grammar.errors import GrammarError
from grammar.pages import PageReader
from grammar.procedures.check import unknown_names
from grammar.procedures.commands import load_commands
from grammar.procedures.dispositions import load_dispositions
from grammar.procedures.hospitals import hospitals_of
from grammar.procedures.model import load_procedures
from grammar.profile import Profile
from grammar.statuses import load_statuses
from grammar.streets import load_streets

if TYPE_CHECKING:
    from assistant.cluster.workforce import Workforce

W = TypeVar("W", bound=Worker)


class Centre:
    """Each part and worker is handed what it needs, and so stands below it in this file.

    That order is also the desk's: a part sees an entry after every part that it reads has applied
    it. Workers stop from the bottom up, so a feed's last words are still stored.
    """

    def __init__(
        self,
        settings: Settings,
        profile: Profile,
        desk: Desk,
        recogniser: AnyRecogniser,
        clips: Clips | None = None,
    ) -> None:
        self.settings = settings
        self.profile = profile
        self.desk = desk
        self.clips = clips or Clips(settings.data, desk.log.engine)
        self.accounts = Accounts(desk.log.engine, desk.now)
        self.formats = profile.built(Formats)
        self.procedures = profile.built(load_procedures)
        self.statuses = profile.built(load_statuses)
        self._workers: list[Worker] = []
        self._switchboard = Switchboard()
        self._add_board()
        self._add_incidents()
        self._add_positions()
        self._add_announcements()
        self._add_procedures()
        self._add_timers()
        self._add_traffic(recogniser)
        self._add_feeds()
        self._add_play_out()
        self._add_links()
        self._add_pages()
        self._add_work()
        self._add_upkeep()
        self.configure(settings)
        self.connect()

    @property
    def workers(self) -> list[Worker]:
        return [*self._workers, *self._switchboard.workers]

    def add_worker(self, worker: W) -> W:
        self._workers.append(worker)
        return worker

    def configure(self, settings: Settings) -> None:
        """Give the parts what can change while they run. Hold the desk, and then `connect`."""
        self.settings = settings
        self._posting_rules.suggest_only = self._dispatches.suggest_only = settings.suggest_only
        self.own_voice.key_up_seconds = settings.air.key_up_seconds
        self.routing.wired = settings.radio.channels
        self._configure_play_out()
        self._links = links = self._configured_links()
        self.outbox.links = links.purposes
        self._cad_updates.links = [*links.to_cad]
        self._cad_updates.holds = settings.cad.hold_updates
        self._notifier.configure(settings.notify, self._alert_wording())

    def connect(self) -> list[Worker]:
        """Give each feed and link its worker. Returns the new ones, for the caller to start."""
        couriers = self._links.couriers(self.desk, self.outbox)
        return self._switchboard.connect([*self._feeds(), *self._calls_from_cad(), *couriers])

    def _add_board(self) -> None:
        add, settings = self.desk.add, self.settings
        self.roster_book = add(RosterBook(self.profile.built(Affiliations)))
        streets = load_streets(settings.streets) if settings.streets else ()
        self.language = Language(self.profile, self.roster_book, streets)
        self.board = board = add(Board(self.roster_book, self.statuses))
        self.alerts = add(Alerts(board))  # distress reacts before anything else
        self.worth_a_listen = add(WorthAListen())
        self.radio_learner = add(RadioLearner())
        self.call_offs = add(CallOffs(self.procedures.mayday, self.alerts, board))
        self.cards = add(Cards(board))
        self.roll_calls = add(RollCalls(self.alerts, board, self.cards))
        self._posting_rules = add(PostingRules(board, self.cards))
        self.modes = add(Modes(self.formats))
        report = self.formats.equipment_report
        self.outages = add(Outages(board, self.roster_book, report, settings.time_zone))
        response = self.procedures.response
        self.run_cards = add(
            RunCardBook(board, self.roster_book, self.language, self.formats, response)
        )

    def _add_incidents(self) -> None:
        add, board = self.desk.add, self.board
        self.calls = calls = Calls(board, self.roster_book, self.formats)
        self.corrections = Corrections(board, calls)
        add(Adoption(board))
        add(Upgrades(board, self.formats))
        self.questions = questions = add(Questions(board, calls, self.corrections))
        self._dispatches = add(SpokenDispatches(calls, questions))
        add(Asking(board, calls, questions, self.procedures.response))
        self.paged_stations = add(PagedStations(self.formats.paging))

    def _add_positions(self) -> None:
        add, wired = self.desk.add, self.settings.radio.channels
        self.positions = positions = add(Positions())
        self.routing = add(Routing(positions, self.board, self.roster_book, wired))
        self.editing = add(Editing())
        self.room = add(Room(positions, self.routing, self.board))
        self.presence = self.add_worker(Presence(self.desk, positions))

    def _add_announcements(self) -> None:
        add, board, alerts, modes = self.desk.add, self.board, self.alerts, self.modes
        air, zone = self.settings.air, self.settings.time_zone
        self.speaker = speaker = self.profile.built(Speaker)
        self.queue = queue = add(Queue(self.formats))
        self.pronunciations = names = add(Pronunciations())
        self.particulars = told = add(Particulars(board))
        lookup = BoardLookup(
            self.formats, board, self.roster_book, alerts, modes, self.outages, told, self.run_cards
        )
        self.drafter = drafter = add(
            Drafter(queue, lookup, speaker, names, self.routing, zone, air.dispatcher)
        )
        add(Triggers(drafter, queue, board, alerts, modes))
        add(Sequels(self.procedures.when_heard, drafter, queue, board, self.run_cards))
        self.schedule = add(Schedule(queue, drafter, self.outages, zone))
        self.holds = add(Holds(queue, alerts, modes))
        self.queue_view = add(QueueView(queue, drafter, self.holds))

    def _add_procedures(self) -> None:
        add, profile, board, modes = self.desk.add, self.profile, self.board, self.modes
        procedures, self.cad_commands = self.procedures, profile.built(load_commands)
        if faults := profile.built(unknown_names, procedures, self.formats):
            raise GrammarError(faults[0])  # now, and not when a MAYDAY needs its checklist
        roster_book = self.roster_book
        conditions = Conditions(procedures, self.formats, board, roster_book, modes)
        self.conditions = conditions
        add(Checklists(procedures, self.cad_commands, self.alerts, board, conditions))
        choices = profile.built(load_dispositions, procedures)
        self.dispositions = add(Dispositions(choices, board, conditions))
        self.incident_checklists = add(
            IncidentChecklists(procedures, self.cad_commands, board, conditions)
        )
        hospitals = profile.built(hospitals_of)
        self.hospitals = add(Hospitals(procedures.diversion, hospitals, self.queue))

    def _add_timers(self) -> None:
        add, procedures, board = self.desk.add, self.procedures, self.board
        conditions, roster_book, run_cards = self.conditions, self.roster_book, self.run_cards
        queue, drafter, rules = self.queue, self.drafter, procedures.response
        starts = add(TimerStarts(self.statuses))
        self.switches = switches = add(Switches(procedures, board, roster_book))
        answers = Answers(rules, roster_book, run_cards, starts)
        self.checks = checks = add(
            Checks(procedures.unanswered, board, self.alerts, conditions, answers, queue, drafter)
        )
        cases = procedures.timers.get("response", ())
        response = ResponseTimers(
            cases, rules, board, starts, conditions, roster_book, switches, run_cards
        )
        timers = Timers(procedures, board, starts, switches, self.modes, conditions, checks)
        sources: list[TimerSource] = [response, timers, checks, DiversionPrompts(self.hospitals)]
        if late := procedures.late_responders:
            sources.append(LateResponses(late, board, self.particulars, response))
        self.prompts = add(Prompts(sources, checks, drafter, queue))

    def _add_traffic(self, recogniser: AnyRecogniser) -> None:
        desk, clips, radio = self.desk, self.clips, self.settings.radio
        self.inbox = inbox = Inbox()
        copies = desk.add(Copies(inbox))  # ahead of the inbox, which forgets a clip that is heard
        desk.add(inbox)
        desk.add(CorrectedWords())
        self.own_voice = desk.add(
            OwnVoice(self.queue, self.speaker, self.language, self.settings.air.key_up_seconds)
        )
        self.names = Names(radio, desk.add(Labels()), self.language)
        recorders = desk.add(RecorderClocks(desk.alarms))
        self.intake = Intake(desk, clips, self.names, self.paged_stations, recorders)
        self.recogniser, threads = self._with_cluster(recogniser)
        reader = Reader(
            desk,
            self.language,
            self.board,
            self.names,
            copies,
            self.own_voice,
            self.conditions,
            self.paged_stations,
        )
        self.pipeline = self.add_worker(
            Pipeline(desk, clips, self.recogniser, threads, reader, inbox, copies)
        )
        self.recogniser_watch = self.add_worker(RecogniserWatch(desk, self.pipeline, inbox))
        self.self_test = self.add_worker(SelfTest(desk, self.pipeline))
        if days := radio.keep_audio_days:
            self.add_worker(Retention(desk, clips, days, self.alerts, self.cards, inbox))

    def _with_cluster(self, local: AnyRecogniser) -> tuple[AnyRecogniser, int]:
        """The recogniser to use, and how many threads can keep it busy."""
        self.workforce: Workforce | None = None
        if not self.settings.cluster.nats:
            return local, local.workers
        from assistant.cluster import recogniser, workforce  # these need the cluster extra

        self.workforce = workforce.Workforce(self.settings.cluster)
        shared = recogniser.ClusterRecogniser(self.workforce, local)
        self.add_worker(recogniser.WorkerWatch(self.desk, shared))
        return shared, recogniser.THREADS_FOR_A_CLUSTER

    def _add_feeds(self) -> None:
        desk, run, radio = self.desk, self.add_worker, self.settings.radio
        habits = desk.add(Habits())
        self.monitor = run(Monitor(desk, self.accounts, habits, radio.upload_silence_seconds))
        self.lines = run(Lines(desk, self.intake, self.pipeline))
        self._progress, self._crashes = desk.add(FolderProgress()), Crashes(self.settings.data)

    def _feeds(self) -> Iterator[Plug]:
        radio, monitor, lines = self.settings.radio, self.monitor, self.lines
        for live in connections(radio):
            reader = partial(FeedReader, live, monitor, lines)
            yield Plug(live.name, live.settings, reader, partial(monitor.forget, live.name))
        shared = (self.settings.time_zone, self._progress, self._crashes, monitor, self.intake)
        for folder in radio.folders:
            watcher = partial(FolderReader, folder, *shared, lines)
            yield Plug(folder.name, folder, watcher, partial(monitor.forget, folder.name))

    def _add_play_out(self) -> None:
        desk, run, clips, air = self.desk, self.add_worker, self.clips, self.settings.air
        stock = mayday_lines(self.formats, self.speaker)
        self.renderer = run(Renderer(desk, clips, self.queue, synthesiser_for(air.voice), stock))
        shared_log = self.settings.cluster.database is not None
        self.player = run(Player(desk, clips, self.queue, self.holds, air, shared_log))
        self.player.watch(self.lines.busy_channels)

    def _configure_play_out(self) -> None:
        self.player.configure(self.settings.air)

    def _add_links(self) -> None:
        """The parts are there even with no link, so that what is undelivered stays in sight."""
        add, board = self.desk.add, self.board
        self.cad_calls = add(CadCalls(board, self.calls))
        self._crews = add(CrewStatuses(board, self.cad_calls))
        self.outbox = outbox = add(Outbox({}))
        wording = self._alert_wording()
        self._notifier = add(Notifier(self.settings.notify, self.alerts, outbox, wording))
        self.commands = commands = add(Commands(board, self.roster_book, self.cad_commands))
        self._cad_updates = add(CadUpdates([], True, board, outbox, commands, self.statuses))

    def _alert_wording(self) -> AlertWording:
        return AlertWording(self.board, self.settings.time_zone, self.settings.server.public_url)

    def _configured_links(self) -> Links:
        def call_of(incident: int) -> str | None:
            with self.desk.locked():
                return self.cad_calls.id_of(incident)

        notify, cad = self.settings.notify, self.settings.cad
        return Links(notify, cad, self.statuses, self.language.find_unit, call_of)

    def _add_pages(self) -> None:
        reader, seen = self.profile.built(PageReader), self.desk.add(PagesSeen())
        self.pages = PageIntake(self.desk, reader, seen, self.calls, self.language)

    def _calls_from_cad(self) -> Iterator[Plug]:
        desk, pages, cad, api = self.desk, self.pages, self.settings.cad, self._links.resgrid

        def plug(alarm: str, settings: object, make: Callable[[], Worker]) -> Plug:
            return Plug(f"calls:{alarm}", settings, make, partial(desk.alarm, alarm, None))

        if folder := cad.pages.folder:
            yield plug("link:page-folder", folder, partial(PageFolder, desk, pages, folder))
        if mailbox := cad.pages.mailbox:
            yield plug("link:mailbox", mailbox, partial(Mailbox, desk, pages, mailbox))
        if smtp := cad.pages.smtp:
            yield plug("link:smtp", smtp, partial(SmtpListener, desk, pages, smtp))
        if api and cad.resgrid and cad.resgrid.read_calls:
            given = (api, cad.resgrid, self.statuses, self.language.find_unit)
            reader = partial(ResgridReader, desk, self.cad_calls, self._crews, *given)
            yield plug("link:resgrid-calls", cad.resgrid, reader)

    def _add_work(self) -> None:
        add, board, cards, queue = self.desk.add, self.board, self.cards, self.queue
        positions, routing = self.positions, self.routing
        self.requests = requests = add(Requests(board))
        self.cad_work = add(CadWork(board, self.commands, self.cad_commands, self.outbox, routing))
        items = Items(board, cards, queue, self.prompts, self.questions, requests, positions)
        self.worklist = add(Worklist(items, routing, self.editing))
        self.undo = add(Undo(board, cards, requests, positions, routing))
        self.still_open = StillOpen(items, self.worklist, self.cad_work, self.alerts, routing)
        add(Scenes(self.alerts, queue, lambda text: self.language.interpreter.place_in(text)))

    def _add_upkeep(self) -> None:
        desk = self.desk
        desk.add(SettingsChanges())
        self.tally = desk.add(Tally(self.settings.time_zone))
        self.response_times = desk.add(ResponseTimes(self.settings.time_zone))
        self.latency = desk.add(Latency())
        self.add_worker(Ticker(desk))
        self.disk_watch = self.add_worker(DiskWatch(desk, self.clips))
        self.lock_watch: LockWatch | None = None
        if self.settings.cluster.database:
            from assistant.cluster.lease import Lease  # needs the cluster extra

            self.lock_watch = self.add_worker(LockWatch(desk, Lease(desk.log.engine)))
