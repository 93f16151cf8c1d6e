"""Telling the dispatcher's read-back from a unit's own report. Text gives no voices to go by."""

from dataclasses import replace

from grammar.analysis.clauses import Who
from grammar.analysis.line import Line
from grammar.analysis.voices import Side
from grammar.events import Status
from grammar.meaning.evidence import Owner
from grammar.meaning.subjects import Claim
from grammar.meaning.utterance import Utterance
from grammar.vocabulary.cues import ACKNOWLEDGEMENTS, Cue
from grammar.vocabulary.forms import Form
from grammar.words import Pause


def why_a_readback(
    heard: Utterance, claim: Claim, unit: str | None, status: Status, echoes: bool
) -> str | None:
    """None if it is the unit's own word. `echoes` is whether this transmission already said it."""
    voice, clause = heard.voices[claim.index], claim.clause
    if clause.who is Who.YOU:
        return "It was said to the unit"
    if clause.who is Who.WE or heard.context.speaker:
        return None
    if voice.side is Side.DISPATCHER:
        return "The dispatcher is speaking"
    if _is_stamped(heard.line, claim.index) and (voice.side is not Side.FIELD or echoes):
        return "It ends with the time"
    if voice.side is Side.FIELD:
        return None
    if clause.is_marked:
        records = Cue.WE in clause.lead or heard.line[clause.subject - 1].is_a(Form.RECORDING)
        return "The dispatcher is recording it" if records and not voice.announced else None
    return _from_the_exchange(heard, claim, unit, status, echoes)


def _from_the_exchange(
    heard: Utterance, claim: Claim, unit: str | None, status: Status, echoes: bool
) -> str | None:
    side, conversation = heard.voices[claim.index].side, heard.context.conversation
    repeated = [
        report
        for report in conversation.reports
        if (report.unit, report.status) == (unit, status) and not report.read_back
    ]
    if side is Side.UNKNOWN:
        # A crew that was not answered says the same again. The dispatcher drops a name from it.
        shorter = not claim.signs or any(report.to_centre for report in repeated)
        answers = conversation.has_floor or claim.corrects
        return "It repeats what the unit said" if repeated and shorter and not answers else None
    # A crew that is sent out, or asked something, also opens with "copy".
    partner = conversation.partner.sign.name if conversation.partner else None
    was_asked = conversation.has_floor and partner == unit
    sent_out = side is Side.COPY and status is Status.RESPONDING and not conversation.reports
    crews = unit is None or was_asked or sent_out
    return "It opens with an acknowledgment" if repeated or echoes or not crews else None


def _is_stamped(line: Line, index: int) -> bool:
    for place in line.rightward(index, over=Pause.STOP):
        piece = line[place]
        if piece.is_time:
            return not line[place - 1].is_a(Form.DEADLINE)
        if piece.signs or piece.has(Cue.WE, Cue.CENTRE, Cue.WILL, Cue.DELAY, *ACKNOWLEDGEMENTS):
            break
    return False


def compared_with_the_report(heard: Utterance, owner: Owner, status: Status, named: bool) -> Owner:
    """A read-back that differs from the last report, in unit or in status, is a question."""
    reports = heard.context.conversation.reports
    if any(r.status is status and owner.unit in (r.unit, *r.alternatives) for r in reports):
        doubts = owner.doubts if named else ()
        return replace(owner, doubts=doubts, reasons=("It agrees with the unit", *owner.reasons))
    for last in reports[-1:]:
        if last.unit and not last.read_back and (last.unit == owner.unit or last.status is status):
            heard_as = f"{last.unit} {heard.statuses.label(last.status).lower()}"
            return owner.doubted(f"It differs from what was heard: {heard_as}")
    return owner
