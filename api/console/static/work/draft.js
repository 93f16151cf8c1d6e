// @ts-check
// An announcement to approve, by itself or as part of a reminder.

/** @import { Draft, Item } from "../lib/shapes.js" */
/** @import { Shown } from "./actions.js" */
import { awaitsAPerson, draftActions, draftBody, versionOf } from "../announcements/card.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/typed.js";
import { inWords } from "../lib/words.js";
import { nameOf, placeOf } from "./context.js";

/** @returns {Draft[]} */
export const queued = () => state.announcements?.queue ?? [];

/** @param {number[]} ids */
export const firstWaiting = (ids) =>
  ids.flatMap((id) => queued().filter((each) => each.id === id && awaitsAPerson(each)))[0];

/** @param {Draft} draft */
export const actionsOf = (draft) =>
  draftActions(draft, () => document.querySelector("#work .script"));

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownDraft(item) {
  const draft = firstWaiting([item.id]);
  if (!draft) return undefined;
  const incident = nameOf(draft.incident);
  return {
    label: "Announce",
    symbol: "speaker",
    line: dotted(
      draft.state !== "draft" && inWords(draft.state),
      draft.missing.length > 0 && "Fill in",
      placeOf(item) || incident || draft.text,
    ),
    version: versionOf(draft),
    draft: draft.id,
    heading: [draft.title, " ", h("span.about", incident)],
    body: () => draftBody(draft),
    actions: actionsOf(draft),
  };
}
