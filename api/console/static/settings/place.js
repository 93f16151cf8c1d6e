// @ts-check
// The fields for a county and a time zone.

import { field } from "../lib/fields.js";
import { radioCards } from "./pieces.js";

/** @typedef {{ name: string, title: string }} County */

const NEAR_ZONES = [
  ["America/New_York", "Eastern"],
  ["America/Chicago", "Central"],
  ["America/Denver", "Mountain"],
  ["America/Phoenix", "Arizona"],
  ["America/Los_Angeles", "Pacific"],
  ["America/Anchorage", "Alaska"],
  ["Pacific/Honolulu", "Hawaii"],
];

/**
 * @param {County[]} counties
 * @param {string} chosen
 * @param {(name: string) => void} choose
 */
export function countyCards(counties, chosen, choose) {
  const options = counties
    .toSorted((a, b) => Number(a.name === "generic") - Number(b.name === "generic"))
    .map(({ name, title }) =>
      name === "generic"
        ? { value: name, title: "Another county", about: "Plain language, anywhere" }
        : { value: name, title, about: "Pennsylvania" },
    );
  return radioCards("profile", "County", options, chosen, choose);
}

/** @param {string} chosen */
export function zoneField(chosen) {
  const near = NEAR_ZONES.map(([zone, name]) => [zone, `${name} (${zone})`]);
  const others = [...new Set([chosen, ...Intl.supportedValuesOf("timeZone")])]
    .filter((zone) => zone && !NEAR_ZONES.some(([each]) => each === zone))
    .map((zone) => [zone, zone]);
  return field({
    name: "time_zone",
    label: "Time zone",
    type: "choice",
    required: true,
    choices: [...near, ...others],
    value: chosen,
    hint: "For the clock, announcements and reports",
  });
}
