// @ts-check
// How much posted by itself and how much was corrected, so that a center can judge for itself.

import { centre } from "../../lib/typed.js";
import { percent } from "../../lib/words.js";
import { panel } from "../parts.js";
import { bars, headlines } from "./charts.js";

/** @typedef {import("./charts.js").Day} Day */
/** @typedef {(counts: Record<string, any>) => number} Count */

/** @type {Count} */
const sure = (counts) => counts.posted + counts.suggested + counts.suggested_unanswered;
/** @type {Count} */
const sureButWrong = (counts) => counts.posted_undone + counts.suggested_wrong;
/** @type {Count} */
const answered = (counts) => counts.accepted + counts.corrected + counts.dismissed;
/** @type {Count} */
const unanswered = (counts) => counts.waiting + counts.lapsed;

/** @type {import("./charts.js").Series[]} */
const SERIES = [
  {
    name: "Sure, and stood",
    look: "main",
    of: (day) => Math.max(0, sure(day) - sureButWrong(day)),
  },
  { name: "Sure, but corrected", look: "wrong", of: sureButWrong },
  { name: "Card accepted", look: "light", of: (day) => day.accepted },
  {
    name: "Card corrected or dismissed",
    look: "mended",
    of: (day) => day.corrected + day.dismissed,
  },
  { name: "Card not answered", look: "open", of: unanswered },
];

/** @param {{ days: Day[], total: Record<string, number> }} tally */
export function statusFigures({ days, total }) {
  const title = centre.suggest_only ? "Would have posted by itself" : "Posted by itself";
  const all = sure(total) + answered(total) + unanswered(total);
  return panel(
    title,
    null,
    headlines(
      figure("With no keystroke", sure(total), all, "statuses"),
      figure(
        "Of those, corrected",
        sureButWrong(total),
        total.posted + total.suggested,
        "statuses",
      ),
      figure("Cards accepted", total.accepted, answered(total), "answered"),
    ),
    bars(title, days, SERIES, true),
  );
}

/** @param {string} name @param {number} part @param {number} whole @param {string} noun */
const figure = (name, part, whole, noun) => [
  name,
  whole ? share(part / whole) : "–",
  `${part.toLocaleString("en-US")} of ${whole.toLocaleString("en-US")} ${noun}`,
];

/** A few errors in thousands must not round to none, nor to perfect. @param {number} value */
const share = (value) =>
  value % 1 > 0 && Math.abs(value - 0.5) > 0.45 ? `${(value * 100).toFixed(2)}%` : percent(value);
