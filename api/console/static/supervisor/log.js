// @ts-check
// The log in plain words: who did what, and when.

import { get } from "../lib/api.js";
import { button, dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { publish } from "../lib/live.js";
import { dateAndTimeOf, momentOf, timeOf, wallTime } from "../lib/time.js";
import { attempt } from "../lib/toast.js";
import { playButton } from "../lib/transmission.js";
import { badge } from "../timeline/lines.js";
import { panel } from "./parts.js";

/** @typedef {import("../timeline/lines.js").PlainLine} PlainLine */
/** @typedef {{ items: PlainLine[], next: number | null, searched_to: string | null }} Found */

const PAGE_SIZE = 50;
/** The server reads only so far for each request. This many bring a few days within reach. */
const MOST_REQUESTS = 10;
const LONG_DATE = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", dateStyle: "full" });

/** @type {string[][]} */
let topics = [];
/** @type {Record<string, unknown>} */
let query = {};
/** @type {Found | null} */
let found = null;
let searching = false;

const fields = () => [
  { name: "q", label: "Words", type: "search", example: "Engine 22" },
  { name: "topic", label: "About", type: "choice", choices: [["", "Everything"], ...topics] },
  { name: "by", label: "Person" },
  { name: "since", label: "From", type: "datetime" },
  { name: "until", label: "To", type: "datetime" },
  { name: "people", label: "Only what people did", type: "flag" },
];

export const log = {
  title: "Log",
  sections: ["logLines", "listening"],
  open() {
    [query, found] = [{}, null];
  },
  async load() {
    const { items } = await get("/log/topics");
    topics = items.map((/** @type {Record<string, string>} */ each) => [each.topic, each.label]);
    await search(query, null);
  },
  view: () =>
    panel(
      "Who did what",
      null,
      h(
        "form.filters",
        { onsubmit: filter, onchange: filter, role: "search" },
        fields().map((each) =>
          field(each.type === "flag" ? { ...each, value: query.people } : each),
        ),
        h("button.primary", "Search"),
      ),
      h("ol.log", { "aria-busy": searching }, found?.items.map(row)),
      foot(),
    ),
};

/** @param {Event} event */
function filter(event) {
  event.preventDefault();
  const { since, until, ...rest } = valuesOf(event.currentTarget, fields());
  const asked = { ...rest, since: since && momentOf(since), until: until && momentOf(until) };
  if (event.type === "change" && JSON.stringify(asked) === JSON.stringify(query)) return;
  attempt(() => search(asked, null));
}

/** @param {Record<string, unknown>} asked @param {Found | null} before */
async function search(asked, before) {
  [query, searching] = [asked, true];
  publish({ logLines: found });
  let items = before?.items ?? [];
  let cursor = before?.next;
  const enough = items.length + PAGE_SIZE;
  try {
    for (let turn = 0; turn < MOST_REQUESTS && items.length < enough && cursor !== null; turn++) {
      /** @type {Found} */
      const page = await get("/log/lines", { ...asked, limit: enough - items.length, cursor });
      if (asked !== query) return; // a newer search has begun
      [items, cursor] = [[...items, ...page.items], page.next];
      found = { ...page, items };
      publish({ logLines: found });
    }
  } finally {
    if (asked === query) searching = false;
    publish({ logLines: found });
  }
}

function foot() {
  if (!found) return h("p.more.muted", searching && "Loading…");
  const { items, next, searched_to } = found;
  if (next === null) return !items.length && h("p.more.muted", "Nothing matches.");
  return h(
    "p.more",
    Boolean(query.q) && h("span.muted", `Searched back to ${dateAndTimeOf(searched_to)}. `),
    button("Show older", () => searching || search(query, found), { waiting: searching }),
  );
}

/** @param {PlainLine} line @param {number} index @param {PlainLine[]} all */
function row(line, index, all) {
  const { id, at, title, detail, quote, by, clip, incident, incident_name } = line;
  const day = dayOf(line);
  const isFirstOfDay = index === 0 || day !== dayOf(all[index - 1]);
  const link = incident && h("a", { href: `#incidents/${incident}` }, incident_name);
  return [
    isFirstOfDay && h("li.day", h("h3", LONG_DATE.format(new Date(day)))),
    h(
      "li.line",
      { key: id },
      h("time.meta", { datetime: at }, timeOf(at)),
      badge(line),
      h(
        "div",
        h("p", h("strong", title), " ", h("small", dotted(detail, by && `by ${by}`))),
        quote && h("p.quote", quote),
      ),
      h("small.of", link),
      clip && playButton(clip, `Play ${title}, ${timeOf(at)}`, {}),
    ),
  ];
}

/** @param {PlainLine} line */
const dayOf = ({ at }) => wallTime(at).slice(0, 10);
