// @ts-check
// What a line of the record looks like, on an incident's timeline and in the supervisor's log.

import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";

/**
 * @typedef {object} PlainLine
 * @property {number} id
 * @property {string} at
 * @property {string | null} by
 * @property {string} topic
 * @property {string} title
 * @property {string} detail
 * @property {string} quote
 * @property {string} tone
 * @property {string | null} status
 * @property {string | null} clip
 * @property {number | null} incident
 * @property {string | null} incident_name
 */

/** @type {Record<string, string>} */
const SYMBOLS = {
  radio: "microphone",
  statuses: "check",
  incidents: "on_location",
  distress: "warning",
  announcements: "speaker",
  reminders: "clock",
  links: "send",
  people: "edit",
};

/** @param {PlainLine} line */
export const symbolOf = ({ status, topic }) => status ?? SYMBOLS[topic] ?? "dispatched";

/** @param {PlainLine} line @param {string} [tone] */
export const badge = (line, tone = line.tone) =>
  h("span.badge", { class: tone }, icon(symbolOf(line)));

/** "4:05", or "1:04:05" past an hour. @param {number} seconds */
export function span(seconds) {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (/** @type {number} */ number) => String(number).padStart(2, "0");
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}

/** @param {string} from @param {string} to */
export const secondsBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 1000;

/** @param {number} share */
export const along = (share) => `${(share * 100).toFixed(3)}%`;
