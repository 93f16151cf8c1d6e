// An alert's own announcements, so that they can be approved without leaving it.

import {
  announcementCard,
  awaitsAPerson,
  draftActions,
  versionOf,
  waitingRow,
} from "../announcements/card.js";
import { progressRow } from "../announcements/progress.js";
import { Refusal } from "../lib/api.js";
import { settled } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { publish, state } from "../lib/live.js";

const redraw = () => publish({ alertDrafts: drafts });

export const drafts = new Hand(redraw, versionOf);

/** The drafts made from a checklist, each with its alert. */
const adopted = new Map();
let newest = null;

export function adopt(alert, item) {
  adopted.set(item.id, alert.id);
  newest = item.id;
  redraw();
}

const script = () => document.querySelector(".takeover .script");

export function actOnDraft(key) {
  if (!drafts.item) throw new Refusal("There is no announcement");
  const action = draftActions(drafts.item, script).find((each) => each.key === key);
  if (!action.harmless) settled(drafts, "announcement");
  return action.run();
}

export function announcementSection(alert) {
  const isOwn = (item) =>
    [item.alert, item.ends].includes(alert.id) || adopted.get(item.id) === alert.id;
  const items = state.announcements?.queue.filter(isOwn) ?? [];
  const wanted = items.find(({ id }) => id === newest);
  if (wanted) newest = null;
  drafts.follow(items.filter(awaitsAPerson), wanted);
  if (items.length === 0) return null;
  return h(
    "section.announcement",
    h("h3", "Announcement"),
    drafts.item && announcementCard(drafts, script),
    h("ul.rows", items.filter((item) => !awaitsAPerson(item)).map(progressRow)),
    h(
      "ul.rows",
      drafts.others.map((item) => waitingRow(item, drafts)),
    ),
  );
}
