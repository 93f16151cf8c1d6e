// @ts-check
// One of the county's timers that has run out, or a call that nobody answered.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Action, Shown } from "./actions.js" */
import { draftBody, versionOf } from "../announcements/card.js";
import { post } from "../lib/api.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/typed.js";
import { showHospitals } from "../procedures/hospitals.js";
import { hearing } from "./actions.js";
import { nameOf, placeOf, transmissionWith } from "./context.js";
import { actionsOf, firstWaiting } from "./draft.js";

/**
 * @typedef {object} Prompt
 * @property {number} id
 * @property {string} timer
 * @property {string} action
 * @property {string} done_label
 * @property {string | null} source
 * @property {number | null} transmission
 * @property {number[]} drafts
 * @property {boolean} repeats
 * @property {boolean} counts_calls
 */

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownReminder(item) {
  const prompt = /** @type {Prompt[]} */ (state.timers?.prompts ?? []).find(
    ({ id }) => id === item.id,
  );
  if (!prompt) return undefined;
  const draft = firstWaiting(prompt.drafts);
  /** @param {string} how */
  const settle = (how) => () => post(`/prompts/${prompt.id}/${how}`);
  /** @type {(Action | false)[]} */
  const own = [
    { label: prompt.done_label, key: "A", primary: !draft, run: settle("done") },
    prompt.counts_calls && { label: "No answer", key: "S", run: settle("no-answer") },
    prompt.timer === "diversion" && {
      label: "Hospitals",
      key: "S",
      harmless: true,
      run: showHospitals,
    },
    { label: "Dismiss", key: "D", run: settle("dismiss") },
    prompt.repeats && { label: "Stop these", key: "Shift+D", run: settle("stop") },
  ];
  return {
    label: "Reminder",
    symbol: "bell",
    line: placeOf(item) || (item.address.channel ?? ""),
    version: `${item.id} ${item.title} ${draft ? versionOf(draft) : ""}`,
    draft: draft?.id,
    body: () => [
      h(
        "p.about",
        prompt.action,
        " ",
        h(
          "span.meta",
          dotted(
            nameOf(item.address.incident),
            item.address.channel,
            prompt.source && `SOP ${prompt.source}`,
          ),
        ),
      ),
      draft && draftBody(draft),
    ],
    actions: [
      ...(draft ? actionsOf(draft) : []),
      ...own.filter((action) => action !== false),
      ...hearing(transmissionWith(prompt.transmission)?.clip),
    ],
  };
}
