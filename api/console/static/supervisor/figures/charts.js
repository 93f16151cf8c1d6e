// @ts-check
// Charts with a column for each day. Series differ in shape or lightness as well as in color.

import { h } from "../../lib/dom.js";
import { dayOf } from "../../lib/time.js";
import { along } from "../../timeline/lines.js";

/** @typedef {{ date: string } & Record<string, any>} Day */
/** @typedef {{ name: string, look: string, of: (day: Day) => number | null }} Series */
/** @typedef {{ middle: Series, high?: Series, joined?: boolean }} Range */
/** @typedef {(value: number) => string} Format */
/** @typedef {{ title: string, days: Day[], series: Series[], format: Format }} Table */

const MOST_LABELS = 4;
const BAR_SHARE = 0.7;
/** In seconds, and each with a round half. */
const TIME_TOPS = [10, 20, 30, 60, 120, 240, 360, 480, 600, 720, 960, 1200, 1800, 2400, 3600];

/**
 * The first series is at the bottom. With `asShares` every day's bar is full height.
 * @param {string} title @param {Day[]} days @param {Series[]} series @param {boolean} [asShares]
 */
export function bars(title, days, series, asShares = false) {
  const sum = (/** @type {Day} */ day) => series.reduce((all, { of }) => all + (of(day) ?? 0), 0);
  const top = asShares ? 100 : roundUp(Math.max(...days.map(sum)));
  const step = 1 / days.length;
  const marks = days.map((day, index) => {
    let below = 0;
    return series.map(({ look, of }) => {
      const share = (of(day) ?? 0) / (asShares ? sum(day) || 1 : top);
      below += share;
      const x = along((index + (1 - BAR_SHARE) / 2) * step);
      const size = { width: along(step * BAR_SHARE), height: along(share) };
      return share > 0 && h("rect", { class: look, x, y: along(1 - below), ...size });
    });
  });
  const axis = (/** @type {number} */ share) => `${top * share}${asShares ? "%" : ""}`;
  return chart({ title, days, series, format: String }, axis, marks);
}

/**
 * A dot for each day's middle time, on a stem that reaches up to its high one.
 * @param {string} title @param {Day[]} days @param {Range[]} ranges @param {Format} format
 */
export function times(title, days, ranges, format) {
  const series = ranges.flatMap(({ middle, high }) => (high ? [middle, high] : [middle]));
  const most = Math.max(...series.flatMap(({ of }) => days.map((day) => of(day) ?? 0)));
  const top = TIME_TOPS.find((each) => each >= most) ?? Math.ceil(most / 3600) * 3600;
  const x = (/** @type {number} */ index) => along((index + 0.5) / days.length);
  const y = (/** @type {number} */ seconds) => along(1 - seconds / top);

  const marks = ranges.map(({ middle, high, joined }) =>
    days.map((day, index) => {
      const [value, upper] = [middle.of(day), high?.of(day) ?? null];
      if (value === null) return null;
      const next = joined && index + 1 < days.length ? middle.of(days[index + 1]) : null;
      const from = { x1: x(index), y1: y(value) };
      return [
        upper !== null && h("line", { class: high?.look, ...from, x2: x(index), y2: y(upper) }),
        next !== null && h("line", { class: middle.look, ...from, x2: x(index + 1), y2: y(next) }),
        h("circle", {
          class: middle.look,
          cx: x(index),
          cy: y(value),
          r: days.length > 40 ? 2 : 3.5,
        }),
      ];
    }),
  );
  return chart({ title, days, series, format }, (share) => format(top * share), marks);
}

/** @param {Table} figures @param {Format} axis Takes a share of the height. @param {unknown} marks */
function chart(figures, axis, marks) {
  const { title, days, series } = figures;
  const labelEvery = Math.ceil(days.length / MOST_LABELS);
  const isEmpty = !days.some((day) => hasFigures(day, series));

  /** @param {number} share */
  const gridLine = (share) => [
    h("line.grid", { x1: 0, x2: "100%", y1: along(1 - share), y2: along(1 - share) }),
    h("text", { x: -8, y: along(1 - share), dy: "0.35em", "text-anchor": "end" }, axis(share)),
  ];
  /** @param {Day} day @param {number} index */
  const column = (day, index) => {
    const said = series.map((each) => `${each.name}: ${cell(each, day, figures.format)}`);
    const box = { x: along(index / days.length), width: along(1 / days.length), height: "100%" };
    const under = { x: along((index + 0.5) / days.length), y: "100%", dy: "1.5em" };
    return [
      h("rect.column", box, h("title", [dayOf(day.date), ...said].join("\n"))),
      (days.length - 1 - index) % labelEvery === 0 &&
        h("text", { ...under, "text-anchor": "middle" }, dayOf(day.date)),
    ];
  };
  return h(
    "figure.chart",
    h(
      "svg.plot",
      { role: "img", "aria-label": `${title}, each day. The table below has the figures.` },
      [0, 0.5, 1].map(gridLine),
      marks,
      days.map(column),
      isEmpty &&
        h("text", { x: "50%", y: "28%", "text-anchor": "middle" }, "Nothing in these days"),
    ),
    h(
      "ul.legend",
      series.map(({ name, look }) => h("li", h("span.swatch", { class: look }), name)),
    ),
    !isEmpty && table(figures),
  );
}

/** @param {Table} figures */
function table({ title, days, series, format }) {
  /** @param {Day} day */
  const row = (day) =>
    h(
      "tr",
      h("th", { scope: "row" }, dayOf(day.date)),
      series.map((each) => h("td", cell(each, day, format))),
    );
  const head = h(
    "tr",
    h("th", "Day"),
    series.map(({ name }) => h("th", name)),
  );
  const rows = days.filter((day) => hasFigures(day, series)).toReversed();
  return h(
    "details",
    h("summary", "The same, as a table"),
    h("table", { "aria-label": title }, h("thead", head), h("tbody", rows.map(row))),
  );
}

/** @param {Day} day @param {Series[]} series */
const hasFigures = (day, series) => series.some(({ of }) => of(day));

/** @param {Series} series @param {Day} day @param {Format} format */
function cell({ of }, day, format) {
  const value = of(day);
  return value === null ? "–" : format(value);
}

/** A round, even number for the top of the axis. @param {number} most */
function roundUp(most) {
  const unit = Math.max(2, 10 ** Math.floor(Math.log10(Math.max(most, 1))));
  return Math.max(unit, Math.ceil(most / unit) * unit);
}

/** The large figures above a chart. @param {...string[]} rows Each is a name, a figure and a note. */
export const headlines = (...rows) =>
  h(
    "dl.headlines",
    rows.map(([name, figure, note]) =>
      h("div", h("dt", name), h("dd", h("strong", figure), h("small", note))),
    ),
  );
