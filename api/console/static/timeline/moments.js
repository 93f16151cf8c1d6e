// @ts-check
// One thing that was said or done on an incident, with what Watchdesk made of it.

import { dotted, iconButton, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { state } from "../lib/typed.js";
import { badge, secondsBetween, span, symbolOf } from "./lines.js";

/** @typedef {import("./lines.js").PlainLine & { undone: boolean }} Outcome */
/** @typedef {Outcome & { corrected: string | null, led_to: Outcome[] }} Moment */

/** @param {Moment} moment */
export const isDistress = (moment) =>
  [moment, ...moment.led_to].some((line) => line.tone === "danger");

/** @param {Moment} moment @param {string} topic */
export const isAbout = (moment, topic) =>
  [moment, ...moment.led_to].some((line) => line.topic === topic);

/** "+4:05". @param {string | null} dispatched @param {string} at */
export const after = (dispatched, at) =>
  dispatched && secondsBetween(dispatched, at) >= 0.5 && `+${span(secondsBetween(dispatched, at))}`;

/** @param {Moment} moment @param {string | null} dispatched @param {() => unknown} play */
export function momentRow(moment, dispatched, play) {
  const { id, at, title, detail, quote, corrected, by, clip, led_to } = moment;
  const playing = Boolean(clip) && state.listening === clip;
  const grave = isDistress(moment);
  return h(
    "li.moment",
    {
      key: id,
      id: anchor(id),
      tabindex: -1,
      class: grave ? "grave" : isMinor(moment) && "minor",
      "aria-current": playing ? "true" : null,
    },
    h("p.when", h("time", { datetime: at }, timeOf(at)), h("small", after(dispatched, at))),
    badge(moment, grave ? "danger" : moment.tone),
    h(
      "div.what",
      h("p", h("strong", titleOf(moment)), " ", h("small", dotted(detail, by && `by ${by}`))),
      quote && h("p.quote", quote),
      corrected && h("p.quote", h("small", "Corrected: "), corrected),
      led_to.length > 0 && h("p.tags", led_to.map(outcomeTag)),
    ),
    clip &&
      iconButton(
        playing ? "stop" : "play",
        playing ? "Stop" : `Play ${title}, ${timeOf(at)}`,
        play,
        {
          class: null,
        },
      ),
  );
}

/** The turning points, each a way to its place in the list. @param {Moment[]} moments @param {(moment: Moment) => void} go */
export function keyMoments(moments, go) {
  const rows = moments.flatMap((moment) =>
    [moment, ...moment.led_to].filter(isTurningPoint).map((line) => {
      const label = [h("time.meta", timeOf(moment.at)), badge(line), h("span.grow", line.title)];
      return h(
        "li",
        { key: line.id },
        h("button", { type: "button", onclick: () => go(moment) }, label),
      );
    }),
  );
  return rows.length > 0 && h("ul.key-moments", { "aria-label": "Key moments" }, rows);
}

/** @param {number} id */
export const anchor = (id) => `moment-${id}`;

/** @param {Outcome} line */
const isTurningPoint = ({ topic, tone, undone }) =>
  !undone && (tone === "danger" || (topic === "incidents" && tone === "info"));

/** What Watchdesk did in passing. @param {Moment} moment */
const isMinor = ({ tone, by, topic }) => tone === "quiet" && !by && topic !== "radio";

/** @param {Outcome} line */
const titleOf = ({ title, undone }) => (undone ? [h("s", title), " (undone)"] : title);

/** @param {Outcome} line */
const outcomeTag = (line) => tag(line.undone ? "quiet" : line.tone, symbolOf(line), titleOf(line));
