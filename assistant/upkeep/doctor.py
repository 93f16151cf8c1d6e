"""Tries everything that a centre depends on. It sends nothing, and the server may be running."""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator

from asr.audio import decode
from asr.errors import AsrError
from assistant.access.accounts import Accounts
from assistant.announcements import checks as air
from assistant.board.facts import RosterSet
from assistant.cluster import checks as cluster
from assistant.desk.desk import system_clock
from assistant.desk.housekeeping import LOW_DISK_MEGABYTES
from assistant.errors import DeskError
from assistant.feeds import checks as radio
from assistant.links import checks as links
from assistant.log.database import DATABASE_FILE
from assistant.log.store import Log
from assistant.recogniser import load_recogniser
from assistant.settings import Settings
from assistant.upkeep.certificate import days_left
from assistant.upkeep.gaps import Gap, gaps_in
from assistant.upkeep.transfer import opened
from grammar.errors import GrammarError
from grammar.interpreter import Interpreter
from grammar.procedures.run_cards import load_run_cards
from grammar.roster import load_roster
from grammar.streets import load_streets
from tts.errors import TtsError
from tts.voice import Voice

Finding = tuple[str, str | None]
"""What was checked, and its fault if it has one."""
Check = Callable[[Settings], Iterable[Finding]]

RENEW_DAYS = 14
TEST_WORDS = "Mayday, mayday, mayday. Firefighter down."


def examine(settings: Settings, more: dict[str, Check]) -> Iterator[Finding]:
    """One failed check does not hide the rest."""
    checks: dict[str, Check] = {
        "Profile and roster": _county,
        "Data folder": _data_folder,
        "Database": _database,
        **more,
        "TLS": _tls,
        "Speech recognition": _recognition,
        "Radio": radio.check,
        "Announcements": air.check,
        "CAD and supervisors": links.check,
        "Workers": cluster.check,
    }
    for subject, check in checks.items():
        try:
            yield from check(settings)
        except (AsrError, DeskError, GrammarError, OSError, TtsError) as error:
            yield subject, str(error)


def missing(settings: Settings) -> list[Gap]:
    """Empty if the profile or the database cannot be read, which `examine` reports."""
    url, tokens, has_roster = settings.cluster.database, [], bool(settings.roster)
    try:
        if url or (settings.data / DATABASE_FILE).exists():
            with opened(settings.data, url) as engine:
                tokens = Accounts(engine, system_clock).tokens()
                uploaded = [entry.fact for entry in Log(engine).newest(RosterSet, limit=1)]
                has_roster |= any(isinstance(fact, RosterSet) and fact.units for fact in uploaded)
        return gaps_in(settings, settings.county(), has_roster, tokens)
    except (DeskError, GrammarError, OSError):
        return []


def _county(settings: Settings) -> Iterator[Finding]:
    profile = settings.county()
    roster = load_roster(settings.roster) if settings.roster else None
    Interpreter(profile, roster).read("")
    yield f"Profile: {profile.title}", None
    if roster:
        yield f"Roster: {len(roster)} units", None
    if settings.streets:
        yield f"Streets: {len(load_streets(settings.streets))}", None
    if settings.run_cards:
        yield f"Run cards: {len(load_run_cards(settings.run_cards))}", None
    yield f"Time zone: {settings.time_zone}", None


def _data_folder(settings: Settings) -> Iterator[Finding]:
    if not settings.data.is_dir():
        raise DeskError(f"there is no folder {settings.data}: check --data, or run watchdesk serve")
    if not os.access(settings.data, os.W_OK):
        raise DeskError(f"this user cannot write to {settings.data}")
    free = shutil.disk_usage(settings.data).free >> 20
    yield f"Data folder: {free:,} MB free", "nearly full" if free < LOW_DISK_MEGABYTES else None


def _database(settings: Settings) -> Iterator[Finding]:
    url, users = settings.cluster.database, 0
    if url or (settings.data / DATABASE_FILE).exists():
        with opened(settings.data, url) as engine:
            yield cluster.check_database(settings, engine) if url else ("Database: SQLite", None)
            users = len(Accounts(engine, system_clock).users())
    yield f"Users: {users}", None if users else "nobody can sign in: add one with watchdesk user"


def _tls(settings: Settings) -> Iterator[Finding]:
    server = settings.server
    if server.tls_certificate:
        days = days_left(server.tls_certificate, server.tls_key)
        yield f"TLS certificate: {days} days left", "renew it" if days < RENEW_DAYS else None
    elif server.host not in ("localhost", "::1") and not server.host.startswith("127."):
        yield "TLS", "passwords would cross the network in the clear: set server.tls_certificate"


def _recognition(settings: Settings) -> Iterator[Finding]:
    recogniser = load_recogniser(settings.recognition, cores=1)
    heard = recogniser.recognise(decode(Voice().speak(TEST_WORDS).to_wav())).text
    understood = "mayday" in "".join(filter(str.isalpha, heard.lower()))
    yield "The speech model hears a test MAYDAY", None if understood else f"it heard {heard!r}"
