// The roll call: which units have said that their crew is accounted for.

import { post } from "../lib/api.js";
import { button, dotted, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { byName } from "../lib/words.js";

export const rollOf = (id) => state.roll_calls?.find((roll) => roll.id === id);

export function parSummary(roll) {
  if (!roll) return null;
  if (roll.total) return `PAR ${roll.answered} of ${roll.total}`;
  return roll.answered > 0 ? `PAR from ${roll.answered}, total not known` : null;
}

export function parSection(roll) {
  if (!roll) return null;
  const crews = roll.crews.toSorted(
    (a, b) => b.called_for_help - a.called_for_help || byName(a.unit, b.unit),
  );
  const row = (crew) =>
    h(
      "li",
      { key: crew.unit },
      button([h("strong", crew.unit), answerTag(crew)], () => askPar(roll, crew.unit)),
    );
  return h(
    "section",
    h("h3", dotted(parSummary(roll) ?? "PAR", roll.complete && "complete")),
    h("ul.roll", crews.map(row)),
    roll.unknown_caller && h("p", tag("danger", "warning", "A caller is not identified")),
    !roll.incident && h("p.muted", "The incident is not known, so other crews may be there."),
    roll.not_at_the_scene.length > 0 &&
      h("p.muted", `Not reported on scene: ${roll.not_at_the_scene.toSorted(byName).join(", ")}`),
    button("Record a PAR", () => askPar(roll), { symbol: "plus", class: "plain" }),
  );
}

function answerTag({ accounted_for, called_for_help }) {
  if (accounted_for === null) {
    return called_for_help
      ? tag("danger", "warning", "No answer yet · caller")
      : tag("quiet", "dispatched", "No answer yet");
  }
  return accounted_for ? tag("good", "check", "PAR") : tag("danger", "warning", "Member missing");
}

function askPar(roll, unit) {
  const choices = [
    ["yes", "Everyone is accounted for"],
    ["no", "Somebody is missing"],
  ];
  const path = roll.alert ? `/alerts/${roll.id}/par` : `/roll-calls/${roll.id}/par`;
  ask({
    title: "Record a PAR",
    fields: [
      { name: "unit", label: "Unit", type: "unit", required: true, value: unit },
      { name: "answer", label: "Answer", type: "choice", required: true, choices, value: "yes" },
    ],
    action: "Record",
    submit: ({ unit, answer }) => post(path, { unit, accounted_for: answer === "yes" }),
  });
}
