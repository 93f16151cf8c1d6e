// @ts-check
// Something that a unit has asked for.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Shown } from "./actions.js" */
import { askMoreUnits } from "../dispatcher/incidents.js";
import { post } from "../lib/api.js";
import { incidentWith } from "../lib/centre.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { hearing } from "./actions.js";
import { listedIn, placeOf, quoted, whenAndWhere } from "./context.js";

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownRequest(item) {
  const request = listedIn("requests", item.id);
  if (!request) return undefined;
  const incident = incidentWith(request.incident);
  const done = () => post(`/requests/${request.id}/done`);
  const send = { label: "Send units", key: "S", run: () => askMoreUnits(incident, done) };
  return {
    label: "Request",
    symbol: "flag",
    line: dotted(request.unit, placeOf(item)),
    version: `${request.id}`,
    body: () => [
      whenAndWhere(item, request.unit),
      quoted(request),
      !request.sure && h("p.caution", "It was not heard clearly. Listen before you act on it."),
    ],
    actions: [
      { label: "Done", key: "A", primary: true, run: done },
      ...(incident ? [send] : []),
      { label: "Dismiss", key: "D", run: () => post(`/requests/${request.id}/dismiss`) },
      ...hearing(request.clip),
    ],
  };
}
