// The announcement queue. Only an emergency takes the place of the announcement in hand.

import {
  announcementCard,
  approve,
  awaitsAPerson,
  edit,
  preview,
  reject,
  versionOf,
  waitingRow,
} from "../announcements/card.js";
import { chooseMode, composeAnnouncement } from "../announcements/compose.js";
import { progressRow, stop } from "../announcements/progress.js";
import { Refusal, put } from "../lib/api.js";
import { button, count, dotted, empty, iconButton, settled } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { alone, bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { inWords } from "../lib/words.js";

const RECENT_SHOWN = 5;

const hand = new Hand(draw, versionOf);
const inHand = () => settled(hand, "announcement");
const queued = () => state.announcements?.queue ?? [];
let seen = new Set();
let asked = null;

export function startQueue() {
  bindKeys("Announcements", [
    ["Ctrl+Enter", "Approve, or retry", () => approve(inHand())],
    ["P", "Preview, to you alone", () => preview(hand.item)],
    ["F", "Fill in or edit", () => edit(hand.item)],
    ["Shift+X", "Reject", alone(inHand, reject)],
    ["Shift+Q", "Stop what is on the air", alone(onTheAir, stop)],
    ["]", "Next announcement", () => hand.step(1)],
    ["[", "Previous announcement", () => hand.step(-1)],
    ["Shift+N", "New announcement", () => newAnnouncement()],
    ["Shift+M", "Storm mode and other modes", chooseMode],
  ]);
  watch(["announcements"], follow);
  watch(["listening"], draw);
}

export const newAnnouncement = (incident) =>
  composeAnnouncement((item) => takeInHand(item.id), incident);

/** For a draft that the dispatcher asked for. It may reach the stream after the reply does. */
export function takeInHand(id) {
  asked = id;
  follow();
}

function follow() {
  const items = queued().filter(awaitsAPerson);
  const emergency = items.find((item) => item.priority === "emergency" && !seen.has(item.id));
  const wanted = items.find((item) => item.id === asked);
  if (wanted) asked = null;
  seen = new Set(items.map((item) => item.id));
  hand.follow(items, wanted ?? (hand.item?.priority === "emergency" ? null : emergency));
  draw();
}

function onTheAir() {
  const item = queued().find((each) => each.state === "airing");
  if (!item) throw new Refusal("Nothing is on the air");
  return item;
}

function askSigner() {
  ask({
    title: "Who signs announcements",
    fields: [
      {
        name: "number",
        label: "Dispatcher number",
        required: true,
        value: state.announcements.dispatcher,
      },
    ],
    action: "Save",
    submit: (body) => put("/announcement-dispatcher", body),
  });
}

function draw() {
  const unsigned = queued().some((item) => item.missing.includes("dispatcher"));
  const signer = state.announcements?.dispatcher ?? (unsigned && "?");
  const approved = queued().filter((item) => !awaitsAPerson(item));
  const recent = state.announcements?.recent.slice(0, RECENT_SHOWN) ?? [];
  render(
    byId("queue"),
    h(
      "div.panel-head",
      h("h2", "Announcements", count(queued().length - approved.length)),
      signer &&
        button(`No. ${signer}`, askSigner, { class: "plain", title: "Who signs announcements" }),
      button("Modes", chooseMode, { class: "plain" }),
      iconButton("plus", "New announcement", () => newAnnouncement(), { shortcut: "Shift+N" }),
    ),
    h(
      "div.scroll",
      { tabindex: 0 },
      h("div.slot", hand.item ? announcementCard(hand) : empty("speaker", "Nothing to approve")),
      h(
        "ul.rows",
        hand.others.map((item) => waitingRow(item, hand)),
      ),
      recent.length > 0 && [
        h("h3.divider", "Earlier"),
        h("ul.rows.earlier", recent.map(finishedRow)),
      ],
    ),
    h("ul.rows.airtime", { "aria-live": "polite" }, approved.map(progressRow)),
  );
}

const finishedRow = (item) =>
  h(
    "li",
    { key: item.id, title: item.text },
    icon(item.state === "aired" ? "check" : "close"),
    h(
      "span.grow",
      item.title,
      item.state !== "aired" && item.reason && h("small", item.reason.replace(/^refused: /, "")),
    ),
    h("span.meta", dotted(inWords(item.state), item.state === "aired" && item.approved_by)),
  );
