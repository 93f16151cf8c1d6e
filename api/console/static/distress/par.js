// The roll call: which units have said that their crew is accounted for.

import { post } from "../lib/api.js";
import { incidentWith } from "../lib/centre.js";
import { button, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { byName } from "../lib/words.js";

function rollOf(alert) {
  const onTheCall = incidentWith(alert.incident)?.units ?? [];
  return [...new Set([...onTheCall, ...Object.keys(alert.par)])].sort(byName);
}

export function parSummary(alert) {
  const roll = rollOf(alert);
  const safe = roll.filter((unit) => alert.par[unit]);
  return roll.length ? `PAR ${safe.length} of ${roll.length}` : null;
}

export function parSection(alert) {
  return h(
    "section",
    h("h3", parSummary(alert) ?? "PAR"),
    h(
      "ul.roll",
      rollOf(alert).map((unit) =>
        h(
          "li",
          { key: unit },
          button([h("strong", unit), answerTag(alert.par[unit])], () => askPar(alert, unit)),
        ),
      ),
    ),
    button("Record a PAR", () => askPar(alert), { symbol: "plus", class: "plain" }),
  );
}

function answerTag(answer) {
  if (answer === undefined) return tag("quiet", "dispatched", "No answer yet");
  return answer ? tag("good", "check", "PAR") : tag("danger", "warning", "Member missing");
}

function askPar(alert, unit) {
  const choices = [
    ["yes", "Everyone is accounted for"],
    ["no", "Somebody is missing"],
  ];
  ask({
    title: "Record a PAR",
    fields: [
      { name: "unit", label: "Unit", type: "unit", required: true, value: unit },
      { name: "answer", label: "Answer", type: "choice", required: true, choices, value: "yes" },
    ],
    action: "Record",
    submit: ({ unit, answer }) =>
      post(`/alerts/${alert.id}/par`, { unit, accounted_for: answer === "yes" }),
  });
}
