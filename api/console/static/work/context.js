// @ts-check
// The lines that several kinds of item share.

/** @import { Item, Transmission } from "../lib/shapes.js" */
import { incidentName, incidentWith } from "../lib/centre.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { markedWords } from "../lib/transmission.js";
import { state } from "../lib/typed.js";

/**
 * @param {string} section
 * @param {number} id
 */
export const listedIn = (section, id) =>
  /** @type {any[]} */ (state[section] ?? []).find((each) => each.id === id);

/** @param {number | null} id */
export const transmissionWith = (id) =>
  /** @type {Transmission[]} */ (state.transmissions).find((each) => each.id === id);

/** @param {number | null | undefined} id */
export const nameOf = (id) => (incidentWith(id) ? incidentName(incidentWith(id)) : "");

/** @param {Item} item */
export const placeOf = ({ address }) => incidentWith(address.incident)?.address ?? "";

/**
 * @param {Item} item
 * @param {unknown[]} more
 */
export const whenAndWhere = ({ at, address }, ...more) =>
  h("p.meta", dotted(timeOf(at), address.channel, ...more, nameOf(address.incident)));

/** @param {{ text: string, transmission: number | null }} said */
export function quoted({ text, transmission }) {
  const heard = transmissionWith(transmission);
  return h("p.evidence", h("q", heard ? markedWords(heard) : text));
}
