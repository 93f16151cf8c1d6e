// The board: open incidents with their units, then every other unit by whether it can take a call.

import { centre, incidentName, statusTerms } from "../lib/centre.js";
import { button, count, empty } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { incidentCard, statusKey, unitTile, unitsOn } from "../lib/units.js";
import { byName, matcher } from "../lib/words.js";
import { askNewIncident, showIncident } from "./incidents.js";
import { askStatus } from "./status-form.js";

/** A larger group starts folded, so that it does not bury the incidents. */
const MOST_UNFOLDED = 24;
/** More incidents than fit a screen in full are drawn in brief. */
const MOST_IN_FULL = 4;

const GROUPS = {
  "Busy, on no incident": ({ status }) =>
    status && status !== "out_of_service" && !statusTerms(status).available,
  "Out of service": ({ status }) => status === "out_of_service",
  Available: ({ status }) => status && statusTerms(status).available,
  "Not heard yet": ({ status }) => !status,
};

/** The groups that the dispatcher has folded or unfolded. */
const unfolded = new Map();
let sought = "";

export function startBoard() {
  bindKeys("Board", [
    ["U", "Post a unit's status", () => askStatus()],
    ["N", "New incident", askNewIncident],
    ["I", "Next incident; Enter opens it", focusNextIncident],
    ["/", "Find a unit or an incident", () => byId("board").querySelector("input").select()],
  ]);
  watch(["units", "incidents", "alerts"], draw);
}

function focusNextIncident() {
  const links = [...byId("board").querySelectorAll(".incident h3 button")];
  links[(links.indexOf(document.activeElement) + 1) % links.length]?.focus();
}

const matches = (name) => matcher(sought)(name);

function draw() {
  const { units = [], incidents = [], alerts = [] } = state;
  const inDistress = (incident) => alerts.some((alert) => alert.incident === incident.id);
  const found = incidents
    .filter((incident) => [incidentName(incident), ...incident.units].some(matches))
    .sort((a, b) => inDistress(b) - inDistress(a) || b.id - a.id);
  const dense = found.length > MOST_IN_FULL;
  const card = (incident) =>
    incidentCard(incident, units, {
      open: showIncident,
      choose: askStatus,
      inDistress: inDistress(incident),
    });
  render(
    byId("board"),
    h(
      "div.panel-head",
      h("h2", "Board", count(incidents.length)),
      h("input.find", {
        type: "search",
        "aria-label": "Find a unit or an incident",
        placeholder: "/ to find",
        onkeydown: (event) => event.key === "Enter" && event.target.blur(),
        oninput: (event) => ((sought = event.target.value), draw()),
      }),
      button("Status", () => askStatus(), { shortcut: "U" }),
      button("Incident", askNewIncident, { shortcut: "N" }),
    ),
    h(
      "div.scroll",
      { tabindex: 0 },
      found.length
        ? h("div", { class: dense && "dense" }, found.map(card))
        : empty("in_quarters", sought ? "No incident matches" : "No open incidents"),
      unitGroups(units),
    ),
    dense && statusKey(found.flatMap((incident) => unitsOn(incident, units))),
  );
}

function unitGroups(units) {
  const heard = new Set(units.map(({ unit }) => unit));
  const unheard = centre.roster
    .filter(({ name }) => !heard.has(name))
    .map(({ name }) => ({ unit: name }));
  const free = [...units, ...unheard].filter((each) => !each.incident && matches(each.unit));
  return Object.entries(GROUPS).map(([name, holds]) => unitGroup(name, free.filter(holds)));
}

function unitGroup(name, units) {
  if (units.length === 0) return null;
  const small = units.length <= MOST_UNFOLDED;
  const open = Boolean(sought && small) || (unfolded.get(name) ?? small);
  const toggle = () => (unfolded.set(name, !open), draw());
  return h(
    "div.unit-group",
    { key: name },
    h("h3", button([name, count(units.length)], toggle, { class: "fold", "aria-expanded": open })),
    open &&
      h(
        "ul.units",
        units.sort((a, b) => byName(a.unit, b.unit)).map((unit) => unitTile(unit, askStatus)),
      ),
  );
}
