// @ts-check
// The end of the list, always in view: the next command to go into CAD.

import { post, Refusal } from "../lib/api.js";
import { copy, count, settled } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { alone } from "../lib/keys.js";
import { watch } from "../lib/live.js";
import { insistOnSight } from "../lib/sight.js";
import { ask, bindKeys, button, iconButton, offer, state } from "../lib/typed.js";
import { plural } from "../lib/words.js";
import { isMine, myPosition } from "../positions/position.js";

/**
 * @typedef {object} Command
 * @property {number} id
 * @property {string | null} command
 * @property {string} about
 * @property {boolean} corrects
 * @property {string[]} to
 */

const hand = new Hand(draw);
/** The updates that wait for a key before a link sends them. */
const held = new Hand(draw);

/** @returns {Command[]} */
const waiting = () =>
  (myPosition().lists_commands ? (state.cad_worklist ?? []) : []).filter(isMine);

/** @returns {number} */
const heldCount = () =>
  /** @type {{ held: number }[]} */ (state.deliveries?.links ?? []).reduce(
    (sum, link) => sum + link.held,
    0,
  );

export function startCadWork() {
  bindKeys("CAD", [
    ["C", "Copy the next command, and mark it done", alone(copyNext, markCopied)],
    ["Shift+C", "Pass over the next command", alone(next, passOver)],
    ["Shift+S", "Send the suggested updates to CAD", alone(suggested, sendSuggested)],
  ]);
  offer("CAD", [[null, "Pass over every CAD command", askToPassOverAll]]);
  watch(["cad_worklist", "positions", "deliveries"], () => {
    hand.follow(waiting().slice(0, 1));
    held.follow(heldCount() > 0 ? [{ id: heldCount() }] : []);
    draw();
  });
}

/** @returns {Command} */
function next() {
  const command = settled(hand, "CAD command");
  insistOnSight(byId("cad"));
  return command;
}

/** It is copied as the key goes down, since the next key may be the one that leaves for CAD. */
function copyNext() {
  const command = next();
  const copied = command.command ? copy(command.command) : Promise.resolve();
  copied.catch(() => {}); // `markCopied` reports it
  return { command, copied };
}

/** @param {{ command: Command, copied: Promise<void> }} copying */
async function markCopied({ command, copied }) {
  await copied;
  await post("/cad-worklist/done", { items: [command.id] });
}

/** @param {Command[]} commands */
const passOver = (...commands) =>
  post("/cad-worklist/done", { items: commands.map(({ id }) => id), copied: false });

function askToPassOverAll() {
  const commands = waiting();
  if (commands.length === 0) throw new Refusal("There is no CAD command");
  ask({
    title: `Pass over ${plural(commands.length, "CAD command")}?`,
    intro: commands.map(({ command, about }) => command ?? about).join(", "),
    action: "Pass over them",
    submit: () => passOver(...commands),
  });
}

const suggested = () => settled(held, "suggested update");

const sendSuggested = () => post("/deliveries/send-held");

function draw() {
  const [first, ...rest] = waiting();
  const busy = !hand.ready;
  render(
    byId("cad"),
    first &&
      h(
        "div.next-command",
        { class: first.corrects && "corrects" },
        h("h3", "CAD", count(rest.length + 1)),
        first.command && h("code", first.command),
        h("span.grow", first.about),
        button(first.command ? "Copy" : "Done", () => markCopied(copyNext()), {
          key: first.id,
          shortcut: "C",
          waiting: busy,
        }),
        iconButton("close", "Pass over it", () => passOver(next()), {
          shortcut: "Shift+C",
          waiting: busy,
        }),
      ),
    heldCount() > 0 &&
      h(
        "div.next-command",
        h("span.grow", `${plural(heldCount(), "update")} suggested for CAD`),
        button("Send", () => suggested() && sendSuggested(), {
          shortcut: "Shift+S",
          waiting: !held.ready,
        }),
      ),
  );
}
