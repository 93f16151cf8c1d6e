// @ts-check
// The tones that open each station's pagers.

import { Refusal, urlOf } from "../lib/api.js";
import { button, dotted, iconButton } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { listen } from "../lib/sound.js";
import { ask, state } from "../lib/typed.js";
import { labelled } from "./connections.js";
import { explain, lines, panel } from "./pieces.js";
import { save, settings } from "./store.js";

/** @typedef {{ group: string, station: string, hertz: number[] }} Pager */

/** @type {Record<string, string>} */
const GROUPS = {
  station: "Station pagers",
  siren: "Siren",
  officer: "Officers",
  "fire-police": "Fire police",
  "all-call": "All-call",
};
const GROUP = {
  name: "group",
  label: "Opens",
  type: "choice",
  required: true,
  choices: Object.entries(GROUPS),
};

export const tones = {
  heading: "Station tones",
  lead: "Watchdesk sends a station's two tones ahead of its dispatch, and knows them when it hears them. Your radio shop has the list.",
  sections: ["listening"],
  view() {
    /** @type {Record<string, Record<string, number[]>>} */
    const groups = settings().in_force.tones;
    const pagers = Object.entries(groups).flatMap(([group, stations]) =>
      Object.entries(stations).map(([station, hertz]) => ({ group, station, hertz })),
    );
    return panel(
      "Tones",
      [
        button("Paste a list", askForList),
        button("Add a station", () => askForPager(), { symbol: "plus" }),
      ],
      pagers.length
        ? h("ul.rows", pagers.map(row))
        : explain("None yet. Until there are, a dispatch goes out with no pager tones."),
    );
  },
};

/** @param {Pager} pager */
function row(pager) {
  const { group, station, hertz } = pager;
  const name = /^\d/.test(station) ? `Station ${station}` : station;
  const key = `${group} ${station}`;
  const isOurs = Boolean(settings().values.local.tones[group]?.[station]);
  const sample = () => fetch(urlOf("/settings/tone", { first: hertz[0], second: hertz[1] }));
  const pitches = hertz.length === 1 ? `one long tone of ${hertz[0]}` : hertz.join(" Hz, then ");
  return h(
    "li",
    { key },
    lines(name, dotted(GROUPS[group] ?? group, `${pitches} Hz`, !isOurs && "from the profile")),
    iconButton(state.listening === key ? "stop" : "play", `Play ${name} in this browser`, () =>
      listen(key, async () => (await sample()).blob()),
    ),
    iconButton("edit", `Change ${name}`, () => askForPager(pager)),
    isOurs && iconButton("close", `Remove ${name}`, () => askToRemove(pager, name)),
  );
}

/** @param {Pager} [now] */
function askForPager(now) {
  const fields = [
    { name: "station", label: "Station", required: true, example: "22", value: now?.station },
    { ...GROUP, value: now?.group ?? "station" },
    { name: "first", label: "First tone, in hertz", required: true, value: now?.hertz[0] },
    {
      name: "second",
      label: "Second tone, in hertz",
      hint: "Blank for one long tone",
      value: now?.hertz[1],
    },
  ];
  ask({
    title: now ? "Change the tones" : "Add a station's tones",
    fields,
    action: "Save",
    submit({ group, station, first, second }) {
      const pager = read([station, first, second]);
      const changes = now ? { [now.group]: { [now.station]: null } } : {};
      const both = { ...changes, [group]: { ...changes[group], [pager.station]: pager.hertz } };
      return labelled(fields, save({ local: { tones: both } }));
    },
  });
}

function askForList() {
  ask({
    title: "Paste a list of tones",
    intro: "A station and its tones on each line, as copied from a spreadsheet.",
    fields: [
      {
        name: "list",
        label: "List",
        type: "long_text",
        required: true,
        example: "22, 600.9, 1153.4",
      },
      { ...GROUP, value: "station" },
    ],
    action: "Add them",
    submit({ list, group }) {
      const rows = String(list)
        .split("\n")
        .map((line) =>
          line.trim().split(/\t/.test(line) ? /\t+/ : /[,;]/.test(line) ? /[,;]/ : /\s+(?=\d{3})/),
        )
        .filter((cells) => cells.some((cell) => cell.trim()));
      const isHeading = !rows[0]?.slice(1).some((cell) => /\d{3}/.test(cell)) && rows.length > 1;
      const pagers = rows.slice(isHeading ? 1 : 0).map(read);
      const stations = Object.fromEntries(pagers.map(({ station, hertz }) => [station, hertz]));
      if (Object.keys(stations).length < pagers.length)
        throw new Refusal("A station is on the list twice");
      return save({ local: { tones: { [group]: stations } } });
    },
  });
}

/** @param {string[]} cells A station, and then its tones. */
function read([name, ...pitches]) {
  const station = name.trim().replace(/^(station|sta\.?|company|co\.?)\s*(?=\d)/i, "");
  const hertz = pitches
    .filter((cell) => cell.trim())
    .map((cell) => Number(cell.replace(/hz|,(?=\d{3})/gi, "").replace(",", ".")));
  const fits = hertz.every((pitch) => pitch >= 200 && pitch <= 3500);
  if (!station || !fits || hertz.length < 1 || hertz.length > 2)
    throw new Refusal(`“${name.trim()}” needs one or two tones, each from 200 to 3500 hertz`);
  return { station, hertz };
}

/**
 * @param {Pager} pager
 * @param {string} name
 */
function askToRemove({ group, station }, name) {
  ask({
    title: `Remove the tones of ${name}?`,
    action: "Remove",
    danger: true,
    submit: () => save({ local: { tones: { [group]: { [station]: null } } } }),
  });
}
