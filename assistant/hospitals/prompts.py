"""What the hospital board needs from the dispatcher."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from assistant.hospitals.board import OPEN, Hospitals, HospitalStatusSet, Named, Standing, after
from assistant.timers.running import RunningTimer, span
from grammar.procedures.hospitals import key_of
from grammar.procedures.timers import Instruction, Timer


@dataclass(frozen=True)
class DiversionPrompts:
    hospitals: Hospitals

    def running(self) -> Iterator[RunningTimer]:
        state = self.hospitals.state
        for unit, named in state.bound_for.items():
            for standing in self.hospitals.like(named.hospital):
                yield self._warning(unit, named, standing)
        yield from map(self._heard, state.heard.values())
        for standing in state.standing.values():
            status = self.hospitals.rules.statuses.get(standing.status)
            if status and status.do:
                key = f"begins:{standing.id}:{standing.status}"
                yield self._prompt(key, standing.since, self._is(standing), status.do)
        timed = [each for each in state.standing.values() if self.hospitals.is_timed(each)]
        for standing in timed:
            yield from self._limits(standing)
        yield from self._too_many(timed)

    def _warning(self, unit: str, named: Named, standing: Standing) -> RunningTimer:
        rules = self.hospitals.rules
        said = rules.statuses[standing.status].said
        told = Instruction(do="Tell the crew. They decide where to go.", announce=(rules.announce,))
        bound = "is" if key_of(named.hospital) == key_of(standing.hospital) else "may be"
        return RunningTimer(
            "diverted",
            f"diverted:{unit}:{named.id}:{standing.id}:{standing.status}",
            Timer.once(told, source=rules.source),
            max(named.at, standing.since),
            f"{unit} {bound} bound for {standing.hospital}, which is {said}",
            units=(unit,),
            channel=named.channel,
            transmission=named.transmission,
            fields={
                "unit": unit,
                "hospital": standing.hospital,
                "diversion": said,
                "details": standing.note,
            },
            done_label="Told",
            urgent=True,
        )

    def _heard(self, named: Named) -> RunningTimer:
        """Only the hospital can declare it, and a crew may have it wrong."""
        title = f"Heard: {self._is(named)}"
        prompt = self._prompt(f"heard:{named.id}:{named.hospital}", named.at, title, "Is that so?")
        return replace(
            prompt,
            channel=named.channel,
            transmission=named.transmission,
            done_label="Put it on the board",
            on_done=(HospitalStatusSet(hospital=named.hospital, status=named.status),),
        )

    def _limits(self, standing: Standing) -> Iterator[RunningTimer]:
        rules, since = self.hospitals.rules, standing.since
        renew_by = after(standing.renewed_at, rules.period_minutes)
        reopen_by = after(since, rules.longest_minutes)
        for due, do in (
            (renew_by, "Ask whether it renews or reopens."),
            (reopen_by, rules.past_longest),
        ):
            if due and (due is reopen_by or reopen_by is None or due < reopen_by):
                title = f"{self._is(standing)} after {span(due - since)}"
                key = f"limit:{standing.id}:{(due - since).total_seconds()}"
                yield _reopening(self._prompt(key, due, title, do), [standing])
        open_until = self.hospitals.state.open_until.get(key_of(standing.hospital))
        if open_until and since < open_until:
            left = span(timedelta(minutes=max((open_until - since) // timedelta(minutes=1), 1)))
            do = f"After its last diversion it had to stay open for {left} more."
            prompt = self._prompt(
                f"rest:{standing.id}", since, f"{self._is(standing)} too soon", do
            )
            yield _reopening(prompt, [standing])

    def _too_many(self, timed: list[Standing]) -> Iterator[RunningTimer]:
        """Each is keyed to its newest diversion, so that one more prompts again."""
        cancelled_by = self.hospitals.state.cancelled_by
        groups = [(f"{cancelled_by} cancels every diversion", timed)] if cancelled_by else []
        for cluster, names in self.hospitals.rules.clusters.items():
            within = [each for each in timed if key_of(each.hospital) in map(key_of, names)]
            if 2 * len(within) > len(names):
                groups.append((f"Over half of {cluster} is diverting", within))
        for title, group in groups:
            if newest := max(group, key=lambda each: each.id, default=None):
                do = f"Tell them to reopen: {', '.join(each.hospital for each in group)}."
                yield _reopening(
                    self._prompt(f"{title}:{newest.id}", newest.since, title, do), group
                )

    def _is(self, each: Standing | Named) -> str:
        status = self.hospitals.rules.statuses.get(each.status)
        return f"{each.hospital} is {status.said if status else OPEN}"

    def _prompt(self, key: str, due: datetime, title: str, do: str) -> RunningTimer:
        case = Timer.once(Instruction(do=do), source=self.hospitals.rules.source)
        return RunningTimer("diversion", f"diversion:{key}", case, due, title)


def _reopening(prompt: RunningTimer, group: Iterable[Standing]) -> RunningTimer:
    facts = tuple(HospitalStatusSet(hospital=each.hospital, status=OPEN) for each in group)
    return replace(prompt, done_label="Reopened", on_done=facts)
