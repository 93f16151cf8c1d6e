// @ts-check
// Suggest-only mode, the figures on which to leave it, and what is still to be set up.

import { get } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { publish } from "../lib/live.js";
import { ask, centre, state } from "../lib/typed.js";
import { OUTLINE } from "./outline.js";
import { explain, lines, panel } from "./pieces.js";
import { save, settings } from "./store.js";

const DAYS_COUNTED = 30;
/** With none of 300 wrong, the true rate is about 1 in 100 at worst. */
const FEWEST_JUDGED = 300;
const FEWEST_DAYS = 7;
const MOST_WRONG = 0.01;
const Z_95 = 1.645;

export const goingLive = {
  heading: "Going live",
  lead: "A new center starts in suggest-only mode: a dispatcher accepts every status, and Watchdesk keeps score. A call for help always alerts at once.",
  sections: ["setUpTally"],
  load: async () => publish({ setUpTally: await get("/tally", { days: DAYS_COUNTED }) }),
  view: () => [state.setUpTally && posting(), updates(), gaps()],
};

/** The sure statuses, whether they were posted or only suggested. */
function score() {
  /** @type {{ total: Record<string, number>, days: Record<string, number>[] }} */
  const { total, days } = state.setUpTally;
  const judged = total.suggested + total.posted;
  const wrong = total.suggested_wrong + total.posted_undone;
  const active = days.filter((day) => day.suggested + day.posted > 0).length;
  /** @type {[boolean, string][]} */
  const bars = [
    [judged >= FEWEST_JUDGED, `At least ${FEWEST_JUDGED} sure statuses`],
    [active >= FEWEST_DAYS, `On at least ${FEWEST_DAYS} days, to take in every shift`],
    [judged > 0 && wrong / judged <= MOST_WRONG, "No more than 1 in 100 of them wrong"],
  ];
  return { judged, wrong, active, bars };
}

/**
 * The top of Wilson's one-sided interval.
 * @param {number} wrong
 * @param {number} judged
 */
function worstRate(wrong, judged) {
  const spread = Z_95 * Math.sqrt((wrong * (judged - wrong)) / judged + Z_95 ** 2 / 4);
  return (wrong + Z_95 ** 2 / 2 + spread) / (judged + Z_95 ** 2);
}

/** @param {number} share */
const percent = (share) => `${(share * 100).toFixed(1)}%`;

function posting() {
  const { suggest_only } = centre; // the mode in force, whatever the file says
  const { judged, wrong, active, bars } = score();
  /** @param {string[]} words */
  const figure = ([name, value, note]) =>
    h("div", h("dt", name), h("dd", h("strong", value), h("small", note)));
  const figures = [
    [
      "Sure statuses",
      judged.toLocaleString("en-US"),
      `On ${active} of the last ${DAYS_COUNTED} days`,
    ],
    ["Of those, wrong", judged ? percent(wrong / judged) : "–", `${wrong} corrected or dismissed`],
    ["At worst", judged ? percent(worstRate(wrong, judged)) : "–", "With 95% confidence"],
  ];
  const met = bars.map(([isMet, words]) =>
    h(
      "li",
      h("span.state", { class: isMet ? "good" : "quiet" }, icon(isMet ? "available" : "clock")),
      h("span.grow", words),
      h("small", isMet ? "Met" : "Not yet"),
    ),
  );
  const change = suggest_only
    ? button("Let sure statuses post", askToLeave)
    : button("Go back to suggest-only", () => save({ suggest_only: true }));
  return panel(
    "Posting statuses",
    suggest_only ? tag("info", "question", "Suggest only") : tag("good", "check", "Sure ones post"),
    explain("A sure status is one that posts by itself, once you leave suggest-only mode."),
    h("dl.headlines", figures.map(figure)),
    h("ul.rows", met),
    h(
      "div.actions.decide",
      h("small.grow", "These three are a suggested bar. The decision is your center's."),
      settings().fixed.includes("suggest_only") ? h("small", "Set by --suggest-only") : change,
    ),
  );
}

function askToLeave() {
  const isReady = score().bars.every(([isMet]) => isMet);
  ask({
    title: "Let sure statuses post by themselves?",
    intro: `${isReady ? "" : "The figures do not meet the suggested bar yet. "}Doubtful ones still wait for a dispatcher, and any posting can be undone.`,
    action: "Leave suggest-only mode",
    submit: () => save({ suggest_only: false }),
  });
}

function updates() {
  const { hold_updates, webhook, resgrid } = settings().values.cad;
  const askToSend = () =>
    ask({
      title: "Send updates to CAD without asking?",
      intro: "Each status then reaches CAD as it is posted. An undo sends the correction.",
      action: "Send without asking",
      submit: () => save({ cad: { hold_updates: false } }),
    });
  const row = hold_updates
    ? [lines("Each update waits for a dispatcher to send it"), button("Send at once", askToSend)]
    : [
        lines("Each update is sent as it is posted"),
        button("Hold them", () => save({ cad: { hold_updates: true } })),
      ];
  return (webhook || resgrid) && panel("Updates to CAD", null, h("ul.rows", h("li.wraps", row)));
}

function gaps() {
  const rows = settings().gaps.map(({ topic, subject, cost }) => {
    const step = OUTLINE.find(({ topics }) => topics.some((each) => each === topic));
    return h(
      "li",
      { key: topic },
      lines(subject, `Until then, ${cost}.`),
      h("a.button", { href: `#${step?.name}`, "aria-label": `Set up: ${subject}` }, "Set up"),
    );
  });
  return rows.length > 0 && panel("Still to set up", null, h("ul.rows", rows));
}
