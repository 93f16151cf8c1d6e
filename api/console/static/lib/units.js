// Units and incidents as the board draws them, on the console and for the supervisor.

import { callName } from "./centre.js";
import { button, dotted, tag } from "./controls.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { state } from "./live.js";
import { elapsed } from "./time.js";
import { byName, detailsOf, eventName, inWords, statusName } from "./words.js";

/** For each list of units, the units by name. */
const indexes = new WeakMap();

const wordsFor = (status) =>
  status === "dispatched" ? "Dispatched" : status && statusName(status);

export const statusMark = (status) =>
  h("span.status", { class: status }, icon(status), h("span", wordsFor(status)));

/** What each shape means, for the statuses that these units have. */
export const statusKey = (units) =>
  h("p.status-key", [...new Set(units.map((unit) => unit.status))].sort().map(statusMark));

/** `choose` is called with the unit's name. Without it, the tile is only to read. */
export function unitTile({ unit, status, since, hospital }, choose, tabindex = -1) {
  const words = wordsFor(status);
  const content = [h("strong", unit), since && elapsed(since), status && statusMark(status)];
  const title = dotted(unit, words, hospital);
  const tile = choose
    ? h("button.unit", { type: "button", tabindex, title, onclick: () => choose(unit) }, content)
    : h("div.unit", { title }, content);
  return h("li", { key: unit }, tile);
}

/** Each unit on the incident. One that has said nothing since it was sent is "dispatched". */
export function unitsOn(incident, units) {
  if (!indexes.has(units)) indexes.set(units, new Map(units.map((each) => [each.unit, each])));
  return incident.units.toSorted(byName).map((name) => {
    const unit = indexes.get(units).get(name);
    const sent = incident.assigned[name];
    const answered = unit?.status && Date.parse(unit.since) >= Date.parse(sent);
    return answered ? unit : { unit: name, status: "dispatched", since: sent };
  });
}

export function noteWords({ event }) {
  const details =
    event.details.verbatim ??
    detailsOf(event)
      .map(([, words]) => words)
      .join(", ");
  return [eventName(event.type), details].filter(Boolean).join(": ");
}

const wantedBy = ({ wanted, sure }) => (sure ? wanted : `${wanted}?`);

/** What stays in view on an incident, beside its own details and units. */
export function standingOn({ id }) {
  const checklists = (state.incident_checklists ?? []).filter((each) => each.incident === id);
  return {
    requests: (state.requests ?? []).filter((each) => each.incident === id).map(wantedBy),
    hazard: state.hazards?.[id],
    checklists: checklists.map(
      ({ title, steps }) =>
        `${title}: ${steps.filter(({ done }) => done).length} of ${steps.length}`,
    ),
    channel: state.positions?.incidents[id]?.channel,
  };
}

export function incidentCard(incident, units, { open, choose, inDistress } = {}) {
  const { id, call_type, address, box, command, notes, under_control_at } = incident;
  const { requests, hazard, checklists, channel } = standingOn(incident);
  const sizeUp = notes.findLast(({ event }) => event.type === "size_up");
  const alarm = notes.findLast(({ event }) => event.type === "upgrade")?.event.details.level;
  const name = [h("strong", callName(call_type)), " ", address];
  const facts = dotted(
    box,
    alarm && inWords(`${alarm}`),
    command && (/command$/i.test(command) ? command : `Command: ${command}`),
    channel ?? incident.channel,
  );
  const standing = [
    ...requests.map((wanted) => tag("doubt", "flag", wanted)),
    ...(hazard ? [tag("doubt", "warning", `Caution: ${hazard}`)] : []),
    ...checklists.map((words) => tag("info", "check", words)),
  ];
  return h(
    "article.incident",
    { key: id, class: inDistress && "distress" },
    h(
      "div.card-head",
      h("h3.grow", open ? button(name, () => open(incident), { class: "link" }) : name),
      inDistress && tag("danger", "warning", "Distress"),
      incident.source === "heard" && tag("quiet", "speaker", "As heard"),
      under_control_at && tag("good", "check", "Under control"),
      elapsed(incident.opened_at),
    ),
    h("p.facts", h("span.meta", facts), standing),
    sizeUp && h("p.note", { title: noteWords(sizeUp) }, noteWords(sizeUp)),
    h(
      "ul.units",
      unitsOn(incident, units).map((unit) => unitTile(unit, choose)),
    ),
  );
}
