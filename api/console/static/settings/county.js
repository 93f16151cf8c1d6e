// @ts-check

import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { ask, centre, state } from "../lib/typed.js";
import { explain, form, panel } from "./pieces.js";
import { countyCards, zoneField } from "./place.js";
import { save, settings } from "./store.js";

export const county = {
  heading: "County and time zone",
  lead: "The county decides the call signs, terms, timers and wording of announcements.",
  sections: ["setUpCounty"],
  load: () => publish({ setUpCounty: null }),
  view() {
    const { values, counties, fixed } = settings();
    const isBuiltIn = counties.some((each) => each.name === values.profile);
    const choose = (/** @type {string} */ name) => publish({ setUpCounty: name });
    const cards = countyCards(counties, state.setUpCounty ?? values.profile, choose);
    const elsewhere = fixed.includes("profile")
      ? `${centre.title} is chosen on the command line, with --profile.`
      : !isBuiltIn && `${centre.title} is your own profile, in ${values.profile}.`;
    return form(
      values.time_zone,
      submit,
      [
        panel("County", null, elsewhere ? explain(elsewhere) : h("div.inset", cards)),
        panel("Clock", null, h("div.fields.inset.pairs", zoneField(values.time_zone))),
      ],
      h("div.actions", h("button", "Save")),
    );
  },
};

/** @param {HTMLFormElement} element */
function submit(element) {
  const { values } = settings();
  const changes = [...new FormData(element)].filter(([key, value]) => value !== values[key]);
  if (changes.length === 0) return toast("Nothing has changed");
  ask({
    title: "Stop listening for a moment?",
    intro:
      "A new county or time zone needs the center to close and open again, which it does by itself. For those seconds it hears no radio, so choose a quiet moment.",
    action: "Save and reopen",
    submit: () => save(Object.fromEntries(changes)),
  });
}
