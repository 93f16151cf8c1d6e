// How the voice says the centre's local names.

import { at, get, put, remove } from "../lib/api.js";
import { button, iconButton } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { listen } from "../lib/sound.js";
import { byName } from "../lib/words.js";
import { explain, lines, list, panel } from "./parts.js";

export const pronunciations = {
  title: "Pronunciations",
  sections: ["pronunciations"],
  view: () =>
    panel(
      "Pronunciations",
      button("Add a name", () => askName(), { symbol: "plus" }),
      explain("Spell a name as it sounds, and every announcement will say it that way."),
      list(
        state.pronunciations &&
          Object.entries(state.pronunciations).sort(([a], [b]) => byName(a, b)),
        row,
        "None yet.",
      ),
    ),
};

const hear = (name) => listen("pronunciation", () => get("/pronunciations/sample", name));

const row = ([written, said]) =>
  h(
    "li",
    { key: written },
    lines(written, `Said as “${said}”`),
    iconButton("play", `Hear ${written}`, () => hear({ written })),
    iconButton("edit", `Edit ${written}`, () => askName(written, said)),
    iconButton("close", `Remove ${written}`, () => remove(at`/pronunciations?written=${written}`)),
  );

function askName(written, said) {
  ask({
    title: "Pronunciation",
    fields: [
      { name: "written", label: "Written", required: true, example: "Schuylkill", value: written },
      { name: "said", label: "Said as", required: true, example: "skoo kill", value: said },
    ],
    action: "Save",
    extra: (values) => button("Hear it", () => hear(values()), { symbol: "play", class: "last" }),
    submit: (body) => put("/pronunciations", body),
  });
}
