"""Takes audio in, and records what each transmission said and meant."""

from datetime import datetime, timedelta
from uuid import uuid4

from asr.audio import Samples, decode, to_wav
from asr.recognition import Recognition
from asr.segmenter import split
from assistant.centre import Centre
from assistant.desk.worker import Worker
from assistant.hearing import understand
from assistant.log.facts import WATCHDESK, Entry
from assistant.traffic.facts import CallReceived, Heard, WaitingClip
from assistant.traffic.inbox import Inbox, Waiting
from grammar.interpreter import Context, Conversation


class Pipeline(Worker):
    name = "recogniser"

    def __init__(self, centre: Centre) -> None:
        super().__init__(centre.desk)
        self._centre = centre
        self._inbox = centre.desk.part(Inbox)
        self._conversations: dict[str, Conversation] = {}

    def receive(
        self,
        samples: Samples,
        channel: str,
        spoken_at: datetime | None = None,
        actor: str = WATCHDESK,
    ) -> int:
        """Store a recording to be heard. Return how many transmissions it holds."""
        began = spoken_at or self.desk.now()
        clips = tuple(
            WaitingClip(
                clip=self._centre.clips.save(to_wav(clip.samples), began),
                spoken_at=began + timedelta(seconds=clip.start),
                seconds=clip.end - clip.start,
            )
            for clip in split(samples)
        )
        self.desk.record(CallReceived(key=uuid4().hex, channel=channel, clips=clips), actor=actor)
        return len(clips)

    def hear_typed(self, text: str, channel: str, actor: str) -> Entry:
        typed = Recognition.typed(text)
        return self.desk.do(actor, lambda now: [self._understand(typed, channel, now)])[0]

    def step(self) -> bool:
        with self.desk.reading():
            waiting = next(iter(self._inbox.state.waiting.values()), None)
        if waiting is None:
            return False
        heard = self._centre.ear.recognise(decode(self._centre.clips.read(waiting.clip)))
        self.desk.do(
            WATCHDESK,
            lambda _: [self._understand(heard, waiting.channel, waiting.spoken_at, waiting)],
        )
        return True

    def _understand(
        self,
        recognition: Recognition,
        channel: str,
        spoken_at: datetime,
        waiting: Waiting | None = None,
    ) -> Heard:
        board = self._centre.board
        context = Context(
            conversation=self._conversations.get(channel, Conversation()),
            at=spoken_at.timestamp(),
            active=board.active_units(),
            statuses=board.statuses(),
        )
        understood = understand(recognition, self._centre.interpreter, context)
        self._conversations[channel] = understood.conversation
        speaker = next((event.unit for event in understood.events if event.unit), None)
        call = board.incident_meant(speaker, channel)
        return Heard(
            channel=channel,
            spoken_at=spoken_at,
            text=understood.text,
            events=understood.events,
            speaker=speaker,
            incident=call.id if call else None,
            clip=waiting.clip if waiting else None,
            seconds=waiting.seconds if waiting else 0,
        )
