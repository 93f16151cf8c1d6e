// The roster: the call signs that Watchdesk listens for.

import { get, put } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { button, dotted, iconButton } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { publish, state } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { byName, matcher, plural } from "../lib/words.js";
import { explain, lines, list, panel } from "./parts.js";

const MOST_SHOWN = 100;
const FIELDS = [
  { name: "name", label: "Call sign", required: true, example: "Engine 22" },
  { name: "service", label: "Service", example: "fire or ems" },
  { name: "station", label: "Station" },
  { name: "radio_ids", label: "Radio IDs", type: "list" },
  { name: "aliases", label: "Also called", type: "list", wide: true },
];

export const roster = {
  title: "Roster",
  sections: ["roster", "rosterFilter"],
  load: async () => (publish({ rosterFilter: "" }), show(await get("/roster"))),
  view() {
    const matches = matcher(state.rosterFilter ?? "");
    const found = centre.roster
      .filter((unit) => [unit.name, ...unit.aliases, ...unit.radio_ids].some(matches))
      .sort((a, b) => byName(a.name, b.name));
    const none = centre.roster.length
      ? "No unit matches."
      : "There is no roster, so any call sign that fits the county's numbering is accepted.";
    return panel(
      "Roster",
      [
        button("Upload", askFile, { symbol: "upload" }),
        button("Add a unit", () => askUnit(), { symbol: "plus" }),
      ],
      h(
        "p.inset",
        h("input", {
          type: "search",
          "aria-label": "Find a unit",
          placeholder: `Find among ${plural(centre.roster.length, "unit")}`,
          oninput: ({ target }) => publish({ rosterFilter: target.value }),
        }),
      ),
      list(found.slice(0, MOST_SHOWN), row, none),
      found.length > MOST_SHOWN &&
        explain(`And ${found.length - MOST_SHOWN} more. Type to find one.`),
    );
  },
};

function show({ items }) {
  centre.roster = items;
  publish({ roster: items });
}

/** Change the roster as it stands now, since another supervisor may have edited it. */
async function change(edit) {
  const { items } = await get("/roster");
  show(await put("/roster", { items: edit(items) }));
}

function row(unit) {
  const { name, service, station, radio_ids, aliases } = unit;
  const detail = dotted(
    service === "ems" ? "EMS" : service,
    station && `station ${station}`,
    radio_ids.length > 0 && `radios ${radio_ids.join(", ")}`,
    aliases.length > 0 && `also ${aliases.join(", ")}`,
  );
  const drop = () =>
    ask({
      title: `Remove ${name}?`,
      intro: "Its statuses will no longer post by themselves.",
      action: "Remove",
      danger: true,
      submit: () => change((units) => units.filter((each) => each.name !== name)),
    });
  return h(
    "li",
    { key: name },
    lines(name, detail),
    iconButton("edit", `Edit ${name}`, () => askUnit(unit)),
    iconButton("close", `Remove ${name}`, drop),
  );
}

function askUnit(unit) {
  const first = centre.roster.length === 0;
  ask({
    title: unit ? `Edit ${unit.name}` : "Add a unit",
    intro:
      first && "Once there is a roster, a unit that is not on it will no longer post by itself.",
    fields: FIELDS.map((field) => ({ ...field, value: unit?.[field.name] })),
    action: "Save",
    submit({ service, station, ...values }) {
      const saved = { ...values, service: service.toLowerCase() || null, station: station || null };
      return change((units) => [...units.filter((each) => each.name !== unit?.name), saved]);
    },
  });
}

function askFile() {
  ask({
    title: "Upload a roster",
    intro: "A CSV or Excel file with a column of call signs. It replaces the whole roster.",
    fields: [{ name: "file", label: "File", type: "file", required: true }],
    action: "Replace the roster",
    async submit({ file }) {
      show(await put("/roster/file", file));
      toast(`The roster has ${plural(centre.roster.length, "unit")}`);
    },
  });
}
