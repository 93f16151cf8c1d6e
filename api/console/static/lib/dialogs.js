// Dialogs: a form to fill in, a question to confirm, or something to read.

import { Refusal } from "./api.js";
import { button, iconButton } from "./controls.js";
import { h, mount, render } from "./dom.js";
import { field, valuesOf } from "./fields.js";
import { icon } from "./icons.js";

/** `content` is given a function that closes the dialog. */
export function show(title, content, size) {
  const close = () => dialog.close();
  const dialog = mount(
    h(
      "dialog.sheet",
      { class: size, "aria-label": title, onclose: () => dialog.remove() },
      h("h2", title),
      content(close),
      iconButton("close", "Close", close, { class: "plain corner" }),
    ),
  );
  dialog.showModal();
  return dialog;
}

/** Await it before a dialog that follows a request, or that dialog might cover a new MAYDAY. */
export async function screenIsFree() {
  const takeover = document.querySelector(".takeover");
  while (takeover.open) {
    await new Promise((closed) => takeover.addEventListener("close", closed, { once: true }));
  }
}

/**
 * A form that stays open, with what was typed, until `submit(values)` succeeds.
 * `preview(values)` gives what to show under the fields as they change.
 * `extra(values)` gives more buttons; `values` is a function there.
 */
export function ask({ title, intro, fields = [], action, danger, submit, preview, extra }) {
  const values = () => valuesOf(form, fields);
  let busy = false;
  let previews = 0;

  async function onsubmit(event) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await submit(values());
      dialog.close();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      render(form.querySelector(".refusal"), icon("warning"), error.message);
      markFaulty(form, error.fields);
    } finally {
      busy = false;
    }
  }

  async function oninput() {
    if (!preview) return;
    const turn = ++previews;
    const shown = await preview(values()).catch((error) => h("span.muted", error.message));
    if (turn === previews) render(form.querySelector(".preview"), shown);
  }

  function onkeydown(event) {
    if (event.key !== "Enter") return;
    if (event.repeat) return event.preventDefault();
    if (event.target.matches("select, textarea") && !event.shiftKey) {
      event.preventDefault();
      form.requestSubmit();
    }
  }

  const dialog = show(
    title,
    (close) =>
      h(
        "form",
        { onsubmit, oninput, onkeydown },
        intro && h("p.muted", intro),
        fields.length > 0 && h("div.fields", fields.map(field)),
        h(
          "div.sheet-foot",
          preview && h("div.preview", { tabindex: 0 }),
          h("p.refusal", { role: "alert" }),
          h(
            "div.actions",
            h("button", { class: danger ? "danger" : "primary" }, action),
            button("Cancel", close),
            extra?.(values, close),
          ),
        ),
      ),
    preview && "roomy",
  );
  const form = dialog.querySelector("form");
  if (document.activeElement.matches("dialog input")) document.activeElement.select();
  oninput();
  return dialog;
}

function markFaulty(form, names) {
  const inputs = [...form.elements].filter((input) => input.name);
  for (const input of inputs) input.ariaInvalid = names.includes(input.name) || null;
  inputs.find((input) => input.ariaInvalid)?.focus();
}
