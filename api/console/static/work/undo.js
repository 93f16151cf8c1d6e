// @ts-check
// The position's own undo and redo. What each would do is always written on the screen.

import { askCorrection } from "../dispatcher/postings.js";
import { post, Refusal } from "../lib/api.js";
import { settled } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { watch } from "../lib/live.js";
import { insistOnSight } from "../lib/sight.js";
import { toast } from "../lib/toast.js";
import { bindKeys, button, centre, state } from "../lib/typed.js";
import { listedIn } from "./context.js";

/** @typedef {"undo" | "redo"} Way */

/** @type {Record<Way, Omit<Hand, "item"> & { item: { id: number, words: string } | null }>} */
const hands = { undo: new Hand(draw), redo: new Hand(draw) };
const KEYS = { undo: "Ctrl+Z", redo: "Ctrl+Y" };
const WORDS = { undo: ["Undo", "Undone"], redo: ["Redo", "Redone"] };
/** @type {Way[]} */
const WAYS = ["undo", "redo"];

export function startUndo() {
  bindKeys("Undo", [
    [KEYS.undo, "Undo the last thing at your position", () => go("undo")],
    [KEYS.redo, "Redo it", () => go("redo")],
    ["Shift+U", "Correct your last posting", correctLast],
  ]);
  watch(["undo"], () => {
    for (const way of WAYS) hands[way].follow([state.undo?.[centre.me.name]?.[way] ?? []].flat());
    draw();
  });
}

/**
 * @param {Way} way
 * @returns {{ id: number, words: string }}
 */
function shown(way) {
  if (!hands[way].item) throw new Refusal(`There is nothing to ${way}`);
  insistOnSight(byId("undo"));
  return settled(hands[way], "one");
}

/** @param {Way} way */
async function go(way) {
  const { id, words } = shown(way);
  await post(`/position/${way}`, { step: id });
  toast(`${WORDS[way][1]}: ${words}`);
}

function correctLast() {
  const posting = listedIn("postings", shown("undo").id);
  if (!posting) throw new Refusal("The last thing at your position was not a posting");
  askCorrection(posting);
}

function draw() {
  render(
    byId("undo"),
    WAYS.map((way) => {
      const step = hands[way].item;
      const label = `${WORDS[way][0]} ${step?.words}`;
      return (
        step &&
        button([h("strong", WORDS[way][0]), " ", step.words], () => go(way), {
          key: `${way} ${step.id}`,
          symbol: way,
          shortcut: KEYS[way],
          waiting: !hands[way].ready,
          class: "plain",
          title: label,
        })
      );
    }),
  );
}
