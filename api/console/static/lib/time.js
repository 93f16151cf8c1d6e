// Times by the service's clock and in the centre's zone, whatever this computer is set to.

import { h } from "./dom.js";

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

let aheadMs = 0;
let format;

export function setTimeZone(timeZone) {
  const two = "2-digit";
  const fields = { year: "numeric", month: two, day: two, hour: two, minute: two, second: two };
  const inZone = (timeZone) =>
    new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...fields });
  try {
    format = inZone(timeZone);
  } catch {
    format = inZone(); // a name that this browser lacks, such as "local", must not stop the console
  }
}

export function setServerTime(moment) {
  aheadMs = Date.parse(moment) - Date.now();
}

export const now = () => Date.now() + aheadMs;

/** "2026-03-03T12:00:00", as the centre's wall clock shows it. */
export function wallTime(moment) {
  const parts = format.formatToParts(new Date(moment)).map(({ type, value }) => [type, value]);
  const { year, month, day, hour, minute, second } = Object.fromEntries(parts);
  return `${year}-${month}-${day}T${hour}:${minute}:${second}`;
}

/** The moment at which the centre's wall clock shows this. */
export function momentOf(wall) {
  const asUtc = (text) => Date.parse(`${text}Z`);
  const closer = (guess) => guess + asUtc(wall) - asUtc(wallTime(guess));
  return new Date(closer(closer(asUtc(wall)))).toISOString(); // twice, for a clock change
}

export const timeOf = (moment) => wallTime(moment).slice(11);

const DAY_AND_MONTH = new Intl.DateTimeFormat("en-US", {
  timeZone: "UTC",
  month: "short",
  day: "numeric",
});
export const dayOf = (date) => DAY_AND_MONTH.format(new Date(date));
export const dateAndTimeOf = (moment) =>
  `${dayOf(wallTime(moment).slice(0, 10))}, ${timeOf(moment).slice(0, 5)}`;

const pad = (number) => String(Math.floor(number)).padStart(2, "0");
const SPANS = {
  minutes(seconds) {
    if (seconds >= DAY) return `${Math.floor(seconds / DAY)}d`;
    if (seconds >= HOUR) return `${Math.floor(seconds / HOUR)}h${pad((seconds % HOUR) / MINUTE)}`;
    return seconds < MINUTE ? "<1m" : `${Math.floor(seconds / MINUTE)}m`;
  },
  seconds: (seconds) =>
    seconds < HOUR
      ? `${Math.floor(seconds / MINUTE)}:${pad(seconds % MINUTE)}`
      : SPANS.minutes(seconds),
};
const spanSince = (since, precision) =>
  precision === "left"
    ? SPANS.seconds(Math.max(0, Date.parse(since) - now()) / 1000)
    : SPANS[precision](Math.max(0, now() - Date.parse(since)) / 1000);

/** A span that counts up by itself. Most count in minutes, so that the screen stays still. */
export const elapsed = (since, precision = "minutes") =>
  h("time.elapsed", { datetime: since, "data-precision": precision }, spanSince(since, precision));

export const timeLeft = (until) => elapsed(until, "left");

export const clock = () => h("time.clock", timeOf(now()));

export function startClocks() {
  const show = (element, text) => {
    if (element.firstChild.data !== text) element.firstChild.data = text;
  };
  setInterval(() => {
    for (const each of document.querySelectorAll(".clock")) show(each, timeOf(now()));
    for (const each of document.querySelectorAll(".elapsed")) {
      show(each, spanSince(each.dateTime, each.dataset.precision));
    }
  }, 500);
}
