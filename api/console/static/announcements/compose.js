// A new announcement: choose its kind, then fill in the county's form for it.

import { at, post, put } from "../lib/api.js";
import { centre, incidentName } from "../lib/centre.js";
import { button, dotted, tag } from "../lib/controls.js";
import { ask, show } from "../lib/dialogs.js";
import { h, render } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { timeOf } from "../lib/time.js";
import { matcher } from "../lib/words.js";
import { priorityTag } from "./card.js";
import { wordingPreview } from "./wording.js";

/** The service fills these in. */
const OWN_FIELDS = new Set(["time", "dispatcher", "storm", "priority_traffic"]);

export const kindFields = ({ fields }) => fields.filter(({ name }) => !OWN_FIELDS.has(name));

function chooseKind(chosen) {
  let found;
  const pick = (kind) => (dialog.close(), chosen(kind));
  function find(words) {
    found = centre.kinds.filter(({ title, kind }) =>
      matcher(words)(`${title} ${kind.replaceAll("-", " ")}`),
    );
    const row = (kind) =>
      h(
        "li",
        { key: kind.kind },
        button([h("span.grow", kind.title), priorityTag(kind)], () => pick(kind)),
      );
    render(
      dialog.querySelector("ul"),
      found.map(row),
      found.length === 0 && h("li.muted", "The county has no such announcement."),
    );
  }
  const dialog = show("New announcement", () => [
    h(
      "form",
      { onsubmit: (event) => (event.preventDefault(), found[0] && pick(found[0])) },
      h("input", {
        "aria-label": "Find a kind",
        placeholder: "Type to find a kind. Enter takes the first.",
        oninput: (event) => find(event.target.value),
      }),
    ),
    h("ul.menu"),
  ]);
  find("");
}

/** `drafted` is given the new draft. With an incident, the board supplies what it knows. */
export function composeAnnouncement(drafted, incident) {
  chooseKind((kind) => composeKind(kind, drafted, incident));
}

export function composeKind({ kind, title, fields }, drafted, incident = undefined) {
  ask({
    title,
    intro: incident && `For ${incidentName(incident)}. Leave blank what the board already holds.`,
    fields: kindFields({ fields }).map((field) => ({
      ...field,
      required: field.required && !incident && !field.from_board,
      hint: field.from_board ? "Leave it blank to read it from the board" : undefined,
    })),
    preview: (data) => wordingPreview(kind, data, incident?.id),
    action: "Add to the queue",
    submit: async (data) =>
      drafted(await post("/announcements", { kind, data, incident: incident?.id })),
  });
}

export function chooseMode() {
  show("Modes", (close) => [
    h("p.muted", "A change takes effect at once, and puts its announcement in the queue."),
    h(
      "ul.rows",
      (state.modes ?? []).map((mode) => modeRow(mode, close)),
    ),
  ]);
}

export function modeRow({ name, title, on, since, by }, changed) {
  const toggle = async () => {
    await put(at`/modes/${name}`, { on: !on });
    changed?.();
  };
  const label = on ? "Turn off" : "Turn on";
  return h(
    "li",
    { key: name },
    h("span.grow", h("strong", title), on && h("small", dotted(`Since ${timeOf(since)}`, by))),
    on ? tag("doubt", "warning", "On") : tag("quiet", null, "Off"),
    button(label, toggle, { "aria-label": `${label} ${title}` }),
  );
}
