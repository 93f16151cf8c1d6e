// How an alert is named and ranked, wherever it shows.

import { state } from "../lib/live.js";
import { eventName } from "../lib/words.js";

export function alertName({ type, level, test }) {
  if (test) return "Test alert";
  const name = eventName(type);
  return level === "possible"
    ? `Possible ${name.replace(/^.(?=[a-z])/, (c) => c.toLowerCase())}`
    : name;
}

export function alertCaller({ unit, radio_id, test }) {
  if (test) return "This is only a test";
  return unit ?? (radio_id ? `Radio ${radio_id}` : "Unit not known");
}

export const alertTone = ({ level, test }) =>
  test ? "test" : level === "possible" ? "possible" : "sure";

const TONES = ["sure", "possible", "test"];
export const gravity = (alert) => TONES.length - TONES.indexOf(alertTone(alert));

/** The gravest first, then the oldest. */
export const openAlerts = () =>
  (state.alerts ?? []).toSorted((a, b) => gravity(b) - gravity(a) || a.id - b.id);

export const unacknowledged = () => openAlerts().filter((alert) => !alert.acknowledged_at);
