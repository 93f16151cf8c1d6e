// @ts-check
// The one list of what needs doing. The item in hand is open at the top, where the eye finds it.

/** @import { Work } from "./hand.js" */
import { chooseMode, composeAnnouncement } from "../announcements/compose.js";
import { onTheAir, progressRow, stop } from "../announcements/progress.js";
import { count, empty, tag } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { alone } from "../lib/keys.js";
import { watch } from "../lib/live.js";
import { elapsed, now, timeLeft } from "../lib/time.js";
import { bindKeys, button, iconButton, offer, state } from "../lib/typed.js";
import { editorTag } from "../positions/editing.js";
import { isMine } from "../positions/position.js";
import { actionRow } from "./actions.js";
import { queued } from "./draft.js";
import * as desk from "./hand.js";

/** The sections that the kinds of item read. */
const SECTIONS = ["work", "positions", "announcements", "cards", "timers", "questions", "requests"];
const URGENCIES = ["emergency", "dispatch", "request", "status", "incident", "routine"];
const LAPSE_WARNING_MS = 60_000;
const LAPSE_SHOWN_MS = 120_000;
const LAPSE_CHECK_MS = 5000;

/** @type {number | undefined} */
let drawnId;

export function startWork() {
  /** @param {string} key */
  const act = (key) => () => desk.actionFor(key).run();
  /** @param {string} key */
  const actAlone = (key) =>
    alone(
      () => desk.actionFor(key),
      (/** @type {{ run: () => unknown }} */ action) => action.run(),
    );
  bindKeys("To do", [
    ["J", "Next item", () => desk.step(1)],
    ["K", "Previous item", () => desk.step(-1)],
    ["A", "Yes: accept it, or mark it done", actAlone("A")],
    ["S", "Its second choice", actAlone("S")],
    ["D", "No: dismiss it", actAlone("D")],
    ["E", "Edit it, or fill it in", act("E")],
    ["W", "Hear what was said", act("W")],
    ["Ctrl+Enter", "Approve its announcement", act("Ctrl+Enter")],
    ["P", "Preview its announcement", act("P")],
    ["Shift+X", "Reject its announcement", actAlone("Shift+X")],
    ["Shift+D", "Stop a reminder that repeats", actAlone("Shift+D")],
    ["Shift+Q", "Stop what is on the air", alone(onTheAir, stop)],
  ]);
  offer("To do", [
    ["Shift+N", "New announcement", () => newAnnouncement()],
    ["Shift+M", "Storm mode and other modes", chooseMode],
    ["Shift+J", "Show everyone's work, or only yours", desk.switchWhose],
  ]);
  watch([...SECTIONS, "incidents", "listening"], desk.follow);
  watch([...SECTIONS, "incidents", "listening", "editing", "inHand"], draw);
  setInterval(draw, LAPSE_CHECK_MS);
}

/** @param {object} [incident] */
export const newAnnouncement = (incident) =>
  composeAnnouncement((/** @type {{ id: number }} */ { id }) => desk.takeInHand(id), incident);

function draw() {
  const held = desk.inHand();
  const rows = desk.work[0] === held ? desk.work.slice(1) : desk.work;
  const approved = queued().filter((each) => ["approved", "airing"].includes(each.state));
  const elsewhere = (state.work?.items ?? []).filter((/** @type {Work} */ w) => !isMine(w)).length;
  render(
    byId("todo"),
    h(
      "div.panel-head",
      h("h2", "To do", count(desk.work.length)),
      (elsewhere > 0 || desk.showingAll) &&
        button(`${elsewhere} at other positions`, desk.switchWhose, {
          class: "plain",
          title: "Show them too (Shift+J)",
          "aria-pressed": desk.showingAll,
        }),
      iconButton("plus", "New announcement", () => newAnnouncement(), { shortcut: "Shift+N" }),
    ),
    h("div.slot", { "aria-live": "polite" }, held ? opened(held) : empty("check", "Nothing to do")),
    h(
      "div.scroll",
      { tabindex: 0 },
      h("ol.rows", { "aria-label": "Waiting" }, rows.map(row)),
      h("ul.rows.lapsed", { "aria-label": "Lapsed" }, lapses().map(lapseRow)),
    ),
    h("ul.rows.airtime", { "aria-live": "polite" }, approved.map(progressRow)),
  );
  if (held?.id !== drawnId) {
    const row =
      byId("todo")?.querySelector("[aria-current=true]") ?? byId("todo")?.querySelector(".choice");
    row?.scrollIntoView({ block: "nearest" });
  }
  drawnId = held?.id;
}

/** @param {Work} item */
const marks = (item) => [
  editorTag(item.id) || (item.draft && editorTag(item.draft)),
  !isMine(item) && tag("quiet", "person", item.to.join(", ")),
  item.lapses_at && Date.parse(item.lapses_at) - now() < LAPSE_WARNING_MS
    ? tag("quiet", "clock", "Lapses in ", timeLeft(item.lapses_at))
    : h("span.meta", elapsed(item.at)),
];

/** @param {Work} item */
const opened = (item) =>
  h(
    "article.in-hand",
    { key: item.id, "data-urgency": URGENCIES[item.urgency], "aria-label": item.title },
    h(
      "div.reading-area",
      { tabindex: 0 },
      h("div.card-head", h("p.kind", icon(item.symbol), item.label), marks(item)),
      h("h3", item.heading ?? item.title),
      item.body(),
    ),
    actionRow(item.actions, desk.hand.ready, item.version, (action) => {
      desk.check(action);
      return action.run();
    }),
  );

/** @param {Work} item */
const row = (item) =>
  h(
    "li.choice",
    {
      key: item.id,
      "data-urgency": URGENCIES[item.urgency],
      "aria-current": item === desk.inHand(),
    },
    button(
      [
        icon(item.symbol),
        h("span.unseen", `${item.label}: `),
        h("span.grow", h("strong", item.title), " ", h("span.muted", item.line)),
        marks(item),
      ],
      () => desk.takeInHand(item.id),
      { tabindex: -1 },
    ),
  );

/** @typedef {{ id: number, title: string, reason: string, at: string, to: string[] }} Lapse */

const lapses = () =>
  /** @type {Lapse[]} */ (state.work?.lapsed ?? []).filter(
    (lapse) => isMine(lapse) && now() - Date.parse(lapse.at) < LAPSE_SHOWN_MS,
  );

/** @param {Lapse} lapse */
const lapseRow = ({ id, title, reason }) =>
  h("li", { key: id, title: reason }, icon("clock"), h("span.grow", h("s", title), " ", reason));
