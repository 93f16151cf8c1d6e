// @ts-check
// What another dispatcher left open on handing over.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Shown } from "./actions.js" */
import { post } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { centre, state } from "../lib/typed.js";
import { stillOpen } from "../positions/forms.js";
import { whenAndWhere } from "./context.js";

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownHandover(item) {
  /** @type {{ id: number, to: string, channels: string[], note: string, still_open: string[] }[]} */
  const handovers = state.positions?.handovers ?? [];
  const handover = handovers.find(({ id, to }) => id === item.id && to === centre.me.name);
  if (!handover) return undefined;
  const channels = handover.channels.join(", ");
  return {
    label: "Handover",
    symbol: "person",
    line: channels,
    version: `${item.id}`,
    body: () => [
      whenAndWhere(item, channels && `You now have ${channels}`),
      handover.note && h("p", h("q", handover.note)),
      stillOpen(handover.still_open),
    ],
    actions: [
      {
        label: "I have it",
        key: "A",
        primary: true,
        run: () => post(`/handovers/${item.id}/read`),
      },
    ],
  };
}
