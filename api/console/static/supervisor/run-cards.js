// @ts-check
// The run cards, from which Watchdesk names the next due.

import { get, put, remove } from "../lib/api.js";
import { button, dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { ask, state } from "../lib/typed.js";
import { matcher, plural } from "../lib/words.js";
import { explain, lines, list, panel } from "./parts.js";

/** @typedef {{ box: string, municipality: string, call_type: string, units: string[] }} RunCard */

const MOST_SHOWN = 100;
const MOST_SKIPPED_SHOWN = 20;

/** @param {RunCard} card */
const titleOf = ({ box, municipality, call_type }) => dotted(box, municipality, call_type);

/** @param {{ items: RunCard[], skipped?: string[], unknown?: string[] }} reply */
const show = ({ items, skipped = [], unknown = [] }) =>
  publish({ runCards: items, runCardsSkipped: [...skipped, ...unknown] });

export const runCards = {
  title: "Run cards",
  sections: ["runCards", "runCardsFilter"],
  async load() {
    publish({ runCardsFilter: "" });
    show(await get("/run-cards"));
  },
  view() {
    /** @type {RunCard[] | undefined} */
    const cards = state.runCards;
    /** @type {string[]} */
    const skipped = state.runCardsSkipped ?? [];
    const matches = matcher(state.runCardsFilter ?? "");
    const found = cards?.filter((card) => [titleOf(card), ...card.units].some(matches));
    const hidden = (found?.length ?? 0) - MOST_SHOWN;
    return panel(
      "Run cards",
      [button("Upload", askFile), Boolean(cards?.length) && button("Remove all", askRemove)],
      skipped.slice(0, MOST_SKIPPED_SHOWN).map(explain),
      Boolean(cards?.length) &&
        h(
          "p.inset",
          h("input", {
            type: "search",
            "aria-label": "Find a card",
            placeholder: `Find among ${plural(cards?.length ?? 0, "card")}`,
            oninput: (/** @type {{ target: HTMLInputElement }} */ { target }) =>
              publish({ runCardsFilter: target.value }),
          }),
        ),
      list(
        found?.slice(0, MOST_SHOWN),
        (/** @type {RunCard} */ card) =>
          h("li", { key: titleOf(card) }, lines(titleOf(card), card.units.join(", "))),
        cards?.length
          ? "No card matches."
          : "With no run cards, the dispatcher names the next due.",
      ),
      hidden > 0 && explain(`And ${hidden} more. Type to find one.`),
    );
  },
};

function askFile() {
  ask({
    title: "Upload run cards",
    intro:
      "A CSV or Excel file with each box and its units in the order due. It replaces them all.",
    fields: [{ name: "file", label: "File", type: "file", required: true }],
    action: "Replace the run cards",
    async submit({ file }) {
      show(await put("/run-cards/file", file));
      toast(`Read ${plural(state.runCards.length, "run card")}`);
    },
  });
}

function askRemove() {
  ask({
    title: "Remove every run card?",
    action: "Remove all",
    danger: true,
    async submit() {
      await remove("/run-cards");
      show({ items: [] });
    },
  });
}
