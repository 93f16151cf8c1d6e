// @ts-check
// A status that Watchdesk is not sure of.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Shown } from "./actions.js" */
import { incidentField, statusField, unitField } from "../dispatcher/status-form.js";
import { post } from "../lib/api.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { statusMark } from "../lib/units.js";
import { percent, statusName } from "../lib/words.js";
import { askHolding } from "../positions/editing.js";
import { hearing } from "./actions.js";
import { listedIn, quoted, whenAndWhere } from "./context.js";

/**
 * @typedef {object} Card
 * @property {number} id
 * @property {string | null} unit
 * @property {string} status
 * @property {string} spoken_at
 * @property {string} text
 * @property {number} transmission
 * @property {number} confidence
 * @property {string | null} clip
 * @property {string | null} hospital
 * @property {string[]} alternatives
 * @property {string[]} reasons
 * @property {boolean} sure
 */

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownCard(item) {
  /** @type {Card | undefined} */
  const card = listedIn("cards", item.id);
  if (!card) return undefined;
  const why = card.sure ? "Sure, but this center posts nothing unasked" : card.reasons.join(". ");
  return {
    label: "Confirm",
    symbol: "question",
    line: item.address.channel ?? "",
    version: `${card.id}`,
    heading: [h("span", card.unit ?? "Which unit?"), " ", statusMark(card.status)],
    body: () => [
      whenAndWhere(item, card.hospital),
      quoted(card),
      h("p.meta", dotted(`${percent(card.confidence)} sure`, why)),
    ],
    actions: [
      card.unit
        ? { label: "Accept", key: "A", primary: true, run: () => accept(card) }
        : { label: "Name it", key: "A", primary: true, run: () => edit(card) },
      ...card.alternatives
        .slice(0, 1)
        .map((unit) => ({ label: unit, key: "S", run: () => accept(card, { unit }) })),
      { label: "Edit", key: "E", harmless: true, run: () => edit(card) },
      { label: "Dismiss", key: "D", run: () => post(`/cards/${card.id}/dismiss`) },
      ...hearing(card.clip),
    ],
  };
}

/**
 * @param {Card} card
 * @param {{ unit?: string, status?: string, incident?: number | null }} changes
 */
async function accept(card, changes = {}) {
  await post(`/cards/${card.id}/accept`, changes);
  toast(`Posted ${changes.unit ?? card.unit}: ${statusName(changes.status ?? card.status)}`);
}

/** @param {Card} card */
function edit(card) {
  askHolding(card.id, {
    title: "Edit the card",
    intro: `Heard at ${timeOf(card.spoken_at)}: “${card.text}”`,
    fields: [unitField(card.unit), statusField(card.status), incidentField()],
    action: "Post",
    submit: ({ incident, ...changes }) =>
      accept(card, { ...changes, incident: Number(incident) || null }),
  });
}
