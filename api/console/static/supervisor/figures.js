// How much posted by itself and how much was corrected, so that a centre can judge for itself.

import { get } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish, state } from "../lib/live.js";
import { dayOf } from "../lib/time.js";
import { percent } from "../lib/words.js";
import { stackedBars } from "./chart.js";
import { explain, panel } from "./parts.js";

const SPANS_IN_DAYS = [7, 30, 90];

const sure = (counts) => counts.posted + counts.suggested;
const sureButWrong = (counts) => counts.posted_undone + counts.suggested_wrong;
const asked = (counts) => counts.accepted + counts.corrected + counts.dismissed;

const SERIES = [
  {
    name: "Sure, and stood",
    look: "stood",
    of: (counts) => Math.max(0, sure(counts) - sureButWrong(counts)),
  },
  { name: "Asked, and accepted", look: "accepted", of: (counts) => counts.accepted },
  {
    name: "Asked, and corrected or dismissed",
    look: "mended",
    of: (counts) => counts.corrected + counts.dismissed,
  },
  { name: "Sure, but corrected", look: "wrong", of: sureButWrong },
];

let span = 30;

async function load(days = span) {
  const tally = await get("/tally", { days });
  span = days;
  publish({ tally });
}

export const figures = {
  title: "Figures",
  sections: ["tally"],
  load,
  view() {
    const choice = (days) =>
      button(`${days} days`, () => load(days), { class: "plain", "aria-pressed": days === span });
    const { days, total } = state.tally ?? {};
    return panel(
      "Statuses heard",
      h("div.tabs", SPANS_IN_DAYS.map(choice)),
      explain(
        centre.suggest_only
          ? "This centre runs in suggest-only mode. A sure status is one that would have posted by itself."
          : "A sure status posts by itself. A doubtful one is asked as a card.",
      ),
      total && [headlines(total), stackedBars(days, SERIES, (day) => dayOf(day.date)), table(days)],
      total &&
        explain(
          `Distress calls heard: ${total.alert} sure, ${total.possible} possible and ` +
            `${total.worth_a_listen} worth a listen. Unclear transmissions: ${total.unclear}.`,
        ),
    );
  },
};

function headlines(total) {
  const all = sure(total) + asked(total);
  const figure = (name, part, whole, noun) =>
    h(
      "div",
      h("dt", name),
      h(
        "dd",
        h("strong", whole ? share(part / whole) : "–"),
        h("small", `${part} of ${whole} ${noun}`),
      ),
    );
  return h(
    "dl.headlines",
    figure(
      centre.suggest_only ? "Would have posted by itself" : "Posted by itself",
      sure(total),
      all,
      "statuses",
    ),
    figure("Of those, corrected", sureButWrong(total), sure(total), "sure statuses"),
    figure("Cards accepted as they stood", total.accepted, asked(total), "cards"),
  );
}

/** A few errors in thousands must not round to none, nor to perfect. */
const share = (value) =>
  value % 1 > 0 && Math.abs(value - 0.5) > 0.45 ? `${(value * 100).toFixed(2)}%` : percent(value);

function table(days) {
  const row = (day) =>
    h(
      "tr",
      h("th", { scope: "row" }, dayOf(day.date)),
      SERIES.map(({ of }) => h("td", of(day))),
    );
  return h(
    "details.inset",
    h("summary", "The same, as a table"),
    h(
      "table",
      h(
        "thead",
        h(
          "tr",
          h("th", "Day"),
          SERIES.map(({ name }) => h("th", name)),
        ),
      ),
      h("tbody", days.toReversed().map(row)),
    ),
  );
}
