// @ts-check
// What can be done with an item. Its buttons and its keys come from the same list.

import { h } from "../lib/dom.js";
import { playClip } from "../lib/transmission.js";
import { button, iconButton, state } from "../lib/typed.js";

/**
 * @typedef {object} Action
 * @property {string} label
 * @property {string} [key]
 * @property {() => unknown} run
 * @property {string} [symbol] It is drawn as this icon alone, at the end.
 * @property {boolean} [primary]
 * @property {boolean} [harmless] It changes nothing by itself, so it needs no guard.
 * @property {boolean} [waiting]
 * @property {boolean} [hidden] Only its key offers it.
 *
 * @typedef {object} Shown An item, as its kind shows it.
 * @property {string} label The kind, in a word.
 * @property {string} symbol
 * @property {string} line What its row says after the title.
 * @property {string} version It changes whenever what a key would do changes.
 * @property {unknown} [heading] In place of the title.
 * @property {number} [draft] The announcement in it.
 * @property {() => unknown} body
 * @property {Action[]} actions
 */

/**
 * @param {string | null | undefined} clip
 * @returns {Action[]}
 */
export function hearing(clip) {
  if (!clip) return [];
  const playing = state.listening === clip;
  const [label, symbol] = playing ? ["Stop", "stop"] : ["Hear it", "play"];
  return [{ label, symbol, key: "W", harmless: true, run: () => playClip(clip) }];
}

/**
 * @param {Action[]} actions
 * @param {boolean} ready
 * @param {unknown} version A new one makes new buttons, so that none inherits the focus.
 * @param {(action: Action) => unknown} run
 */
export function actionRow(actions, ready, version, run) {
  /** @param {Action} action */
  const drawn = (action) => {
    const options = {
      key: action.harmless ? (action.key ?? action.label) : `${action.label} ${version}`,
      shortcut: action.key,
      waiting: action.waiting || (!ready && !action.harmless),
      class: action.primary ? "primary" : null,
    };
    return action.symbol
      ? iconButton(action.symbol, action.label, () => run(action), options)
      : button(action.label, () => run(action), options);
  };
  const shown = actions.filter(({ hidden }) => !hidden);
  return h(
    "div.actions",
    shown.filter(({ symbol }) => !symbol).map(drawn),
    h("span.tools.last", shown.filter(({ symbol }) => symbol).map(drawn)),
  );
}
