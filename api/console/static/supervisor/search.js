// Past traffic, found by its words, channel and time.

import { h } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { momentOf, wallTime } from "../lib/time.js";
import { attempt } from "../lib/toast.js";
import { transmissionRow } from "../lib/transmission.js";
import { Listing, list, panel } from "./parts.js";

const FIELDS = [
  { name: "q", label: "Words", type: "search", example: "engine 22 mayday" },
  { name: "channel", label: "Channel" },
  { name: "since", label: "From", type: "datetime" },
  { name: "until", label: "To", type: "datetime" },
];

const found = new Listing("found", "/transmissions");

export const search = {
  title: "Traffic",
  sections: ["found", "listening", "corrections"],
  load: () => found.load(),
  view: () =>
    panel(
      "Search past traffic",
      null,
      h(
        "form.filters",
        { onsubmit, role: "search" },
        FIELDS.map(field),
        h("button.primary", "Search"),
      ),
      list(
        found.items,
        (heard) => transmissionRow(heard, wallTime(heard.spoken_at).replace("T", " ")),
        "Nothing matches.",
      ),
      found.moreButton(),
    ),
};

function onsubmit(event) {
  event.preventDefault();
  const { since, until, ...query } = valuesOf(event.target, FIELDS);
  attempt(() =>
    found.load({ ...query, since: since && momentOf(since), until: until && momentOf(until) }),
  );
}
