// What is done: the postings, each with its undo and its CAD command, and what has aired.

import { post } from "../lib/api.js";
import { button, commandButton, dotted, empty, iconButton, settled } from "../lib/controls.js";
import { canBeSent, deliveries, deliveryTag, sendNow } from "../lib/deliveries.js";
import { ask } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { state, watch } from "../lib/live.js";
import { timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { inWords, statusName } from "../lib/words.js";
import { statusField, unitField } from "./status-form.js";

const SOURCES = { radio: "auto", readback: "read-back", timer: "timer", cad: "from CAD" };

/** The newest row. Each new one moves every other under the pointer. */
const hand = new Hand(draw);

export function startPostings() {
  watch(["postings", "announcements"], () => hand.follow(rows().slice(0, 1)));
  watch(["postings", "announcements", "cad_commands", "deliveries"], draw);
}

async function undo({ id, unit, status }) {
  await post(`/postings/${id}/undo`);
  toast(`Undone: ${unit}: ${statusName(status)}`);
}

export function askCorrection({ id, unit, status, spoken_at }) {
  ask({
    title: "Correct the posting",
    intro: `It keeps its time, ${timeOf(spoken_at)}.`,
    fields: [unitField(unit), statusField(status)],
    action: "Correct",
    submit: (body) => post(`/postings/${id}/correct`, body),
  });
}

/** Newest first. */
const rows = () =>
  [
    ...(state.postings ?? []).map((each) => ({ id: each.id, at: each.spoken_at, posting: each })),
    ...(state.announcements?.recent ?? []).map((each) => ({
      id: each.id,
      at: each.changed_at,
      announcement: each,
    })),
  ].sort((a, b) => Date.parse(b.at) - Date.parse(a.at) || b.id - a.id);

function draw() {
  const drawn = rows().map(({ posting, announcement }) =>
    posting ? postingRow(posting) : announcementRow(announcement),
  );
  render(
    byId("postings"),
    h("div.panel-head", h("h2", "Done")),
    h(
      "div.scroll",
      { tabindex: 0 },
      drawn.length ? h("ol.rows", drawn) : empty("clock", "Nothing posted yet"),
    ),
  );
}

function deliveryMark(posting) {
  const all = deliveries().filter((each) => each.posting === posting.id);
  const delivery = all.find(canBeSent) ?? all[0];
  if (!delivery) return null;
  if (!canBeSent(delivery)) return deliveryTag(delivery);
  return button(deliveryTag(delivery), () => sendNow(delivery), {
    class: "link",
    title: delivery.reason ?? "Send to CAD",
  });
}

function postingRow(posting) {
  const { id, unit, status, spoken_at, source, by } = posting;
  const command = state.cad_commands?.postings[id];
  const target = () => settled(hand, "row") && posting;
  return h(
    "li.posting",
    { key: id },
    h("time.meta", timeOf(spoken_at)),
    h("strong", unit),
    h("span.status", { class: status }, icon(status), h("span", statusName(status))),
    h("span.meta.grow", SOURCES[source] ?? by),
    h(
      "span.tools",
      deliveryMark(posting),
      command && commandButton(command),
      iconButton("edit", `Correct ${unit}`, () => askCorrection(target())),
      iconButton("undo", `Undo ${unit}`, () => undo(target())),
    ),
  );
}

function announcementRow({ id, title, text, state, reason, approved_by, changed_at }) {
  const aired = state === "aired";
  return h(
    "li.announced",
    { key: id, title: text },
    h("time.meta", timeOf(changed_at)),
    icon(aired ? "speaker" : "close"),
    h("span.grow", title, !aired && reason && h("small", reason.replace(/^refused: /, ""))),
    h("span.meta", dotted(inWords(state), aired && approved_by)),
  );
}
