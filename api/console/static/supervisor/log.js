// The log itself: who did what, and when.

import { button, dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { wallTime } from "../lib/time.js";
import { inWords } from "../lib/words.js";
import { Listing, list, panel } from "./parts.js";

/** The fields of a fact that say in a line what it was about. */
const TELLING = [
  "change",
  "subject",
  "type",
  "kind",
  "unit",
  "status",
  "outcome",
  "title",
  "text",
  "message",
  "reason",
  "note",
];

const entries = new Listing("logEntries", "/log");

export const log = {
  title: "Log",
  sections: ["logEntries"],
  load: entries.load,
  view: () =>
    panel(
      "Who did what",
      button("Refresh", () => entries.load()),
      list(entries.items, row, "The log is empty."),
      entries.moreButton(),
    ),
};

function row({ id, at, actor, kind, fact }) {
  const name = inWords(kind.replaceAll(/(?<=.)([A-Z])/g, " $1").toLowerCase());
  const gist = dotted(...TELLING.map((field) => typeof fact[field] === "string" && fact[field]));
  const when = wallTime(at).replace("T", " ");
  return h(
    "li",
    { key: id },
    h(
      "details.grow",
      h(
        "summary.entry",
        h("time.meta", when),
        h("span.grow", h("strong", name), " ", gist),
        h("span.meta", actor),
      ),
      h("pre", h("code", JSON.stringify(fact, null, 2))),
    ),
  );
}
