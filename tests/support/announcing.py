"""A centre on a fake clock, worked as a dispatcher works the announcement queue."""

from contextlib import contextmanager

from assistant.access.identity import Role
from assistant.announcements.facts import AnnouncementRendered
from assistant.board.facts import IncidentDetails
from assistant.transmissions.facts import Heard
from grammar.events import Event, Status
from tests.support.centres import FakeClock, centre_in
from tts.tones import beeps

HOUSE_FIRE = {"call_type": "FDWL", "box": "29-1", "address": "135 N. Main St"}
FUNERAL = {
    "company": "Example Fire Company",
    "title": "Past Chief",
    "name": "Alex Sample",
    "died": "2026-03-01",
    "viewing": "2026-03-06T18:00",
    "viewing_place": "Example Funeral Home",
    "service": "2026-03-07T10:00",
    "interment_place": "St. Mary's Cemetery",
}


class Shift:
    def __init__(self, centre, clock):
        self.centre, self.clock, self.desk = centre, clock, centre.desk
        self.queue = self.centre.queue
        self.drafter = self.centre.drafter
        self.schedule = self.centre.schedule
        self.player = centre.player

    def do(self, decide, actor="pat"):
        entries = self.desk.do(actor, decide)
        return entries[-1].id if entries else None

    def view(self, item):
        return self.centre.queue_view.of(self.queue.find(item))

    def waiting(self, kind=None):
        return [self.view(i.id) for i in self.queue.waiting() if kind in (None, i.kind)]

    def only(self, kind):
        [item] = self.waiting(kind)
        return item

    def open(self, *units, announced=True, **details):
        details = IncidentDetails(**HOUSE_FIRE | details)
        return self.do(lambda _: self.centre.board.open_incident(details, units, announced))

    def post(self, unit, status):
        return self.do(lambda now: self.centre.board.post(unit, Status(status), now))

    def hear(self, kind, unit=None, action="note", **details):
        event = Event(type=kind, unit=unit, confidence=0.9, action=action, details=details)
        heard = Heard(
            channel="Fire", spoken_at=self.clock(), text=kind, events=[event], speaker=unit
        )
        return self.do(lambda _: [heard])

    def ask(self, kind, **data):
        return self.do(lambda now: self.drafter.ask(kind, now, data))

    def approve(self, item, role=Role.DISPATCHER, **options):
        revision = self.queue.find(item).revision
        self.do(lambda _: self.queue.approve(item, revision, role, **options))

    def give_audio(self, item):
        """A beep in place of the voice, for the tests that are about when it plays."""
        clip = self.centre.clips.save(beeps([1000], 0.2, 1, 8000).to_wav(), self.clock())
        self.desk.record(self.queue.find(item).fact(AnnouncementRendered, clip=clip, seconds=0.2))

    def ready(self, item, **options):
        self.give_audio(item)
        self.approve(item, **options)
        return item

    def air(self, item):
        self.ready(item, role=Role.SUPERVISOR)
        self.player.step()
        self.play_in_console(item)

    def play_in_console(self, item):
        self.do(lambda _: self.queue.claim(item))
        self.do(lambda _: self.queue.finish(item, "pat"))

    def wait(self, **span):
        self.clock.advance(**span)
        self.desk.tick()


@contextmanager
def shift_in(folder, clock=None, **settings):
    clock = clock or FakeClock()
    settings.setdefault("air", {"dispatcher": "691"})
    with centre_in(folder, clock, **settings) as centre:
        yield Shift(centre, clock)
        faults = [a for a in centre.desk.views()["alarms"] if a.key.startswith("part:")]
        assert not faults
