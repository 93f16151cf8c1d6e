"""The sections of the live stream, as the OpenAPI document describes them."""

from pydantic import BaseModel

from assistant.alerts.alerts import Alert
from assistant.alerts.listening import QuietCall
from assistant.alerts.par import Roll
from assistant.announcements.schedule import ScheduleView
from assistant.announcements.views import AnnouncementsView
from assistant.board.cards import CardView
from assistant.board.outages import OutageView
from assistant.board.views import IncidentView, PostingView, UnitView
from assistant.desk.alarms import Alarm
from assistant.desk.changes import LastChange
from assistant.feeds.health import FeedView
from assistant.hospitals.board import HospitalsView
from assistant.incidents.questions import Question
from assistant.links.cad.commands import CommandsView
from assistant.links.outbox.outbox import DeliveriesView
from assistant.modes import ModeView
from assistant.positions.views import RoomView
from assistant.procedures.checklists import ChecklistView
from assistant.procedures.incident_checklists import IncidentChecklistView
from assistant.timers.views import TimersView
from assistant.traffic.inbox import Backlog
from assistant.work.cad import CommandView
from assistant.work.requests import Request
from assistant.work.scenes import SceneView
from assistant.work.undo import UndoView
from assistant.work.worklist import WorkView


class DemoView(BaseModel):
    """The banner of a demo or a replay."""

    title: str = "Demo"
    radio: str = "Simulated radio"
    step: int
    steps: int
    caption: str
    finished: bool


class Sections(BaseModel):
    """Each is named after the part or worker whose view it is. Those with a default are left out
    where the center has no such thing."""

    alarms: list[Alarm]
    alert_scenes: dict[int, SceneView]
    alerts: list[Alert]
    announcements: AnnouncementsView
    backlog: Backlog
    cad_commands: CommandsView
    cad_worklist: list[CommandView]
    cards: list[CardView]
    checklists: dict[int, ChecklistView]
    corrections: dict[int, str]
    deliveries: DeliveriesView | None = None
    demo: DemoView | None = None
    editing: dict[int, str]
    feeds: list[FeedView]
    hazards: dict[int, str]
    hospitals: HospitalsView
    incident_checklists: list[IncidentChecklistView]
    incidents: list[IncidentView]
    modes: list[ModeView]
    outages: list[OutageView]
    positions: RoomView
    postings: list[PostingView]
    pronunciations: dict[str, str]
    questions: list[Question]
    requests: list[Request]
    roll_calls: list[Roll]
    schedule: ScheduleView
    settings: LastChange
    timers: TimersView
    undo: dict[str, UndoView]
    units: list[UnitView]
    work: WorkView
    worth_a_listen: list[QuietCall]
