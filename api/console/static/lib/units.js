// Units and incidents as the board draws them, on the console and for the supervisor.

import { callName } from "./centre.js";
import { button, dotted, tag } from "./controls.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { elapsed } from "./time.js";
import { byName, detailsOf, eventName, statusName } from "./words.js";

const wordsFor = (status) =>
  status === "dispatched" ? "Dispatched" : status && statusName(status);

const statusMark = (status) =>
  h("span.status", { class: status }, icon(status), h("span", wordsFor(status)));

/** What each shape means, for the statuses that these units have. */
export const statusKey = (units) =>
  h("p.status-key", [...new Set(units.map((unit) => unit.status))].sort().map(statusMark));

/** `choose` is called with the unit's name. Without it, the tile is only to read. */
export function unitTile({ unit, status, since, hospital }, choose) {
  const words = wordsFor(status);
  const content = [h("strong", unit), since && elapsed(since), status && statusMark(status)];
  const title = dotted(unit, words, hospital);
  const tile = choose
    ? h(
        "button.unit",
        { type: "button", tabindex: -1, title, onclick: () => choose(unit) },
        content,
      )
    : h("div.unit", { title }, content);
  return h("li", { key: unit }, tile);
}

/** Each unit on the incident. One that has said nothing since it was sent is "dispatched". */
export function unitsOn(incident, units) {
  return incident.units.toSorted(byName).map((name) => {
    const unit = units.find((each) => each.unit === name);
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

export function incidentCard(incident, units, { open, choose, inDistress } = {}) {
  const { id, call_type, address, box, municipality, channel, command, under_control_at } =
    incident;
  const note = incident.notes.findLast(
    ({ event }) => !["command", "under_control"].includes(event.type),
  );
  const name = [h("strong", callName(call_type)), " ", address];
  return h(
    "article.incident",
    { key: id, class: inDistress && "distress" },
    h(
      "div.card-head",
      h("h3.grow", open ? button(name, () => open(incident), { class: "link" }) : name),
      inDistress && tag("danger", "warning", "Distress"),
      under_control_at && tag("good", "check", "Under control"),
      elapsed(incident.opened_at),
    ),
    h("p.meta", dotted(box, municipality, channel, command && `Command: ${command}`)),
    note && h("p.note", noteWords(note)),
    h(
      "ul.units",
      unitsOn(incident, units).map((unit) => unitTile(unit, choose)),
    ),
  );
}
