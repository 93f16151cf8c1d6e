// Keyboard shortcuts, and the guards that keep a stray key from acting.

import { SETTLING_MS } from "./hand.js";
import { attempt, toast } from "./toast.js";

/** A letter this soon after another is part of a word meant for some other window. */
const TYPING_MS = 250;

/** These move along a list, and no word doubles them, so they may come as fast as they like. */
const STEPPING = /[ijk]/i;

/** The key of a binding that takes any of these. */
const DIGITS = "1…9";

/** Every binding, in the order in which the key help lists them. */
export const bindings = [];
let lastTyped = null;
let heldUntil = 0;

/**
 * Each row is `[key, what it does, run]`. The keys work on the page, where no field or dialog has
 * the focus; or, if `dialog` is given, in that dialog alone.
 */
export function bindKeys(group, rows, dialog = null) {
  for (const [key, does, run] of rows) bindings.push({ group, key, does, run, dialog });
}

/** What the menu lists. */
export const commands = [];

/** As `bindKeys`, for what acts on nothing in hand. A row whose key is null is in the menu alone. */
export function offer(group, rows) {
  for (const [key, does, run] of rows) {
    commands.push({ group, key, does, run });
    if (key) bindKeys(group, [[key, does, () => run()]]);
  }
}

/**
 * For a letter that changes the record, and so must not be the first of a word. `take` gives the
 * item as the key goes down, and `act` gets it if no other letter follows.
 */
export const alone = (take, act) => async (event) => {
  const item = take();
  await new Promise((done) => setTimeout(done, TYPING_MS));
  if (lastTyped === event) await act(item);
};

/** The screen changed by itself, so a key that is already on its way is for what has gone. */
export function holdKeys() {
  heldUntil = performance.now() + SETTLING_MS;
}

/** "Shift+X". Caps Lock makes no difference, and Command counts as Ctrl. */
function nameOf(event) {
  const isSymbol = /^[^a-z]$/i.test(event.key);
  return [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    event.shiftKey && !isSymbol && "Shift",
    event.key.length === 1 ? event.key.toUpperCase() : event.key,
  ]
    .filter(Boolean)
    .join("+");
}

function isTyping(event) {
  if (event.key.length > 1 || event.ctrlKey || event.metaKey || event.repeat) return false;
  const gap = event.timeStamp - (lastTyped?.timeStamp ?? -Infinity);
  const stepsOn = event.key === lastTyped?.key && STEPPING.test(event.key);
  lastTyped = event;
  return gap < TYPING_MS && !stepsOn && /[a-z]/i.test(event.key);
}

// Its backdrop covers the screen. The focus is no guide, since a focused button may have gone.
const topDialog = () => document.elementFromPoint(0, 0)?.closest("dialog") ?? null;

addEventListener("keydown", (event) => {
  if (!event.key) return; // a browser's autofill sends these
  const inField = event.target.matches("input:not([type=checkbox]), textarea, select");
  if (inField && event.key === "Escape" && !event.target.closest("dialog")) event.target.blur();
  if (isTyping(event) || inField) return;
  const dialog = topDialog();
  const name = nameOf(event);
  const binding = bindings.find(
    (each) =>
      (each.key === name || (each.key === DIGITS && /^[1-9]$/.test(name))) &&
      each.dialog === dialog,
  );
  if (!binding) return;
  event.preventDefault();
  if (event.timeStamp < heldUntil) return toast("The screen has just changed. Press again", true);
  if (!event.repeat || name.startsWith("Arrow")) attempt(() => binding.run(event));
});
