// @ts-check
// On the top line: who is on with which channels, and any channel that nobody covers.

/** @import { Position } from "../lib/shapes.js" */
import { dotted, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { button, centre, show, state } from "../lib/typed.js";
import { askPosition } from "./forms.js";
import { everyoneOn, myPosition } from "./position.js";

/** @param {Position} position */
const channelsOf = ({ channels }) => channels.join(", ") || "All channels";

/** @returns {string[]} */
const uncovered = () => state.positions?.uncovered ?? [];

export function room() {
  const atConsole = location.pathname === "/";
  const mine = myPosition();
  const others = everyoneOn().filter(({ name }) => !atConsole || name !== centre.me.name);
  const [only, ...more] = others;
  return h(
    "div.room",
    atConsole &&
      button(dotted(channelsOf(mine), mine.number && `No. ${mine.number}`), askPosition, {
        symbol: "headset",
        class: "position",
        title: "Your position (Shift+A)",
      }),
    only &&
      button(
        more.length > 0
          ? others.map(({ name }) => name).join(", ")
          : dotted(only.name, channelsOf(only)),
        showRoom,
        { symbol: "person", class: "plain colleagues", title: "Who is on" },
      ),
    uncovered().length > 0 &&
      h(
        "p.uncovered",
        { title: uncovered().join(", ") },
        tag("doubt", "warning", `Not covered: ${uncovered().join(", ")}`),
      ),
  );
}

export function showRoom() {
  /** @param {Position} position */
  const row = (position) =>
    h(
      "li",
      h("span.grow", h("strong", position.name), h("small", channelsOf(position))),
      position.number && h("span.meta", `No. ${position.number}`),
    );
  show("Who is on", () => [
    h("ul.rows", everyoneOn().map(row)),
    uncovered().length > 0 &&
      h("p.caution", `Nobody has ${uncovered().join(", ")}. That work goes to everyone.`),
  ]);
}
