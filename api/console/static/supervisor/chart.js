// A stacked bar chart. Its series differ in pattern and lightness as well as in colour.

import { h } from "../lib/dom.js";

const MOST_LABELS = 4;
const BAR_SHARE = 0.72;

const percent = (share) => `${share * 100}%`;

/** Each series is `{ name, look, of(row) }`, and the first is at the bottom. */
export function stackedBars(rows, series, labelOf) {
  const top = roundUp(
    Math.max(...rows.map((row) => series.reduce((sum, { of }) => sum + of(row), 0))),
  );
  const step = 1 / rows.length;
  const labelEvery = Math.ceil(rows.length / MOST_LABELS);

  const gridLine = (share) => [
    h("line", { x1: 0, x2: "100%", y1: percent(1 - share), y2: percent(1 - share) }),
    h("text", { x: -8, y: percent(1 - share), dy: "0.35em", "text-anchor": "end" }, top * share),
  ];

  function bar(row, index) {
    let below = 0;
    const block = ({ name, look, of }) => {
      below += of(row);
      const place = {
        x: percent((index + (1 - BAR_SHARE) / 2) * step),
        y: percent(1 - below / top),
        width: percent(step * BAR_SHARE),
        height: percent(of(row) / top),
      };
      return (
        of(row) > 0 &&
        h("rect", { class: look, ...place }, h("title", `${labelOf(row)}. ${name}: ${of(row)}`))
      );
    };
    const labelled = (rows.length - 1 - index) % labelEvery === 0;
    const place = {
      x: percent((index + 0.5) * step),
      y: "100%",
      dy: "1.5em",
      "text-anchor": "middle",
    };
    return [series.map(block), labelled && h("text", place, labelOf(row))];
  }

  const key = ({ name, look }) =>
    h(
      "li",
      h("svg", { "aria-hidden": true }, h("rect", { class: look, width: "100%", height: "100%" })),
      name,
    );
  return h(
    "figure.chart",
    h(
      "svg.plot",
      { role: "img", "aria-label": "Statuses each day. The table below has the figures." },
      hatching(),
      [0, 0.5, 1].map(gridLine),
      rows.map(bar),
    ),
    h("ul.legend", series.map(key)),
  );
}

const hatching = () =>
  h(
    "pattern",
    {
      id: "hatching",
      width: 5,
      height: 5,
      patternUnits: "userSpaceOnUse",
      patternTransform: "rotate(45)",
    },
    h("rect", { width: 2.5, height: 5 }),
  );

/** A round, even number for the top of the axis. */
function roundUp(most) {
  const unit = Math.max(2, 10 ** Math.floor(Math.log10(Math.max(most, 1))));
  return Math.max(unit, Math.ceil(most / unit) * unit);
}
