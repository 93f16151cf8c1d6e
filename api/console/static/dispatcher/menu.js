// @ts-check
// Everything that the console can do, found by typing a word of it.

import { keyCap } from "../lib/controls.js";
import { h, render } from "../lib/dom.js";
import { commands } from "../lib/keys.js";
import { attempt } from "../lib/toast.js";
import { button, show } from "../lib/typed.js";
import { matcher } from "../lib/words.js";

/** @typedef {{ group: string, key: string | null, does: string, run: () => unknown }} Command */

export function showMenu() {
  /** @type {Command[]} */
  let found = [];
  /** @param {Command} command */
  const run = (command) => {
    dialog.close();
    return command.run();
  };
  /** @param {Command} command */
  const row = (command) =>
    h(
      "li",
      { key: command.does },
      button(
        [
          h("span.grow", command.does),
          h("span.meta", command.group),
          h("span.shortcut", command.key && keyCap(command.key)),
        ],
        () => run(command),
      ),
    );
  /** @param {string} words */
  function find(words) {
    const fits = matcher(words);
    const byName = commands.filter(({ does }) => fits(does));
    found = [...new Set([...byName, ...commands.filter((c) => fits(`${c.does} ${c.group}`))])];
    render(
      dialog.querySelector("ul"),
      found.map(row),
      found.length === 0 && h("li.muted", "The console has nothing by that name."),
    );
  }
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    attempt(() => found[0] && run(found[0]));
  };
  const dialog = show("Menu", () => [
    h(
      "form",
      { onsubmit },
      h("input", {
        "aria-label": "Find a command",
        placeholder: "Type to find a command. Enter takes the first.",
        oninput: (/** @type {Event} */ { target }) =>
          find(/** @type {HTMLInputElement} */ (target).value),
      }),
    ),
    h("ul.menu"),
  ]);
  find("");
}
