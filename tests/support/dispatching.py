"""What a dispatcher does with the announcement queue during a `Shift`."""

from assistant.access.identity import Role
from assistant.announcements.facts import AnnouncementRendered
from tts.tones import beeps


def waiting(shift):
    """The drafts by the kind that was called for."""
    return {item.cause.kind: item for item in shift.centre.queue.waiting()}


def words_of(shift, kind):
    return waiting(shift)[kind].wording.script.text


def ask(shift, kind, incident=None, **data):
    return shift.do(lambda now: shift.centre.drafter.ask(kind, now, data, incident))


def air(shift, kind):
    """Through the real queue and player, with a beep in place of the voice."""
    centre, item = shift.centre, waiting(shift)[kind]
    clip = centre.clips.save(beeps([1000], 0.2, 1, 8000).to_wav(), shift.clock())
    shift.desk.record(item.fact(AnnouncementRendered, clip=clip, seconds=0.2))
    shift.do(lambda _: centre.queue.approve(item.id, item.revision, Role.SUPERVISOR))
    centre.player.step()
    shift.do(lambda _: centre.queue.claim(item.id))
    shift.do(lambda _: centre.queue.finish(item.id, "dispatcher"))


def prompts_of(shift, timer):
    return [prompt for prompt in shift.prompts if prompt["timer"] == timer]


def titles(shift, timer):
    return [prompt["title"] for prompt in prompts_of(shift, timer)]
