// @ts-check
// This position's work, which item of it is in hand, and the guards on acting on that one.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Action, Shown } from "./actions.js" */
import { Refusal } from "../lib/api.js";
import { settled } from "../lib/controls.js";
import { Hand } from "../lib/hand.js";
import { publish } from "../lib/live.js";
import { insistOnSight } from "../lib/sight.js";
import { cue } from "../lib/sound.js";
import { state } from "../lib/typed.js";
import { isMine } from "../positions/position.js";
import { shownCard } from "./card.js";
import { shownDraft } from "./draft.js";
import { shownHandover } from "./handover.js";
import { shownQuestion } from "./question.js";
import { shownReminder } from "./reminder.js";
import { shownRequest } from "./request.js";

/** @typedef {Item & Shown} Work */

const KINDS = {
  card: shownCard,
  draft: shownDraft,
  handover: shownHandover,
  question: shownQuestion,
  reminder: shownReminder,
  request: shownRequest,
};
const EMERGENCY = 0;
const ROUTINE = 5;
/** For so long after the dispatcher chose or touched an item, only an emergency takes its place. */
const ATTENDED_MS = 15_000;

export const hand = new Hand(
  () => publish({ inHand: hand.item }),
  (/** @type {Work} */ work) => work.version,
);

/** @type {Work[]} */
export let work = [];
/** Other positions' work is listed too, for helping out. */
export let showingAll = false;
/** @type {number | null} */
let asked = null;
let attendedAt = -Infinity;

/** @returns {Work | null} */
export const inHand = () => hand.item;

export function follow() {
  const seen = new Set(work.map(({ id }) => id));
  /** @type {Item[]} */
  const items = state.work?.items ?? [];
  work = items
    .filter((item) => showingAll || isMine(item) || item.id === asked)
    .flatMap((item) => {
      const shown = KINDS[item.kind](item);
      return shown ? { ...item, ...shown } : [];
    });
  const news = work.find(({ id }) => !seen.has(id));
  const wanted = work.find(({ id }) => id === asked);
  if (wanted) [asked, attendedAt] = [null, performance.now()];
  else if (news && news.urgency < ROUTINE) cue("attention");
  const before = inHand()?.id;
  hand.follow(work, /** @type {any} */ (wanted ?? (news && displaces(news) ? news : null)));
  if (wanted && seen.has(wanted.id)) hand.pick(wanted.id);
  else if (!wanted && inHand()?.id !== before) attendedAt = -Infinity;
}

/** @param {Work} news */
function displaces(news) {
  const held = work.find(({ id }) => id === inHand()?.id);
  if (!held || news.urgency >= held.urgency) return false;
  const isAttended =
    performance.now() - attendedAt < ATTENDED_MS ||
    Boolean(state.listening) ||
    document.querySelector(".sheet:modal") !== null;
  return news.urgency === EMERGENCY || !isAttended;
}

/**
 * For one that the dispatcher asked for. It may reach the stream after the reply does.
 * @param {number} id
 */
export function takeInHand(id) {
  asked = id;
  follow();
}

/** @param {number} by */
export function step(by) {
  attendedAt = performance.now();
  hand.step(by);
}

export function switchWhose() {
  showingAll = !showingAll;
  follow();
  publish({ inHand: hand.item });
}

/**
 * What the key does to the item in hand, once it is safe to do.
 * @param {string} key
 */
export function actionFor(key) {
  const item = inHand();
  if (!item) throw new Refusal("There is nothing to do");
  const action = item.actions.find((each) => each.key === key);
  if (!action) {
    const keys = item.actions.filter((each) => !each.hidden).map((each) => each.key);
    throw new Refusal(`That key does nothing here. Its keys are ${keys.join(", ")}`);
  }
  check(action);
  if (!action.harmless) insistOnSight(document.querySelector("#work .in-hand h3"));
  return action;
}

/** @param {Action} action */
export function check(action) {
  attendedAt = performance.now();
  if (!action.harmless) settled(hand, "one");
}
