"""A recorded call: what its recorder says about it, and its transmissions, speaker by speaker."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import tzinfo
from pathlib import Path

from asr.audio import SAMPLE_RATE, Samples
from asr.errors import AsrError
from asr.feeds import sdrtrunk, trunk_recorder
from asr.feeds.call import Call, Turn
from asr.mdc1200 import BurstDecoder
from asr.segmenter import RECORDED_PAUSE_SECONDS, Clip, Segmenter

SHORTEST_TURN_SECONDS = 0.3  # A shorter one is a key click, and a cut there could halve a word.
REKEY_SECONDS = 3.0  # A radio that keys again this soon is finishing its sentence.
UNBROKEN_SECONDS = 1.0  # Recorders stamp whole seconds, so a shorter gap may be none at all.


def describe(path: Path, zone: tzinfo | None = None) -> Call:
    """From the sidecar, tags or name. It never fails: the audio is worth hearing without them."""
    named = trunk_recorder.call_from_name(path.stem)
    if not (call := _from_sidecar(path)):
        return named or sdrtrunk.call_from_file(path, zone) or Call()
    if not named:
        return call
    return replace(
        call,
        talkgroup=call.talkgroup or named.talkgroup,
        started_at=call.started_at or named.started_at,
    )


def split_call(blocks: Iterable[Samples], call: Call) -> Iterator[tuple[Clip, Turn]]:
    """Cut at each change of speaker and at pauses, in flat memory, up to any fault in reading."""
    turn, *later = _distinct(call.turns)
    segmenter, bursts, fed = Segmenter(RECORDED_PAUSE_SECONDS), BurstDecoder(), 0

    def spoken(clips: list[Clip]) -> Iterator[tuple[Clip, Turn]]:
        for part, radio_id in (part for clip in clips for part in bursts.speech_in(clip)):
            yield part, turn if turn.radio_id else replace(turn, radio_id=radio_id)

    try:
        for block in blocks:
            bursts.feed(block)
            while later and (cut := round(later[0].position * SAMPLE_RATE) - fed) < len(block):
                yield from spoken(segmenter.feed(block[:cut]) + segmenter.flush())
                block, fed, turn = block[cut:], fed + cut, later.pop(0)
            yield from spoken(segmenter.feed(block))
            fed += len(block)
    except AsrError:
        yield from spoken(segmenter.flush())
        raise
    bursts.flush()
    yield from spoken(segmenter.flush())


def _from_sidecar(path: Path) -> Call | None:
    for suffix in (".json", ".JSON"):
        with suppress(OSError, ValueError, AsrError), path.with_suffix(suffix).open("rb") as file:
            return trunk_recorder.call_from_sidecar(file.read(trunk_recorder.LARGEST_SIDECAR + 1))
    return None


def _distinct(turns: tuple[Turn, ...]) -> list[Turn]:
    """At least one turn, each long enough to hold a word."""
    if not turns:
        return [Turn()]
    kept = [turns[0]]
    for turn in turns[1:]:
        if turn.position - kept[-1].position < SHORTEST_TURN_SECONDS:
            kept[-1] = replace(turn, position=kept[-1].position)
        elif len(kept) == 1 and _names_it_late(kept[0], turn):
            kept[0] = replace(turn, position=kept[0].position, at=kept[0].at)
        elif not _continues(kept[-1], turn):
            kept.append(turn)
    return kept


def _names_it_late(first: Turn, turn: Turn) -> bool:
    """An analog call opens before its radio's ID has been decoded."""
    return not first.radio_id and bool(turn.radio_id) and _gap(first, turn) < UNBROKEN_SECONDS


def _continues(earlier: Turn, turn: Turn) -> bool:
    is_same_radio = turn.radio_id is not None and turn.radio_id == earlier.radio_id
    return is_same_radio and _gap(earlier, turn) < REKEY_SECONDS


def _gap(earlier: Turn, turn: Turn) -> float:
    """The seconds that the recorder cut out between them."""
    if not (earlier.at and turn.at):
        return 0
    return (turn.at - earlier.at).total_seconds() - (turn.position - earlier.position)
