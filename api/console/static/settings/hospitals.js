// @ts-check

import { button, iconButton, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { ask } from "../lib/typed.js";
import { labelled } from "./connections.js";
import { explain, lines, panel } from "./pieces.js";
import { save, settings } from "./store.js";

export const hospitals = {
  heading: "Hospitals",
  lead: "With a hospital listed, “en route to Mercy” is a transport to it, and its diversions have a place on the board.",
  sections: [],
  view() {
    /** @type {Record<string, string[]>} */
    const ours = settings().values.local.hospitals;
    /** @type {string[]} */
    const every = settings().in_force.hospitals;
    const theirs = every.filter((name) => !(name in ours));
    const rows = Object.entries(ours).map(([name, said]) =>
      h(
        "li",
        { key: name },
        lines(
          name,
          said.length > 0 && `Also said as ${said.map((each) => `“${each}”`).join(", ")}`,
        ),
        iconButton("edit", `Change ${name}`, () => askFor(name, said)),
        iconButton("close", `Remove ${name}`, () => askToRemove(name)),
      ),
    );
    return [
      panel(
        "Your hospitals",
        button("Add a hospital", () => askFor(), { symbol: "plus" }),
        rows.length ? h("ul.rows", rows) : explain("Add those that your crews transport to."),
      ),
      theirs.length > 0 &&
        panel(
          "Known from the county's manual",
          null,
          h(
            "p.tags.inset",
            theirs.map((name) => tag("quiet", null, name)),
          ),
        ),
    ];
  },
};

/**
 * @param {string} [old]
 * @param {string[]} [said]
 */
function askFor(old, said) {
  const fields = [
    {
      name: "name",
      label: "Name",
      required: true,
      wide: true,
      example: "Mercy Hospital",
      value: old,
    },
    {
      name: "said",
      label: "What else crews call it",
      type: "list",
      wide: true,
      example: "Mercy, Mercy Main",
      value: said,
    },
  ];
  ask({
    title: old ? `Change ${old}` : "Add a hospital",
    fields,
    action: "Save",
    submit(typed) {
      const changes = { ...(old ? { [old]: null } : {}), [typed.name]: typed.said };
      return labelled(fields, save({ local: { hospitals: changes } }));
    },
  });
}

/** @param {string} name */
function askToRemove(name) {
  ask({
    title: `Remove ${name}?`,
    action: "Remove",
    danger: true,
    submit: () => save({ local: { hospitals: { [name]: null } } }),
  });
}
