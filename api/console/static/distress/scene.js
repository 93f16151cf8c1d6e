// @ts-check
// What is happening now: the caller's last words and place, the channel, and what has aired.

/** @import { Alert, Transmission } from "../lib/shapes.js" */
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { elapsed, timeOf } from "../lib/time.js";
import { playButton, transmissionRow } from "../lib/transmission.js";
import { state } from "../lib/typed.js";
import { statusName } from "../lib/words.js";

/** What led up to the call is worth having too. */
const BEFORE_THE_CALL_MS = 120_000;

/**
 * @typedef {object} Scene
 * @property {{ spoken_at: string, text: string, clip: string | null } | null} last_words
 * @property {{ words: string, spoken_at: string }[]} places
 * @property {{ title: string, text: string, at: string, approved_by: string | null }[]} aired
 */

/**
 * @param {Alert} alert
 * @returns {Scene}
 */
export const sceneOf = ({ id }) =>
  state.alert_scenes?.[id] ?? { last_words: null, places: [], aired: [] };

/** @param {Alert} alert */
export function lastKnown(alert) {
  const { last_words, places } = sceneOf(alert);
  const [place, ...earlier] = places;
  /** @type {{ unit: string, status: string | null, since: string }[]} */
  const units = state.units ?? [];
  const posted = units.find(({ unit, status }) => unit === alert.unit && status);
  return [
    h("dt", "Last known place"),
    h(
      "dd",
      place ? place.words : h("span.muted", "Not said"),
      earlier.length > 0 &&
        h("p.before", `Before that: ${earlier.map(({ words }) => words).join("; ")}`),
      h(
        "small",
        dotted(
          place && `Said at ${timeOf(place.spoken_at)}`,
          !place && posted && `${statusName(posted.status)} since ${timeOf(posted.since)}`,
        ),
      ),
    ),
    last_words && [
      h("dt", "Last words"),
      h(
        "dd.last-words",
        h(
          "div.grow",
          h("q", last_words.text || "Nothing could be made out"),
          h("small", elapsed(last_words.spoken_at, "seconds"), " ago"),
        ),
        last_words.clip &&
          playButton(last_words.clip, "Play the last words", { shortcut: "W", class: null }),
      ),
    ],
  ];
}

/** @param {Alert} alert */
const channelsOf = ({ channel, reports }) =>
  [...new Set([channel, ...reports.map((report) => report.channel)])].filter(Boolean);

/**
 * Newest first. The caller is followed onto any other channel.
 * @param {Alert} alert
 */
export function trafficOf(alert) {
  const [channels, since] = [channelsOf(alert), Date.parse(alert.spoken_at) - BEFORE_THE_CALL_MS];
  return /** @type {Transmission[]} */ (state.transmissions)
    .filter((heard) => Date.parse(heard.spoken_at) >= since)
    .filter(
      ({ channel, speaker }) => channels.includes(channel) || (speaker && speaker === alert.unit),
    )
    .reverse();
}

/** @param {Alert} alert */
export function channelSection(alert) {
  const traffic = trafficOf(alert);
  return h(
    "section.channel",
    { "aria-label": "The channel, live" },
    h("h3", `Live on ${channelsOf(alert).join(" and ")}`),
    h(
      "ol",
      { tabindex: 0, "aria-label": "Transmissions" },
      traffic.map((heard) => transmissionRow(heard, timeOf(heard.spoken_at))),
      traffic.length === 0 && h("li.muted", "Nothing has been heard on it."),
    ),
  );
}

/** @param {Alert} alert */
export function airedSection(alert) {
  const { aired } = sceneOf(alert);
  return h(
    "section.aired",
    { "aria-label": "Aired" },
    h("h3", aired.length > 0 ? "Aired" : "Nothing has aired yet"),
    h(
      "ol.rows",
      aired
        .toReversed()
        .map(({ title, text, at, approved_by }) =>
          h(
            "li.wraps",
            h(
              "span.grow",
              h("strong", title),
              " ",
              h("span.meta", dotted(timeOf(at), approved_by)),
              h("small", { title: text }, text),
            ),
          ),
        ),
    ),
  );
}
