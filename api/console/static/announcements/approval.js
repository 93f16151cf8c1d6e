// @ts-check
// No words go on the air that the person who approved them could not see.

/** @import { Draft } from "../lib/shapes.js" */
import { post, Refusal } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { SETTLING_MS } from "../lib/hand.js";
import { isWhollyInView } from "../lib/sight.js";
import { attempt } from "../lib/toast.js";
import { button, show } from "../lib/typed.js";
import { scriptOf } from "./wording.js";

/**
 * Words that do not fit where they stand are opened by themselves, to be read first.
 * @param {Draft} draft
 * @param {Element | null} script
 */
export function approveInView(draft, script) {
  return isWhollyInView(script) ? approve(draft) : readInFull(draft);
}

/**
 * The revision goes with it, so that words which changed meanwhile are not approved.
 * @param {Draft} draft
 */
function approve({ id, state, revision }) {
  return post(`/announcements/${id}/${state === "draft" ? "approve" : "retry"}`, { revision });
}

/** @param {Draft} draft */
function readInFull(draft) {
  const openedAt = performance.now();
  const approveIt = async () => {
    if (performance.now() - openedAt < SETTLING_MS) throw new Refusal("Read it, then press again");
    await approve(draft);
    dialog.close();
  };
  const dialog = show(
    draft.title,
    (close) => [
      h("p.muted", "It was not all on the screen. Read it here before you approve it."),
      h("div.script", { tabindex: 0, autofocus: true }, scriptOf(draft)),
      h(
        "div.actions",
        button("Approve", approveIt, { class: "primary", shortcut: "Ctrl+Enter" }),
        button("Not yet", close, { shortcut: "Escape" }),
      ),
    ],
    "reading",
  );
  dialog.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.repeat) return;
    event.preventDefault();
    attempt(() => {
      if (isWhollyInView(dialog.querySelector(".script"))) return approveIt();
      throw new Refusal("It is longer than the screen. Read to the end, then Tab to Approve");
    });
  });
}
