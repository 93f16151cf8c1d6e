// An announcement that has been approved: waiting for a clear channel, or on the air.

import { Refusal, post } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";

export function onTheAir() {
  const item = state.announcements?.queue.find((each) => each.state === "airing");
  if (!item) throw new Refusal("Nothing is on the air");
  return item;
}

export const stop = (item) => post(`/announcements/${item.id}/stop`);

/** Over a busy channel. The approval is taken back, and given again with no wait. */
async function airNow(item) {
  await stop(item);
  await post(`/announcements/${item.id}/retry`, { revision: item.revision, at_once: true });
}

export function progressRow(item) {
  const airing = item.state === "airing";
  return h(
    "li.progress",
    { key: item.id, class: item.state },
    airing ? tag("live", "speaker", "On the air") : tag("quiet", "clock", "Approved"),
    h("span.grow", h("strong", item.title), !airing && item.reason && h("small", item.reason)),
    !airing && item.clip && button("Air now", () => airNow(item)),
    button("Stop", () => stop(item), { key: "stop", shortcut: airing ? "Shift+Q" : null }),
  );
}
