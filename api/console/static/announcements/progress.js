// An announcement that has been approved: waiting for a clear channel, or on the air.

import { post } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";

export const stop = (item) => post(`/announcements/${item.id}/stop`);

export function progressRow(item) {
  const airing = item.state === "airing";
  const airNow = () =>
    post(`/announcements/${item.id}/approve`, { revision: item.revision, at_once: true });
  return h(
    "li.progress",
    { key: item.id, class: item.state },
    airing ? tag("live", "speaker", "On the air") : tag("quiet", "clock", "Approved"),
    h("span.grow", h("strong", item.title), !airing && item.reason && h("small", item.reason)),
    !airing && item.reason && button("Air now", airNow),
    button("Stop", () => stop(item), { shortcut: airing ? "Shift+Q" : null }),
  );
}
