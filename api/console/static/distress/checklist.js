// The county's steps for an alert, and who else has been told of it.

import { post } from "../lib/api.js";
import { button, commandButton, dotted, keyCap } from "../lib/controls.js";
import { canBeSent, deliveries, deliveryTag, sendNow } from "../lib/deliveries.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { attempt } from "../lib/toast.js";
import { adopt } from "./announcements.js";

const stepsOf = (alert) => state.checklists?.[alert.id]?.steps ?? [];

export function toggleStep(alert, index) {
  const step = stepsOf(alert)[index];
  return (
    step &&
    post(`/alerts/${alert.id}/steps`, { step: step.id, done: !alert.steps_done.includes(step.id) })
  );
}

export const commandOf = (alert) => stepsOf(alert).find((step) => step.command)?.command;

export function checklistSection(alert) {
  const steps = stepsOf(alert);
  if (steps.length === 0) return null;
  const { source } = state.checklists[alert.id];
  const isDone = (step) => alert.steps_done.includes(step.id);
  const isQueued = ({ kind }) =>
    state.announcements?.queue.some(
      (item) => item.kind === kind && item.incident === alert.incident,
    );

  const row = (step, index) => {
    // The box follows the service, so a tick that was not recorded never shows.
    const onclick = (event) => (event.preventDefault(), attempt(() => toggleStep(alert, index)));
    return h(
      "li",
      { key: step.id, class: isDone(step) && "muted" },
      h(
        "label",
        h("input", { type: "checkbox", checked: isDone(step), onclick }),
        h("span.shortcut", { "aria-hidden": true }, keyCap(`${index + 1}`)),
        h("span.grow", step.text),
      ),
      step.command && commandButton(step.command),
      step.announcement &&
        !isDone(step) &&
        !isQueued(step.announcement) &&
        button("Draft", async () => adopt(alert, await post("/announcements", step.announcement)), {
          "aria-label": `Draft the announcement: ${step.text}`,
        }),
    );
  };
  return h(
    "section",
    h(
      "h3",
      dotted(
        `Checklist ${steps.filter(isDone).length} of ${steps.length}`,
        source && `SOP ${source}`,
      ),
    ),
    h("ol.checklist", steps.map(row)),
  );
}

export function deliverySection(alert) {
  const sent = deliveries().filter((delivery) => delivery.alert === alert.id);
  const row = (delivery) =>
    h(
      "li.wraps",
      { key: delivery.id },
      h(
        "span.grow",
        h("strong", delivery.link),
        h("small", dotted(delivery.subject, delivery.reason)),
      ),
      deliveryTag(delivery),
      canBeSent(delivery) && button("Send", () => sendNow(delivery)),
    );
  return sent.length > 0 && h("section", h("h3", "Sent on"), h("ul.rows", sent.map(row)));
}
