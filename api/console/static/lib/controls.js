// The small pieces that every screen is made of.

import { Refusal } from "./api.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { attempt, toast } from "./toast.js";

const KEY_CAPS = { Enter: "↵", Escape: "Esc", ArrowUp: "↑", ArrowDown: "↓" };

export const keyCap = (key) =>
  h(
    "kbd",
    key
      .split("+")
      .map((part) => KEY_CAPS[part] ?? part)
      .join(" "),
  );

/** `shortcut` is shown on the button. With `waiting` it looks disabled, but keeps the focus. */
export function button(label, run, { symbol, shortcut, waiting, ...properties } = {}) {
  return h(
    "button",
    {
      type: "button",
      onclick: (event) => attempt(() => run(event)),
      "aria-disabled": waiting ? true : null,
      "aria-keyshortcuts": shortcut?.replace("Ctrl", "Control"),
      ...properties,
    },
    symbol && icon(symbol),
    label && h("span", label),
    shortcut && label && h("span.shortcut", { "aria-hidden": true }, keyCap(shortcut)),
  );
}

export function iconButton(symbol, label, run, options = {}) {
  const title = options.shortcut ? `${label} (${options.shortcut})` : label;
  return button("", run, { symbol, title, "aria-label": label, class: "plain", ...options });
}

/** `tone` is one of good, doubt, danger, info and quiet. */
export const tag = (tone, symbol, ...words) =>
  h("span.tag", { class: tone }, symbol && icon(symbol), h("span", ...words));

export const empty = (symbol, words) => h("p.empty", icon(symbol), words);

export const count = (number) => number > 0 && h("span.count", number);

export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

/** Refuses, so that a key pressed too early is never lost in silence. */
export function settled(hand, noun) {
  if (!hand.item) throw new Refusal(`There is no ${noun}`);
  if (!hand.ready)
    throw new Refusal(`That ${noun} has only just come up. Check it, then press again`);
  return hand.item;
}

export async function copy(text, name = text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyWithoutHttps(text))
      throw new Refusal(`This browser allows no copying here. Type it by hand: ${name}`);
  }
  toast(`Copied ${name}`);
}

/** A page that is served without HTTPS has only the older way. */
function copyWithoutHttps(text) {
  const fill = (event) => (event.preventDefault(), event.clipboardData.setData("text/plain", text));
  addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  removeEventListener("copy", fill);
  return copied;
}

/** A CAD command, copied by a click. */
export const commandButton = (command) =>
  button(h("code", command), () => copy(command), {
    symbol: "copy",
    class: "command",
    title: "Copy for CAD",
    "aria-label": `Copy ${command}`,
  });
