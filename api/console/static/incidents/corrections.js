// @ts-check
// Putting the board right: moving a unit, merging two incidents, reopening one, adding a note.

/** @import { Incident } from "../lib/shapes.js" */
import { get, post, Refusal } from "../lib/api.js";
import { incidentName } from "../lib/centre.js";
import { dotted } from "../lib/controls.js";
import { screenIsFree } from "../lib/dialogs.js";
import { timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { ask, state } from "../lib/typed.js";

/** @returns {Incident[]} */
const open = () => state.incidents ?? [];

/**
 * @param {number | null} value
 * @param {string} [none] The words for choosing none, where that is allowed.
 * @param {Incident[]} among
 */
export const incidentChoice = (value, none, among = open()) => ({
  name: "incident",
  label: "Incident",
  type: "choice",
  wide: true,
  required: !none,
  choices: [...(none ? [["", none]] : []), ...among.map((each) => [each.id, incidentName(each)])],
  value: value ?? "",
});

/** @param {string} [unit] */
export function askToMove(unit) {
  const on = open().find((incident) => incident.units.includes(unit ?? ""));
  ask({
    title: "Move a unit",
    intro: "Use this when a unit is shown on the wrong call. What it said there goes with it.",
    fields: [
      { name: "unit", label: "Unit", type: "unit", required: true, value: unit },
      { ...incidentChoice(on?.id ?? null, "A call that is not on the board"), autofocus: !!unit },
    ],
    action: "Move it",
    submit: ({ unit, incident }) =>
      post("/unit-moves", { unit, incident: Number(incident) || null }),
  });
}

/** @param {Incident} kept */
export function askToMerge(kept) {
  const others = open().filter(({ id }) => id !== kept.id);
  if (others.length === 0) throw new Refusal("No other incident is open");
  ask({
    title: `Merge into ${incidentName(kept)}`,
    intro: "The other incident closes, and its units and history come here. It cannot be undone.",
    fields: [incidentChoice(null, undefined, others)],
    action: "Merge",
    submit: ({ incident }) => post(`/incidents/${kept.id}/merge`, { incident: Number(incident) }),
  });
}

/** @param {Incident} incident */
export function askForNote(incident) {
  ask({
    title: `Note on ${incidentName(incident)}`,
    fields: [{ name: "text", label: "Note", type: "long_text", required: true }],
    action: "Add the note",
    submit: (body) => post(`/incidents/${incident.id}/remarks`, body),
  });
}

export async function askToReopen() {
  /** @type {{ items: Incident[] }} */
  const { items } = await get("/closed-incidents");
  if (items.length === 0) throw new Refusal("No incident has been closed lately");
  const choices = items.map((each) => [
    each.id,
    dotted(incidentName(each), `closed ${timeOf(each.closed_at)}`),
  ]);
  await screenIsFree();
  ask({
    title: "Reopen an incident",
    fields: [{ ...incidentChoice(items[0]?.id ?? null), choices }],
    action: "Reopen it",
    async submit({ incident }) {
      await post(`/incidents/${incident}/reopen`);
      toast("It is open again");
    },
  });
}
