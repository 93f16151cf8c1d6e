// The board: open incidents with their units, then every other unit by whether it can take a call.

import { askToMove, askToReopen } from "../incidents/corrections.js";
import { showIncident } from "../incidents/sheet.js";
import { centre, incidentName, statusTerms } from "../lib/centre.js";
import { button, count, empty } from "../lib/controls.js";
import { byId, h, memory, render } from "../lib/dom.js";
import { bindKeys, offer } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { incidentCard, standingOn, statusKey, unitTile, unitsOn } from "../lib/units.js";
import { byName, matcher } from "../lib/words.js";
import { isMine } from "../positions/position.js";
import { hospitalLine } from "../procedures/bar.js";
import { askNewIncident } from "./incidents.js";
import { reveal } from "./panes.js";
import { askStatus } from "./status-form.js";

/** A larger group starts folded, so that it does not bury the incidents. */
const MOST_UNFOLDED = 24;
/** With more incidents than this, each unit is drawn in brief. */
const MOST_IN_FULL = 3;
const SECTIONS = ["requests", "hazards", "hospitals", "incident_checklists", "positions"];

const ON_A_CALL = ["responding", "on_location", "staging", "transporting", "at_hospital"];
const GROUPS = {
  "Call not known": ({ status }) => ON_A_CALL.includes(status),
  "Not available": ({ status }) =>
    status && ![...ON_A_CALL, "out_of_service"].includes(status) && !statusTerms(status).available,
  "Out of service": ({ status }) => status === "out_of_service",
  Available: ({ status }) => status && statusTerms(status).available,
  "Not heard yet": ({ status }) => !status,
};

/** The groups that the dispatcher has folded or unfolded. */
const unfolded = new Map();
let sought = "";
const drawn = memory();

export function startBoard() {
  offer("Board", [
    ["U", "Post a unit's status", () => askStatus()],
    ["N", "New incident", askNewIncident],
    [null, "Move a unit to another incident", () => askToMove()],
    [null, "Reopen a closed incident", askToReopen],
  ]);
  bindKeys("Board", [
    ["I", "Next incident; Enter opens it", focusNextIncident],
    ["/", "Find a unit or an incident", find],
  ]);
  watch(["units", "incidents", "alerts", ...SECTIONS], draw);
}

function find() {
  reveal("board");
  byId("board").querySelector("input").select();
}

function focusNextIncident() {
  reveal("board");
  const links = [...byId("board").querySelectorAll(".incident h3 button")];
  const next = links[(links.indexOf(document.activeElement) + 1) % links.length];
  next?.focus({ preventScroll: true });
  next?.closest(".incident").scrollIntoView({ block: "nearest" });
}

const matches = (name) => !sought || matcher(sought)(name);

const isMyIncident = ({ id }) => isMine(state.positions?.incidents[id] ?? { to: [] });

function draw() {
  const { units = [], incidents = [], alerts = [] } = state;
  const inDistress = (incident) => alerts.some((alert) => alert.incident === incident.id);
  const found = incidents
    .filter((incident) => [incidentName(incident), ...incident.units].some(matches))
    .sort(
      (a, b) => inDistress(b) - inDistress(a) || isMyIncident(b) - isMyIncident(a) || b.id - a.id,
    );
  const dense = found.length > MOST_IN_FULL;
  const card = (incident) =>
    drawn.recall(
      incident.id,
      [incident, unitsOn(incident, units), standingOn(incident), inDistress(incident)],
      () =>
        incidentCard(incident, units, {
          open: showIncident,
          choose: askStatus,
          inDistress: inDistress(incident),
        }),
    );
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
    hospitalLine(),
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
  drawn.sweep();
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
