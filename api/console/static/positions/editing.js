// @ts-check
// While a form is open on an item, the other consoles show whose it is and cannot settle it.

/** @import { Form } from "../lib/typed.js" */
import { put, Refusal, remove, urlOf } from "../lib/api.js";
import { tag } from "../lib/controls.js";
import { attempt } from "../lib/toast.js";
import { ask, centre, state } from "../lib/typed.js";

/** The service lets go a minute after it was last told. */
const RENEW_MS = 20_000;

/**
 * The item of each open form. One form may give way to another on the same item.
 * @type {Map<HTMLDialogElement, number>}
 */
const held = new Map();

addEventListener("pagehide", () => {
  for (const id of held.values()) {
    fetch(urlOf(`/editing/${id}`, {}), { method: "DELETE", keepalive: true });
  }
});

/**
 * @param {number} id
 * @returns {string | undefined} Somebody else.
 */
export function editorOf(id) {
  const name = state.editing?.[id];
  return name === centre.me.name ? undefined : name;
}

/** @param {number} id */
export const editorTag = (id) => editorOf(id) && tag("info", "edit", `${editorOf(id)} is editing`);

/**
 * @param {number} id
 * @param {Form} form
 */
export function askHolding(id, form) {
  if (editorOf(id)) throw new Refusal(`${editorOf(id)} is editing that`);
  const dialog = ask(form);
  let toldAt = -Infinity;
  let told = Promise.resolve();
  const hold = () => {
    if (performance.now() - toldAt < RENEW_MS) return;
    toldAt = performance.now();
    told = attempt(() => put(`/editing/${id}`));
  };
  held.set(dialog, id);
  hold();
  dialog.addEventListener("input", hold);
  dialog.addEventListener("close", async () => {
    held.delete(dialog);
    await told;
    if (![...held.values()].includes(id)) attempt(() => remove(`/editing/${id}`));
  });
}
