// @ts-check
// Every incident, and one incident's timeline with its exports.

import { urlOf } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { dotted, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { publish } from "../lib/live.js";
import { dateAndTimeOf } from "../lib/time.js";
import { Timeline } from "../lib/timeline.js";
import { Listing, lines, list, panel } from "./parts.js";

const EXPORTS = {
  "review.html": "Review file with audio",
  "story.csv": "Timeline",
  "unit-times.csv": "Unit times",
  "neris.json": "NERIS",
};

const history = new Listing("history", "/incident-history");
/** @type {Timeline | null} */
let timeline = null;

export const incidents = {
  title: "Incidents",
  sections: ["history", "incidents", "story"],
  /** @param {string} [incident] From the address, as in #incidents/12. */
  open(incident) {
    timeline = /^\d+$/.test(incident ?? "")
      ? new Timeline(Number(incident), () => publish({ story: timeline?.story }))
      : null;
    return timeline?.start();
  },
  load: () => timeline || history.load(),
  view: () =>
    timeline
      ? oneIncident(timeline)
      : panel(
          "Incidents",
          null,
          list(history.items, row, "There has been no incident."),
          history.moreButton(),
        ),
};

/** @param {{ id: number, opened_at: string, details: any }} incident */
const row = ({ id, opened_at, details }) =>
  h(
    "li.linked",
    { key: id },
    h(
      "a",
      { href: `#incidents/${id}` },
      lines(
        incidentName(details),
        dotted(dateAndTimeOf(opened_at), details.box, details.municipality, details.number),
      ),
      incidentWith(id) && tag("info", null, "Open"),
      icon("send"),
    ),
  );

/** @param {Timeline} shown */
function oneIncident(shown) {
  const back = h("a.button.plain", { href: "#incidents" }, icon("returning"), "All incidents");
  return h(
    "section.panel.review",
    { "aria-label": "Incident timeline" },
    h("header", back, shown.story && heading(shown.story)),
    shown.view(),
  );
}

/** @param {import("../lib/timeline.js").Story} story */
function heading({ id, call, details, start, is_open, disposition }) {
  const { address, place, box, municipality, number } = details;
  /** @param {string[]} choice @param {number} index */
  const link = ([file, label], index) =>
    h(
      "a.button",
      {
        class: index === 0 && "primary",
        href: urlOf(`/incidents/${id}/${file}`),
        download: `incident-${id}-${file}`,
      },
      icon("download"),
      h("span", label),
    );
  return [
    h(
      "div.grow",
      h("h2", call, " ", h("span", address), " ", is_open && tag("info", null, "Open")),
      h("p.meta", dotted(dateAndTimeOf(start), place, box, municipality, number, disposition)),
    ),
    h("div.actions", Object.entries(EXPORTS).map(link)),
  ];
}
