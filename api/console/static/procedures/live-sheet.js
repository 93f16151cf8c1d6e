// @ts-check

import { show } from "../lib/dialogs.js";
import { h, render } from "../lib/dom.js";
import { watch } from "../lib/live.js";

/**
 * A dialog that follows the live sections for as long as it is open.
 * @param {string} title
 * @param {string[]} sections
 * @param {() => unknown} view
 */
export function showLive(title, sections, view) {
  const dialog = show(title, () => h("div.live-sheet"), "roomy");
  const stop = watch(sections, () => render(dialog.querySelector(".live-sheet"), view()));
  dialog.addEventListener("close", stop);
  dialog.querySelector(".live-sheet :is(input, button)")?.focus();
}
