"""One shift: a seed chooses each thing that happens, and the judge looks after every one."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from random import Random

import numpy as np

from asr.audio import SAMPLE_RATE
from asr.feeds.call import Call, Turn
from asr.recognition import Recognition
from assistant.access.identity import Role
from assistant.alerts.facts import DistressReport
from assistant.announcements.facts import AnnouncementRendered
from assistant.announcements.model import State
from assistant.board.facts import IncidentDetails, RosterSet
from assistant.errors import DeskError
from assistant.log.facts import Entry, Fact
from assistant.traffic.intake import Source
from assistant.traffic.recorder_clocks import FAR_SECONDS
from benchmarks.shifts import world
from benchmarks.shifts.rules import Judge, hold
from benchmarks.shifts.server import Clock, Disk, Server
from benchmarks.shifts.world import RADIOS, SCENE_OF, SCENES, Said, Scene
from grammar.errors import GrammarError
from grammar.events import EventType, Status

BEGINS = datetime(2026, 3, 3, 23, 55, tzinfo=UTC)
"""Five minutes before Bucks County's evening equipment report."""
KEYED = timedelta(seconds=1)
AUDIO = np.zeros(SAMPLE_RATE, np.float32)
DISPATCHERS = ("pat", "sam")
LAST_ENTRIES_TOLD = 8
UNTOLD = timedelta(seconds=FAR_SECONDS + 5)
"""A call that is late by just as much as its recorder is fast looks like one on time from a clock
that has been put right. Nothing can tell them apart, so such a call is made later still."""

Move = Callable[["Shift"], None]
MOVES: dict[Move, int] = {}


def move(weight: int) -> Callable[[Move], Move]:
    def register(method: Move) -> Move:
        MOVES[method] = weight
        return method

    return register


class Shift:
    def __init__(self, disk: Disk, seed: int) -> None:
        self.random = random = Random(seed)
        self.story: list[str] = []
        profile = random.choice(("bucks", "bucks", "centre"))
        # None is a recorder on the server's own machine, whose clock is set with it.
        self._recorder_ahead = random.choice((0, 0, None, -90, 30, 3600))
        self.story.append(f"{profile}; the recorder's clock is ahead by {self._recorder_ahead}")
        disk.wipe()
        self.clock = Clock(BEGINS)
        self.server = Server(disk, self.clock, profile)
        self.judge = Judge(self.server, only_command_ends_it=profile == "centre")
        self._scenes = random.sample(SCENES, random.choice((1, 2, 2, 3)))
        self._in_transit: list[Said] = []
        self._delivered: list[Said] = []
        self._start()
        self.server.desk.record(RosterSet(units=world.ROSTER))
        if profile == "bucks" and random.random() < 0.3:
            self._do(lambda now: self.centre.board.post("Engine 41", Status.OUT_OF_SERVICE, now))
            self._do(lambda _: self.centre.schedule.set_standing("equipment-report", True))

    def play(self, steps: int) -> None:
        """Some kinds of move are left out of each shift, so that the rest meet more often."""
        for scene in self._scenes:
            if self.random.random() < 0.7:
                self._enter(scene)
        weights = [weight * self.random.choice((0.2, 1, 1, 3)) for weight in MOVES.values()]
        for chosen in self.random.choices([*MOVES], weights, k=steps):
            self.clock.true += timedelta(seconds=self.random.choice((2, 5, 5, 10, 25)))
            chosen(self)
            self._settle()
        while self._in_transit:
            self._deliver(self._in_transit.pop())
            self._settle()
        self.server.disk.failing = False
        self._settle()
        twin = self.server.build().desk
        twin.replay(twin.log.entries())
        self._is_as_it_was({part.name: part.state for part in twin.parts}, self.server.states())

    # On the radio.

    @move(10)
    def status(self) -> None:
        unit = self._unit()
        status = self.random.choice([*world.STATUS_WORDS, Status.ON_LOCATION, Status.ON_LOCATION])
        said = self._said(f"{unit} {world.STATUS_WORDS[status]}", EventType.STATUS, unit)
        said.status = status
        self._transmit(said)

    @move(3)
    def take_command(self) -> None:
        scene = self.random.choice(self._scenes)
        text = f"{scene.units[0]} on location, establishing {scene.command}"
        self._transmit(self._said(text, EventType.COMMAND, scene.units[0]))

    @move(14)
    def cry(self) -> None:
        unit, (kind, words) = self._unit(), self.random.choice(world.CRIES)
        said = self._said(words.format(unit=unit), kind, unit)
        said.is_cry = True
        self._transmit(said)

    @move(9)
    def call_off(self) -> None:
        callers = [alert.unit for alert in self.centre.alerts.view() if alert.unit]
        whose = self.random.choice([*callers, *callers, self._unit()])
        unit, words = self.random.choice((whose, self._unit())), self.random.choice(world.CALL_OFFS)
        text = words.format(unit=unit, whose=whose, command=SCENE_OF[unit].command)
        said = self._said(text, EventType.MAYDAY_CLEARED, unit)
        said.whose = whose if "{whose}" in words else None
        if "{command}" in words:
            said.speaker = said.radio = None
        elif "{unit}" in words and unit == said.whose:
            said.text, said.whose = f"{unit}, cancel the mayday", None
        self._transmit(said)

    @move(7)
    def have_par(self) -> None:
        """One crew, or all those at a scene in turn."""
        unit = self._unit()
        for crew in self.random.choice(((unit,), SCENE_OF[unit].units)):
            self.clock.true += 2 * KEYED
            self._transmit(self._said(f"{crew} has PAR", EventType.PAR, crew))

    @move(2)
    def command_speaks_of_par(self) -> None:
        unit, words = self._unit(), self.random.choice(("initiate PAR", "PAR complete"))
        said = self._said(f"{SCENE_OF[unit].command} to county, {words}", EventType.NOTICE, unit)
        said.speaker = said.radio = None
        self._transmit(said)

    @move(7)
    def arrive_late(self) -> None:
        if self._in_transit:
            self._deliver(self._in_transit.pop(self.random.randrange(len(self._in_transit))))

    @move(3)
    def arrive_again(self) -> None:
        if self._delivered:
            said = self.random.choice(self._delivered[-3:])
            self._deliver(said, self.random.choice((said.scene.channel, "Patch")))

    # At the consoles. Either dispatcher may act on what the other has just changed.

    @move(2)
    def enter_incident(self) -> None:
        scene = self.random.choice(self._scenes)
        if not any(self.judge.scenes[call] is scene for call in self.centre.board.state.incidents):
            self._enter(scene)

    @move(1)
    def close_incident(self) -> None:
        call = self._any(self.judge.scenes)
        self._do(lambda _: self.centre.board.close_incident(call, "Done"))

    @move(9)
    def work_an_alert(self) -> None:
        alerts = self.centre.alerts
        alert = self._any([*alerts.state.open, *list(alerts.state.closed)[-1:]])
        if self.random.random() < 0.7:
            self._do(lambda _: alerts.acknowledge(alert))
        else:
            self._do(lambda _: alerts.close(alert))

    @move(4)
    def correct_an_alert(self) -> None:
        alerts, unit = self.centre.alerts, self.random.choice((self._unit(), None))
        alert = self._any(alerts.state.open)
        incident = self._any(self.centre.board.state.incidents) or None
        report = self._any(r.id for each in alerts.view() if each.id == alert for r in each.reports)
        by_hand = DistressReport(type="mayday", level="alert", channel="Console", unit=unit)
        is_over = self.random.random() < 0.5
        choices: list[Callable[[datetime], list[Fact]]] = [
            lambda _: alerts.amend(alert, unit, incident),
            lambda _: alerts.split(alert, report, unit),
            lambda now: alerts.raise_by_hand(by_hand, now),
            lambda _: self.centre.call_offs.answer(alert, is_over),
        ]
        self._do(self.random.choice(choices))

    @move(3)
    def work_a_par(self) -> None:
        calls, unit = self.centre.roll_calls, self._unit()
        alert, roll = self._any(self.centre.alerts.state.open), self._any(calls.state.open)
        incident = self._any(self.centre.board.state.incidents)
        if self.random.random() < 0.4:
            self._do(lambda now: calls.start(incident, now))
        elif self._do(lambda now: calls.answer(roll, unit, True, now)) or self._do(
            lambda _: self.centre.alerts.report_par(alert, unit, True)
        ):
            self.judge.answers[unit] = self.clock.true

    @move(7)
    def approve(self) -> None:
        queue = self.centre.queue
        if item := queue.state.open.get(self._any(queue.state.open)):
            revision = item.revision - (self.random.random() < 0.1)
            how = queue.approve if item.state == State.DRAFT else queue.retry
            self._do(lambda _: how(item.id, revision, Role.SUPERVISOR))

    @move(5)
    def work_the_air(self) -> None:
        queue = self.centre.queue
        live = (State.APPROVED, State.AIRING)
        item = self._any(each.id for each in queue.waiting() if each.state in live)
        if self.random.random() < 0.4:
            self._do(lambda _: queue.stop(item))
            self._do(lambda _: self.centre.drafter.sign(self.random.choice(("691", "204"))))
        else:
            self._do(lambda _: queue.finish(item, "pat"))

    @move(1)
    def type_what_cannot_be_stored(self) -> None:
        desk = self.server.desk
        before, odd = desk.last_id, DistressReport(type="mayday", level="alert", channel="Console")
        odd = odd.model_copy(update={"text": "cut in an emoji \ud83d"})
        self._do(lambda _: [odd])
        hold(2, desk.last_id == before, "a fact that cannot be stored was applied")

    # In the machine.

    @move(4)
    def wait(self) -> None:
        seconds = self.random.choice((15, 15, 70, 70, 400, 2400, 6 * 3600))
        self.clock.true += timedelta(seconds=seconds)
        self._tell(f"{seconds} s pass")
        self._settle()
        if not self.server.pager.is_down:
            self.judge.pages_are_out()

    @move(2)
    def set_the_clock(self) -> None:
        if self._recorder_ahead is None:  # nothing could say which time such a call is in
            while self._in_transit:
                self._deliver(self._in_transit.pop())
                self._settle()
            self._delivered.clear()
        self._settle()
        before, by = self._what_waits(), timedelta(hours=self.random.choice((-1, -1, 1, -26, 72)))
        self.clock.wrong_by += by
        self._tell(f"the clock is set by {by.total_seconds() / 3600:+.0f} h")
        self.server.desk.tick()
        hold(7, "clock" in self.server.desk.alarms.state.active, "the jump raised no alarm")
        hold(7, before <= self._what_waits(), f"{before - self._what_waits()} went with the jump")
        self.judge.seen["clock jumps"] += 1

    @move(4)
    def break_or_mend(self) -> None:
        server = self.server
        match self.random.choice(("disk", "disk", "pager", "part")):
            case "disk":
                server.disk.failing ^= True
                self.judge.seen["disk failures"] += server.disk.failing
            case "pager":
                server.pager.is_down ^= True
            case _:
                server.faulty.is_broken ^= True
        broken = (server.disk.failing, server.pager.is_down, server.faulty.is_broken)
        self._tell("disk failing: {}, pager down: {}, a part broken: {}".format(*broken))

    @move(2)
    def restart(self) -> None:
        server, is_killed = self.server, self.random.random() < 0.5
        self._tell("the power fails" if is_killed else "the service is restarted")
        loses = is_killed and not server.desk.is_saved
        if not is_killed:
            server.stop()
        before, last = server.states(), server.desk.last_id
        server.load()
        if loses:
            self.judge.lose_after(server.desk.last_id)
            self.judge.scenes = {c: s for c, s in self.judge.scenes.items() if c in self.judge.log}
        else:
            hold(1, server.desk.last_id == last, "entries were lost in a restart")
            self._is_as_it_was(server.states(), before)
        self.judge.seen["restarts"] += 1
        self._start()

    def _start(self) -> None:
        self.centre = self.server.centre
        self.server.desk.listen(self.judge.note)
        self.server.start()

    def _settle(self) -> None:
        """What the workers would do before anything else happens."""
        desk, queue = self.server.desk, self.centre.queue
        desk.tick()
        if not desk.is_saved:
            desk.save()
        self.judge.after_a_step()
        for item in queue.waiting():
            if item.state == State.APPROVED and not item.clip:
                desk.record(item.fact(AnnouncementRendered, clip="voice", seconds=20))
        if self.centre.player.step():
            self.judge.after_a_step()
            for item in queue.waiting():
                if item.state == State.AIRING and not item.claimed_by:
                    desk.record(*queue.claim(item.id), actor="pat")
        while self.server.courier.step():
            pass

    def _enter(self, scene: Scene) -> None:
        details = IncidentDetails(call_type="Fire", address=f"14 {scene.street}")
        units = scene.units[: self.random.choice((1, 3, 3))]
        announced = self.random.random() < 0.7
        for entry in self._do(lambda _: self.centre.board.open_incident(details, units, announced)):
            self.judge.scenes[entry.id] = scene

    def _said(self, text: str, kind: str, unit: str) -> Said:
        at, ahead = self.clock.true - KEYED, self._recorder_ahead
        stamp = at + (self.clock.wrong_by if ahead is None else timedelta(seconds=ahead))
        radio = self.random.choice((None, None, *RADIOS[unit]))
        return Said(text, kind, SCENE_OF[unit], unit, radio, at, stamp)

    def _transmit(self, said: Said) -> None:
        if self._delivered and self.random.random() < 0.2:  # an unheard clock cannot be judged
            self._in_transit.append(said)
            self._tell(f"{said.text!r} is spoken and delayed")
        else:
            self._deliver(said)

    def _deliver(self, said: Said, channel: str | None = None) -> None:
        centre, judge, channel = self.centre, self.judge, channel or said.scene.channel
        is_far_ahead = said.stamp - said.at - self.clock.wrong_by > UNTOLD
        if is_far_ahead and abs(self.clock() - said.stamp) <= UNTOLD:
            self.clock.true += 2 * UNTOLD
        late = self.clock.true - said.at - KEYED
        self._tell(f"{channel}, radio {said.radio}, {late} late: {said.text or said.kind!r}")
        before = {
            each.id: each.model_copy(update={"reports": [*each.reports]})
            for each in centre.alerts.view()
        }
        last, turn = centre.desk.last_id, Turn(radio_id=said.radio)
        call = Call(started_at=said.stamp, turns=(turn,), emergency=said.kind == world.BUTTON)
        centre.intake.take_transmission(AUDIO, call, Source(channel, "recorder"))
        said.arrivals.append(self.clock.true)
        self._delivered.append(said)
        (clip,) = centre.inbox.state.waiting.values()
        judge.said[clip.clip] = said
        centre.pipeline.record(clip, Recognition.typed(said.text))
        if said.is_cry:
            judge.cry_was_heard(said, clip.clip, before, last)
        elif said.kind == EventType.PAR and said.speaker:
            judge.answers[said.speaker] = max(said.at, judge.answers.get(said.speaker, said.at))
        elif said.kind == EventType.MAYDAY_CLEARED and len(said.arrivals) == 1:
            judge.call_off_was_heard(said, before)
        elif said.status and not late:
            judge.status_was_heard(said)
        judge.after_a_step()

    def _do(self, decide: Callable[[datetime], Iterable[Fact]]) -> list[Entry]:
        """A refusal is as good an outcome as any."""
        entries: list[Entry] = []
        with suppress(DeskError, GrammarError):
            entries = self.server.desk.do(self.random.choice(DISPATCHERS), decide)
        for entry in entries:
            told = entry.fact.model_dump(mode="json", exclude_defaults=True)
            self._tell(f"{entry.actor}: {entry.kind} {entry.id} {told}")
        return entries

    def _what_waits(self) -> set[int]:
        centre = self.centre
        unscheduled = (item.id for item in centre.queue.waiting() if not item.cause.slot)
        return {
            *centre.alerts.state.open,
            *centre.roll_calls.state.open,
            *centre.cards.state.waiting,
            *centre.board.state.incidents,
            *centre.outbox.state.open,
            *unscheduled,
        }

    def _is_as_it_was(self, replayed: dict[str, object], live: dict[str, object]) -> None:
        differing = [name for name in live if replayed[name] != live[name]]
        hold(2, not differing, f"the log gives another state for {differing}")

    def _unit(self) -> str:
        return self.random.choice(self.random.choice(self._scenes).units)

    def _any(self, numbers: Iterable[int]) -> int:
        return self.random.choice([*numbers] or [0])

    def last_entries(self) -> list[str]:
        entries = list(self.judge.log.values())[-LAST_ENTRIES_TOLD:]
        dumps = (entry.fact.model_dump_json(exclude_defaults=True) for entry in entries)
        return [f"{e.id} {e.kind} {dump[:300]}" for e, dump in zip(entries, dumps, strict=True)]

    def _tell(self, line: str) -> None:
        self.story.append(f"{self.clock.true - BEGINS}  {line}")
