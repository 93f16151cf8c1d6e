// What was posted, newest first, each with its undo and its CAD command.

import { Refusal, post } from "../lib/api.js";
import { button, commandButton, copy, empty, iconButton, settled, tag } from "../lib/controls.js";
import { canBeSent, deliveries, deliveryTag, sendNow } from "../lib/deliveries.js";
import { ask } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { alone, bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { now, timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { statusName } from "../lib/words.js";
import { statusField, unitField } from "./status-form.js";

const SOURCES = { radio: "auto", readback: "read-back", timer: "timer" };
/** Long enough to type it into CAD. */
const CORRECTION_SHOWN_MS = 120_000;

/** Always the newest, so that undo cannot take back one that arrived as the key went down. */
const hand = new Hand(draw);
const newest = () => settled(hand, "posting");

export function startPostings() {
  bindKeys("Board", [
    ["Ctrl+Z", "Undo the newest posting", () => undo(newest())],
    ["Shift+U", "Correct the newest posting", () => correct(newest())],
    ["C", "Copy the newest CAD command", copyNewest],
    ["Shift+S", "Send the suggested updates to CAD", alone(heldCount, sendHeld)],
  ]);
  watch(["postings"], () => hand.follow(state.postings ?? [], state.postings?.[0]));
  watch(["postings", "cad_commands", "deliveries"], draw);
  setInterval(draw, CORRECTION_SHOWN_MS / 4);
}

async function undo({ id, unit, status }) {
  await post(`/postings/${id}/undo`);
  toast(`Undone ${unit}: ${statusName(status)}`);
}

function correct({ id, unit, status, spoken_at }) {
  ask({
    title: "Correct the posting",
    intro: `It keeps its time, ${timeOf(spoken_at)}.`,
    fields: [unitField(unit), statusField(status)],
    action: "Correct",
    submit: (body) => post(`/postings/${id}/correct`, body),
  });
}

const commandOf = (posting) => state.cad_commands?.postings[posting.id];

/** What puts CAD right after an undo. */
const corrections = () =>
  (state.cad_commands?.corrections ?? []).filter(
    ({ at, command }) => command && now() - Date.parse(at) < CORRECTION_SHOWN_MS,
  );

function copyNewest() {
  const [correction] = corrections();
  const command = correction?.id > (hand.item?.id ?? 0) ? correction.command : commandOf(newest());
  if (!command) throw new Refusal("The county has no CAD command for that");
  return copy(command);
}

const heldCount = () => state.deliveries?.links.reduce((sum, link) => sum + link.held, 0) ?? 0;

async function sendHeld(seen) {
  if (seen === 0) throw new Refusal("No update is waiting for CAD");
  if (seen !== heldCount() || (hand.item && !hand.ready)) {
    throw new Refusal("An update has only just come. Check it, then press again");
  }
  await post("/deliveries/send-held");
}

function draw() {
  const { postings = [] } = state;
  const rows = [
    ...postings.map((each, index) => [each.id, row(each, index)]),
    ...corrections().map((each) => [each.id, correctionRow(each)]),
  ]
    .sort(([a], [b]) => b - a)
    .map(([, drawn]) => drawn);
  render(
    byId("postings"),
    h(
      "div.panel-head",
      h("h2", "Posted"),
      heldCount() > 0 &&
        button(`Send ${heldCount()} to CAD`, () => sendHeld(heldCount()), { shortcut: "Shift+S" }),
    ),
    h(
      "div.scroll",
      { tabindex: 0 },
      rows.length ? h("ol.rows", rows) : empty("clock", "Nothing posted yet"),
    ),
  );
}

const correctionRow = ({ id, at, unit, command }) =>
  h(
    "li.posting",
    { key: id },
    h("time.meta", timeOf(at)),
    h("strong", unit),
    h("span.grow", tag("doubt", "undo", "Undone: put CAD back")),
    commandButton(command),
  );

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

function row(posting, index) {
  const { id, unit, status, spoken_at, source, by } = posting;
  const waiting = index === 0 && !hand.ready;
  const options = (shortcut) => ({ shortcut: index === 0 ? shortcut : null, waiting });
  const target = () => newest() && posting; // a new posting moves every row under the pointer
  return h(
    "li.posting",
    { key: id },
    h("time.meta", timeOf(spoken_at)),
    h("strong", unit),
    h("span.status", { class: status }, icon(status), h("span", statusName(status))),
    h("span.meta.grow", SOURCES[source] ?? by),
    deliveryMark(posting),
    commandOf(posting) && commandButton(commandOf(posting)),
    iconButton("edit", `Correct ${unit}`, () => correct(target()), options("Shift+U")),
    iconButton("undo", `Undo ${unit}`, () => undo(target()), options("Ctrl+Z")),
  );
}
