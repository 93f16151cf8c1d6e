// Every incident, with its exports.

import { urlOf } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { dotted, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { dateAndTimeOf } from "../lib/time.js";
import { Listing, lines, list, panel } from "./parts.js";

const EXPORTS = {
  "timeline.csv": "Timeline",
  "unit-times.csv": "Unit times",
  "neris.json": "NERIS",
};

const history = new Listing("history", "/incident-history");

export const incidents = {
  title: "Incidents",
  sections: ["history", "incidents"],
  load: history.load,
  view: () =>
    panel(
      "Incidents and exports",
      null,
      list(history.items, row, "There has been no incident."),
      history.moreButton(),
    ),
};

function row({ id, opened_at, details }) {
  const link = ([file, label]) =>
    h(
      "a.button",
      { href: urlOf(`/incidents/${id}/${file}`), download: `incident-${id}-${file}` },
      icon("download"),
      h("span", label),
    );
  return h(
    "li.wraps",
    { key: id },
    lines(
      incidentName(details),
      dotted(dateAndTimeOf(opened_at), details.box, details.municipality, details.number),
    ),
    incidentWith(id) && tag("info", null, "Open"),
    h("div.actions", Object.entries(EXPORTS).map(link)),
  );
}
