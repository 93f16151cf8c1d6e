// @ts-check
// How long calls wait for a unit, and alerts for a dispatcher.

import { plural } from "../../lib/words.js";
import { span } from "../../timeline/lines.js";
import { panel } from "../parts.js";
import { headlines, times } from "./charts.js";

/** @typedef {{ days: import("./charts.js").Day[], total: Record<string, any> }} Figures */

/** @param {Figures} figures @param {unknown} tools */
export function responseFigures({ days, total }, tools) {
  const title = "Response times";
  /** @param {string} name @param {Record<string, number>} spread */
  const headline = (name, { count, median, nine_in_ten }) =>
    count
      ? [name, span(median), `Median · 90% in ${span(nine_in_ten)}`]
      : [name, "–", "None timed"];
  const timed = total.to_arrive.count.toLocaleString("en-US");
  return panel(
    title,
    tools,
    headlines(
      headline("First on scene", total.to_arrive),
      headline("First responding", total.to_respond),
      ["Emergency calls", total.calls.toLocaleString("en-US"), `${timed} timed to the scene`],
    ),
    times(
      title,
      days,
      [
        {
          middle: series("On scene, median", "main", "to_arrive", "median"),
          high: series("On scene, 90% within", "stem", "to_arrive", "nine_in_ten"),
          joined: true,
        },
        { middle: series("Responding, median", "second", "to_respond", "median"), joined: true },
      ],
      span,
    ),
  );
}

/** @param {Figures} figures */
export function acknowledgeFigures({ days, total }) {
  const title = "Time to acknowledge";
  const { count, median, slowest } = total.to_acknowledge;
  const middle = series("Median", "main", "to_acknowledge", "median");
  const high = series("Slowest", "stem", "to_acknowledge", "slowest");
  return panel(
    title,
    null,
    headlines(
      ["Median", count ? waited(median) : "–", `Of ${plural(count, "alert")}`],
      ["Slowest", count ? waited(slowest) : "–", "From the first sound"],
      ["Not acknowledged", String(total.unacknowledged), "Still sounding"],
    ),
    times(title, days, [{ middle, high }], waited),
  );
}

/** @param {number} seconds */
export const waited = (seconds) =>
  seconds < 60 ? `${Math.round(seconds * 10) / 10} s` : span(seconds);

/**
 * @param {string} name @param {string} look @param {string} spread @param {string} figure
 * @returns {import("./charts.js").Series}
 */
const series = (name, look, spread, figure) => ({ name, look, of: (day) => day[spread][figure] });
