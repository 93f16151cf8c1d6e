"""A centre's figures for Prometheus, read when it asks. They hold no unit and no words."""

from collections.abc import Iterator
from itertools import accumulate

from prometheus_client.core import CounterMetricFamily as Counter
from prometheus_client.core import GaugeMetricFamily as Gauge
from prometheus_client.core import HistogramMetricFamily as Histogram
from prometheus_client.core import Metric
from prometheus_client.registry import Collector

from assistant.centre import Centre
from assistant.reports.latency import BOUNDS_SECONDS
from assistant.transmissions.levels import LEVELS


class CentreMetrics(Collector):
    def __init__(self, centre: Centre) -> None:
        self._centre = centre
        self._desk = centre.desk

    def collect(self) -> list[Metric]:
        with self._desk.locked():
            logged = [
                self._latency(),
                *self._backlog(),
                *self._corrections(),
                *self._hearing(),
                *self._alarms(),
            ]
        return [*logged, self._feeds(), self._self_test(), *self._cluster()]

    def _self_test(self) -> Metric:
        passed = self._centre.self_test.passed_at
        return Gauge(
            "watchdesk_self_test_passed_timestamp_seconds",
            "When the daily test MAYDAY was last heard; 0 before the first.",
            passed.timestamp() if passed else 0,
        )

    def _latency(self) -> Metric:
        state = self._centre.latency.state
        bounds = [*(str(float(bound)) for bound in BOUNDS_SECONDS), "+Inf"]
        return Histogram(
            "watchdesk_latency_seconds",
            "From the end of speech to the board.",
            buckets=list(zip(bounds, accumulate(state.counts), strict=True)),
            sum_value=state.seconds,
        )

    def _backlog(self) -> Iterator[Metric]:
        backlog = self._centre.inbox.view()
        age = (self._desk.now() - backlog.since).total_seconds() if backlog.since else 0
        yield Gauge("watchdesk_backlog_clips", "Clips not yet recognized.", backlog.waiting)
        yield Gauge("watchdesk_backlog_age_seconds", "How long the oldest has waited.", age)
        yield Gauge(
            "watchdesk_set_aside_clips", "Clips that a person must hear.", backlog.set_aside_count
        )

    def _corrections(self) -> Iterator[Metric]:
        total = self._centre.tally.state.total
        yield Counter(
            "watchdesk_sure_statuses",
            "Statuses posted with no keystroke, or judged by a person in suggest-only mode.",
            total.posted + total.suggested,
        )
        yield Counter(
            "watchdesk_sure_statuses_corrected",
            "Of those, the ones that a person undid, corrected or dismissed.",
            total.posted_undone + total.suggested_wrong,
        )
        cards = Counter("watchdesk_cards", "Doubtful statuses, by outcome.", labels=["outcome"])
        for outcome in ("accepted", "corrected", "dismissed"):
            cards.add_metric([outcome], getattr(total, outcome))
        yield cards

    def _hearing(self) -> Iterator[Metric]:
        total = self._centre.tally.state.total
        calls = Counter("watchdesk_distress_calls", "Heard on the radio.", labels=["level"])
        for level in LEVELS.values():
            calls.add_metric([level], getattr(total, level))
        yield calls
        yield Counter("watchdesk_unclear_transmissions", "Not all made out.", total.unclear)

    def _alarms(self) -> Iterator[Metric]:
        alarms = Gauge("watchdesk_alarm", "1 for each alarm on the consoles.", labels=["key"])
        for key in self._desk.alarms.state.active:
            alarms.add_metric([key], 1)
        yield alarms

    def _feeds(self) -> Metric:
        feeds = Gauge("watchdesk_feed_up", "1 while a feed is live.", labels=["feed", "kind"])
        for feed in self._centre.monitor.view():
            feeds.add_metric([feed.name, feed.kind], feed.state == "live")
        return feeds

    def _cluster(self) -> Iterator[Metric]:
        if watch := self._centre.lock_watch:
            standbys = watch.lease.standbys
            yield Gauge("watchdesk_standby_servers", "Servers ready to take over.", standbys)
        if workforce := self._centre.workforce:
            yield Gauge("watchdesk_workers", "Recognition workers running.", len(workforce.present))
