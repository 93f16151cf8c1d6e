// The out-of-service list, from which the equipment report is made.

import { post, put } from "../lib/api.js";
import { button, dotted, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { dateAndTimeOf, now } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { explain, lines, list, panel } from "./parts.js";

export const outages = {
  title: "Out of service",
  sections: ["outages", "schedule"],
  view() {
    const next = state.schedule?.next_report;
    return panel(
      "Out of service",
      button("Add a unit", askUnit, { symbol: "plus" }),
      next && explain(`The next equipment report is due ${dateAndTimeOf(next)}.`),
      list(state.outages, row, "Every unit is in service."),
    );
  },
};

function row({ unit, since, long_term, listed_until }) {
  const dropped = listed_until && Date.parse(listed_until) < now();
  const mark = (change) => () => put("/outages", { unit, ...change });
  async function restore() {
    await post("/postings", { unit, status: "available" });
    toast(`${unit} is back in service`);
  }
  return h(
    "li.wraps",
    { key: unit },
    lines(
      unit,
      dotted(
        `Since ${dateAndTimeOf(since)}`,
        listed_until && `on the report until ${dateAndTimeOf(listed_until)}`,
      ),
    ),
    long_term && tag("quiet", "clock", "Long term"),
    dropped && tag("doubt", "warning", "Off the report"),
    h(
      "div.actions",
      listed_until && button("Extend", mark({ extend: true })),
      button(long_term ? "Short term" : "Long term", mark({ long_term: !long_term })),
      button("Back in service", restore),
    ),
  );
}

function askUnit() {
  ask({
    title: "Put a unit out of service",
    fields: [{ name: "unit", label: "Unit", type: "unit", required: true }],
    action: "Out of service",
    submit: ({ unit }) => post("/postings", { unit, status: "out_of_service" }),
  });
}
