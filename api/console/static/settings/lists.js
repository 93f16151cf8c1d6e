// @ts-check
// A list is read and shown back before it is used.

import { get, put, remove } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { publish } from "../lib/live.js";
import { attempt, toast } from "../lib/toast.js";
import { ask, state } from "../lib/typed.js";
import { explain, panel } from "./pieces.js";
import { loadSettings } from "./store.js";

/** @typedef {{ count: number, columns: string[], rows: string[][], notes: string[] }} Read */
/** @typedef {{ inForce?: Read, offered?: Read, file?: File, fault?: string, busy?: boolean }} Shown */

/** @type {Record<string, { title: string, noun: string, about: string }>} */
const LISTS = {
  roster: {
    title: "Roster",
    noun: "unit",
    about:
      "Your CAD's export of units will do. It needs a column of call signs, and may have service, station and radio ID.",
  },
  streets: {
    title: "Streets",
    noun: "street",
    about: "One street on each line, or your GIS office's export of roads or addresses.",
  },
  "run-cards": {
    title: "Run cards",
    noun: "card",
    about:
      "Optional. Each box with its units in the order due, so Watchdesk can name the next due.",
  },
  talkgroups: {
    title: "Talkgroup names",
    noun: "talkgroup",
    about: "Optional, for a trunked system. The recorder's own talkgroup file names the channels.",
  },
  "unit-tags": {
    title: "Radio IDs",
    noun: "radio",
    about: "Optional. The recorder's own unit tags say which unit each radio is.",
  },
};

export const lists = {
  heading: "Your units and streets",
  lead: "Watchdesk hears much better when it knows who can be speaking, and where they can be sent. Use CSV or Excel files, as they are.",
  sections: ["setUpLists"],
  load: () => loadLists("roster", "streets", "run-cards"),
  view: () => ["roster", "streets", "run-cards"].map(listPanel),
};

/** @param {string[]} names */
export const loadLists = (...names) =>
  Promise.all(
    names.map(async (name) => update(name, { inForce: await get(`/settings/lists/${name}`) })),
  );

/** @param {string} name */
export function listPanel(name) {
  const { title, about } = LISTS[name];
  /** @type {Shown} */
  const { inForce, offered, file, fault, busy } = state.setUpLists?.[name] ?? {};
  const shown = offered ?? (inForce?.count ? inForce : null);
  const tools = shown && [
    offered
      ? tag("doubt", "question", `Read ${counted(name, shown)}, not yet in use`)
      : tag("good", "check", counted(name, shown)),
    !offered && chooser(name, busy ? "Reading…" : "Replace"),
    !offered && button("Remove", () => askToRemove(name), { class: "plain" }),
  ];
  const notes = [...(fault ? [fault] : []), ...(offered?.notes ?? [])];
  return panel(
    title,
    tools,
    notes.length > 0 &&
      h(
        "ul.notes",
        { "aria-live": "polite" },
        notes.map((note) => h("li.caution", icon("warning"), h("span", note))),
      ),
    shown ? readBack(title, shown) : dropZone(name, about, busy),
    shown && shown.count > shown.rows.length && h("p.decide.meta", "These are the first 500."),
    file &&
      h(
        "div.actions.decide",
        button("Use this list", () => use(name, file), { class: "primary", waiting: busy }),
        button("Cancel", () => update(name, { offered: undefined, file: undefined })),
        h("small", file.name),
      ),
  );
}

/**
 * @param {string} name
 * @param {Shown} changes
 */
function update(name, changes) {
  const every = state.setUpLists ?? {};
  publish({ setUpLists: { ...every, [name]: { ...every[name], ...changes } } });
}

/**
 * @param {string} name
 * @param {Read} read
 */
const counted = (name, { count }) =>
  `${count.toLocaleString("en-US")} ${LISTS[name].noun}${count === 1 ? "" : "s"}`;

/**
 * @param {string} title
 * @param {Read} read
 */
function readBack(title, { columns, rows }) {
  const content =
    columns.length === 1
      ? h(
          "ul",
          rows.map(([cell]) => h("li", cell)),
        )
      : h(
          "table",
          h(
            "thead",
            h(
              "tr",
              columns.map((column) => h("th", { scope: "col" }, column)),
            ),
          ),
          h("tbody", rows.map(tableRow)),
        );
  return h(
    "div.read-back",
    { tabindex: 0, role: "group", "aria-label": `${title}, as read` },
    content,
  );
}

/** @param {string[]} cells */
const tableRow = (cells) =>
  h(
    "tr",
    cells.map((cell) => h("td", cell)),
  );

/**
 * @param {string} name
 * @param {string} about
 * @param {boolean} [busy]
 */
function dropZone(name, about, busy) {
  /** @param {DragEvent} event */
  function ondrop(event) {
    event.preventDefault();
    offer(name, event.dataTransfer?.files[0]);
  }
  const ondragover = (/** @type {DragEvent} */ event) => event.preventDefault();
  return [
    explain(about),
    h(
      "div.drop",
      { ondrop, ondragover },
      chooser(name, busy ? "Reading…" : "Choose a file"),
      h("small.needs-keyboard", "or drop it here"),
    ),
  ];
}

/**
 * @param {string} name
 * @param {string} label
 */
function chooser(name, label) {
  /** @param {{ target: HTMLInputElement }} event */
  function onchange({ target }) {
    offer(name, target.files?.[0]);
    target.value = ""; // so that the same file, mended, can be chosen again
  }
  return h(
    "label.button",
    icon("upload"),
    h("span", label),
    h("input.unseen", { type: "file", "aria-label": `${label}: ${LISTS[name].title}`, onchange }),
  );
}

/**
 * @param {string} name
 * @param {File} [file]
 */
async function offer(name, file) {
  if (!file) return;
  update(name, { busy: true, fault: undefined });
  try {
    update(name, { offered: await put(`/settings/lists/${name}?preview=true`, file), file });
  } catch (error) {
    update(name, { fault: `${file.name} was not read. ${/** @type {Error} */ (error).message}` });
  } finally {
    update(name, { busy: false });
  }
}

/**
 * @param {string} name
 * @param {File} file
 */
async function use(name, file) {
  if (state.setUpLists[name].busy) return;
  update(name, { busy: true });
  await attempt(async () => {
    const inForce = await put(`/settings/lists/${name}`, file);
    update(name, { inForce, offered: undefined, file: undefined });
    toast(`${counted(name, inForce)} in use now`);
    await loadSettings();
  });
  update(name, { busy: false });
}

/** @param {string} name */
function askToRemove(name) {
  ask({
    title: `Remove every ${LISTS[name].noun}?`,
    action: "Remove all",
    danger: true,
    async submit() {
      await remove(`/settings/lists/${name}`);
      await Promise.all([loadLists(name), loadSettings()]);
    },
  });
}
