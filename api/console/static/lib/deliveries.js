// What Watchdesk sends to CAD and to supervisors, and how far each has got.

import { post } from "./api.js";
import { button, dotted, tag } from "./controls.js";
import { h } from "./dom.js";
import { state } from "./live.js";
import { timeOf } from "./time.js";

const STATES = {
  held: ["info", "send", "Suggested"],
  waiting: ["quiet", "clock", "Sending"],
  retrying: ["doubt", "warning", "Retrying"],
  failed: ["doubt", "warning", "Failed"],
  sent: ["good", "check", "Sent"],
  dropped: ["quiet", "close", "Dropped"],
};

export const deliveries = () => [
  ...(state.deliveries?.open ?? []),
  ...(state.deliveries?.recent ?? []),
];

export const canBeSent = (delivery) => ["held", "failed", "retrying"].includes(delivery.state);

export const sendNow = (delivery) => post(`/deliveries/${delivery.id}/send`);

export const deliveryTag = (delivery) => tag(...STATES[delivery.state]);

export function deliveryRow(delivery) {
  const { id, subject, link, reason, queued_at } = delivery;
  return h(
    "li.wraps",
    { key: id },
    h("span.grow", h("strong", subject), h("small", dotted(timeOf(queued_at), link, reason))),
    deliveryTag(delivery),
    canBeSent(delivery) && [
      button("Send", () => sendNow(delivery)),
      button("Drop", () => post(`/deliveries/${id}/drop`)),
    ],
  );
}
