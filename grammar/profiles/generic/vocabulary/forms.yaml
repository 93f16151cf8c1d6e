# The finer kinds of word. A * stands for any letters. Unlike `words`, these join no phrases.
lists:
  outcomes: [done, finished, complete, completed, wrapped, wrapping, set, up, only, handled, secured,
             obtained, signed, found, needed, restocked, refueled, fueled, cleaned, loaded, parked, sitting,
             town, district, local, here, negative]

forms:
  # A status posts only when each word around it has a part to play. These decide what that is.
  hedge:  # puts it in doubt, or makes it depend on something
    - (doubt|guess|assume|assuming|suppose|supposedly|apparently|allegedly|reportedly|presumably)
    - (hope|hoping|wish|wonder|wondering|bet|figure|figured|reckon|imagine|pretend|expect|sure|unsure)
    - (think|believe|thought|knew|heard|said|says|told|claims|seems|unconfirmed|ensure|check)
    - (maybe|probably|possibly|hopefully|perhaps|might|likely|unlikely|tentatively|theoretically)
    - (pending|provided|providing|depending|permitting|unless|except|barring|contingent|if|whether)
    - (limited|conditionally|no way|no chance)
    - (yet|mistake|mistakenly|accidentally|wrong|false|kidding|almost|nearly|eventually)
  when:  # sets it at another time
    - (monday|tuesday|wednesday|thursday|friday|saturday|sunday)[s]
    - (noon|midnight|lunch|lunchtime|dinner|morning|afternoon|evening|weekend|overnight|clock|pm|ago)
    - (starting|beginning|effective|earlier|previously|eta|scheduled|week|month|weeks|months|days)
    - (holiday|holidays|winter|summer)
  lasting: [until, till, til, since, through]  # it holds now, whatever time follows
  remark:  # what crews say beside a status, and which leaves it as it is
    # What they see
    - (car|cars|vehicle|vehicles|auto|pickup|suv|van|motorcycle|tractor|trailer|bus|rollover|pole|tree)
    - (single|multi|multiple|small|large|minor|light|heavy|working|vacant|occupied|apparent|possible)
    - (dwelling|residential|commercial|ranch|frame|brick|masonry|wood|house|home|apartment|barn|shed)
    - (porch|deck|wall|building|structure|story|multifamily|townhouse|row|split|strip|warehouse|duplex)
    - (chimney|dumpster|trash|brush|grass|field|smoke|odor|wires|wire|gas|water|leak|damage|entrapment)
    # What they are doing
    - (checking|investigate|attempting|looking|awaiting|waiting|standing|laying|pulling|setting)
    - (stretching|blocking|contact|evaluating|assisting|covering|picking|staffed|driver)
    # How they travel
    - (emergency|emergent|non|routine|hot|cold|lights|sirens|siren|traffic|delayed|direct|speed|normal)
    - (northbound|southbound|eastbound|westbound|nb|sb|eb|wb|reduced|full|strong|manned|today|together)
    # How the call ended
    - <outcomes>
    - (good|turned|restored|reset|malfunction|accidental|cooking|lift|invalid|citizen|public|release)
    # Why they are out of service
    - (mechanical|fuel|fueling|decon|restock|restocking|repairs|repair|flat|staffing|cleanup|cleaning)
    # What only joins
    - (eta|ending|partial|repeat|due|off|like|anyway|myself|guys|now|there|anything|ready|short|time)
  outcome: [<outcomes>]  # the remarks that may also run straight into a status
  finished: [done, finished, set, complete, wrapped, wrapping]  # and so no longer at the place that follows
  unfinished: [the, a, an, our, my, your, and, but, or, to, at, with, for, of, from, is, are, am, be,
               will, going to, can, if, when, because, we, i]

  # Pronouns and articles
  object: [us, me]
  self: [myself]
  one_speaker: [i, me]
  pronoun: [it, them, him, there]
  they: [they]
  relative: [who, that, whoever]
  ours: [our, my]
  slurred_we: [were]    # "we're", as it is often written
  slurred_you: [your]
  definite: [the]
  indefinite: [a, an]
  all: [all]
  pair: [both]
  whole_call: [all (units|companies|apparatus), everyone, everybody]
  another: [another, 2nd, new]
  only: [only]

  # Verbs
  singular: [is, has, was, needs]
  plural: [are, both, all, have]
  infinitive: [be]
  passive: [been, being]
  past: ["*ed"]
  perfect: [have]
  possessive: [is]      # how the 's of "Mary's" is read
  recording: [showing, shows]
  wanting: ["need*", "want*", (can|could) use, would like]
  holding: [hold, holding]
  handling: [handle, handling, hold, holding, keep, keeping, staying, remaining, stay, remain]
  staying: [stay, staying, remain, remaining]
  leaving: [leaving, departing]
  arriving: ["arriv*", pulling]
  answering_a_call: [responding]
  calling_off: [cancel, cancelling, canceling, clear, clearing, terminate, terminating, end, ending,
                lift, lifting, disregard]
  called_off: [cleared, clear, cancelled, canceled, terminated, resolved, ended, concluded, lifted,
               over, complete]

  # Joints
  particle: [in, out, off, up, down, over]
  either: [or]
  for: [for]
  of: [of]
  placing: ["on", in]
  within: [in, by]
  roughly: [about, approximately, around, another, like]
  postponing: [when, once, after, as soon as, soon as, upon, by the time]
  afterwards: [then]
  deadline: [until, till, since, by]
  tag: [right, correct]

  # Nouns
  many: ["*s"]
  box: [box, grid]
  fireground_channel: [fireground, ground, fg, tac, tactical, ops, operations]  # in a channel's name
  highway: [route]
  not_a_highway: [en]   # as in "en route 5"
  side_noun: [side, sector]
  par_noun: [par]
  mayday_start: ["may*"]

# Between a unit's type and a status only a number can stand: "Engine to responding".
heard_as_digits: {oh: 0, o: 0, won: 1, to: 2, too: 2, for: 4, ate: 8}
