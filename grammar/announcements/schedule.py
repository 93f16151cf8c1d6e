"""When reports and notices fall due. Times are the centre's, and every instant returned is UTC."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from heapq import merge
from itertools import count, groupby, islice, takewhile

from grammar.announcements.model import WEEKDAYS, EquipmentReport, Repeats
from grammar.announcements.values import Value
from grammar.errors import GrammarError


@dataclass(frozen=True)
class Outage:
    unit: str
    since: datetime
    long_term: bool = False
    extensions: int = 0


def daily(times: Iterable[time], after: datetime, zone: tzinfo) -> Iterator[datetime]:
    """Without end. A time that the clocks skip comes an hour late; one they repeat comes once."""
    times = list(times)
    first = after.astimezone(zone).date()
    for days in count() if times else ():
        day = first + timedelta(days)
        slots = sorted({_instant(day, clock, zone) for clock in times})
        yield from (slot for slot in slots if slot > after)


def notice_slots(
    rule: Repeats, values: Mapping[str, Value], entered: datetime, zone: tzinfo
) -> Iterator[datetime]:
    """Every airing of a notice, in order. It may have no end."""
    entered = entered.astimezone(UTC)
    local = entered.astimezone(zone)
    start = entered
    if rule.enter_by and local.time() > rule.enter_by:
        start = _instant(local.date() + timedelta(1), time(), zone)
    sources = [iter([entered] if rule.at_once else []), daily(rule.at, start, zone)]
    if rule.every_hours:
        sources.append(entered + timedelta(hours=rule.every_hours * n) for n in count(1))
    if rule.first_full_week:
        sources.append(_monthly(values, entered, zone))
    slots: Iterator[datetime] = (slot for slot, _ in groupby(merge(*sources)))
    slots = takewhile(lambda slot: not is_over(values, slot, zone), slots)
    if rule.days:
        slots = _first_days(slots, _days(rule.days, values), zone)
    return islice(slots, 1 if values.get("once") else rule.count)


def is_over(values: Mapping[str, Value], at: datetime, zone: tzinfo) -> bool:
    """A funeral is not announced once its service has begun."""
    service = values.get("service")
    return isinstance(service, datetime) and at > service.replace(tzinfo=zone)


def report_units(
    rules: EquipmentReport, outages: Iterable[Outage], slot: datetime, zone: tzinfo
) -> list[str]:
    """The units that the report at `slot` names."""
    return [outage.unit for outage in outages if _is_listed(rules, outage, slot, zone)]


def listed_until(rules: EquipmentReport, outage: Outage) -> datetime | None:
    if rules.drop_after_days is None or (outage.extensions and rules.extension_hours is None):
        return None
    extra = timedelta(hours=outage.extensions * (rules.extension_hours or 0))
    return outage.since + timedelta(rules.drop_after_days) + extra


def is_long_term(rules: EquipmentReport, outage: Outage, at: datetime) -> bool:
    after = rules.long_term_after_days
    return after is not None and (outage.long_term or at - outage.since > timedelta(after))


def _is_listed(rules: EquipmentReport, outage: Outage, slot: datetime, zone: tzinfo) -> bool:
    if (until := listed_until(rules, outage)) and slot > until:
        return False
    weekday = WEEKDAYS[slot.astimezone(zone).weekday()]
    return not is_long_term(rules, outage, slot) or rules.long_term_on in (None, weekday)


def _instant(day: date, clock: time, zone: tzinfo) -> datetime:
    return datetime.combine(day, clock, zone).astimezone(UTC)


def _days(most: int, values: Mapping[str, Value]) -> int:
    asked = values.get("days", most)
    if not isinstance(asked, int) or asked > most:
        raise GrammarError(f"days: this notice may run for at most {most}")
    return asked


def _first_days(slots: Iterator[datetime], days: int, zone: tzinfo) -> Iterator[datetime]:
    for _, of_day in islice(groupby(slots, lambda slot: slot.astimezone(zone).date()), days):
        yield from of_day


def _monthly(values: Mapping[str, Value], after: datetime, zone: tzinfo) -> Iterator[datetime]:
    """In the month's first week that runs whole from Sunday to Saturday."""
    weekday, clock = values.get("weekday"), values.get("time")
    if not isinstance(weekday, str) or not isinstance(clock, time):
        raise GrammarError("a monthly notice needs its weekday and time")
    days_past_sunday = (WEEKDAYS.index(weekday) + 1) % 7
    for slot in daily([clock], after, zone):
        day = slot.astimezone(zone).date()
        if WEEKDAYS[day.weekday()] == weekday and 1 <= day.day - days_past_sunday <= 7:
            yield slot
