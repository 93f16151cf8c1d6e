// Posting a status by hand, and the fields that such forms share.

import { askToMove } from "../incidents/corrections.js";
import { post } from "../lib/api.js";
import { centre, incidentName } from "../lib/centre.js";
import { button } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { state } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { statusName } from "../lib/words.js";
import { showHistory } from "../listening/unit-history.js";

export const unitField = (value) => ({
  name: "unit",
  label: "Unit",
  type: "unit",
  required: true,
  value,
});

export const statusField = (value) => ({
  name: "status",
  label: "Status",
  type: "choice",
  required: true,
  choices: centre.statuses.map(({ status, label }) => [status, label]),
  value,
});

export const incidentField = () => ({
  name: "incident",
  label: "Incident",
  type: "choice",
  wide: true,
  choices: [
    ["", "The one that the unit is on"],
    ...state.incidents.map((each) => [each.id, incidentName(each)]),
  ],
  value: "",
});

export function askStatus(unit) {
  ask({
    title: "Post a status",
    fields: [unitField(unit), { ...statusField(), autofocus: Boolean(unit) }, incidentField()],
    action: "Post",
    async submit({ incident, ...posting }) {
      await post("/postings", { ...posting, incident: Number(incident) || null });
      toast(`Posted ${posting.unit}: ${statusName(posting.status)}`);
    },
    extra: (_, close) =>
      unit && [
        button("History", () => (close(), showHistory(unit)), { class: "plain last" }),
        button("Move it", () => (close(), askToMove(unit)), { class: "plain" }),
      ],
  });
}
