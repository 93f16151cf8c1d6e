// One line that says what a command did, or why it was refused.

import { Refusal } from "./api.js";
import { h, mount, render } from "./dom.js";
import { icon } from "./icons.js";

const DONE_MS = 3500;
const REFUSED_MS = 9000;

const box = mount(h("div.toast", { popover: "manual", role: "status" }));
let hiding;

export function toast(message, refused = false) {
  box.classList.toggle("refused", refused);
  box.togglePopover(false); // showing it again puts it above any dialog
  box.togglePopover(true);
  render(box, icon(refused ? "warning" : "check"), message);
  clearTimeout(hiding);
  hiding = setTimeout(() => box.togglePopover(false), refused ? REFUSED_MS : DONE_MS);
}

/** Run a command. No failure is silent. */
export async function attempt(command) {
  try {
    await command();
  } catch (error) {
    if (error instanceof Refusal) toast(error.message, true);
    else reportError(error);
  }
}
