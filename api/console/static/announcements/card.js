// The announcement in hand, and what a person can do with it.

import { Refusal, patch, post } from "../lib/api.js";
import { isSupervisor } from "../lib/centre.js";
import { button, dotted, iconButton, settled, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { state } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { playClip } from "../lib/transmission.js";
import { inWords } from "../lib/words.js";
import { scriptOf, wordingPreview } from "./wording.js";

const PRIORITY_TONES = { emergency: "danger", dispatch: "info" };

export const awaitsAPerson = (item) => ["draft", "failed", "stopped"].includes(item.state);

export const versionOf = (item) => `${item.id} ${item.revision} ${item.state}`;

export const priorityTag = ({ priority, title }) =>
  inWords(priority) !== title && tag(PRIORITY_TONES[priority] ?? "quiet", null, inWords(priority));

const creditOf = ({ source, own_words }) =>
  own_words ? `Watchdesk's wording${source && ` for SOP ${source}`}` : `SOP ${source}`;

export function announcementCard(hand) {
  const item = hand.item;
  const act = (command) => () => command(settled(hand, "announcement"));
  const incomplete = item.missing.length > 0;
  const notMine = item.approver === "supervisor" && !isSupervisor();
  const playing = item.clip && state.listening === item.clip;
  const cautions = [
    item.state !== "draft" && dotted(inWords(item.state), item.reason),
    notMine && "A supervisor must approve this.",
    ...item.warnings,
  ];
  return h(
    "article.in-hand",
    { key: item.id, class: item.priority === "emergency" && "emergency", "aria-label": item.title },
    h(
      "div.card-head",
      h("h3", item.title),
      priorityTag(item),
      item.edited && tag("quiet", "edit", "Edited"),
    ),
    h(
      "p.meta",
      dotted(
        item.channels.length > 0 && `On ${item.channels.join(", ")}`,
        item.tones.length > 0 && `Tones: ${item.tones.join(", ")}`,
        item.seconds && `${Math.round(item.seconds)} s`,
        item.origin,
        creditOf(item),
      ),
    ),
    h("div.script", scriptOf(item)),
    cautions.filter(Boolean).map((words) => h("p.caution", icon("warning"), words)),
    h(
      "div.actions",
      incomplete
        ? button("Fill in", () => edit(item), { key: "fill", class: "primary", shortcut: "F" })
        : button(item.state === "draft" ? "Approve" : "Retry", act(approve), {
            key: item.revision, // a new button, so that it never inherits the focus
            class: "primary",
            shortcut: "Ctrl+Enter",
            waiting: !hand.ready || notMine,
          }),
      button(playing ? "Stop" : "Preview", () => preview(item), {
        shortcut: "P",
        waiting: !item.clip,
      }),
      !incomplete && button("Edit", () => edit(item), { shortcut: "F" }),
      iconButton("close", "Reject", act(reject), {
        shortcut: "Shift+X",
        waiting: !hand.ready,
        class: "last",
      }),
    ),
  );
}

export function waitingRow(item, hand) {
  const label = [
    h("span.grow", h("strong", item.title), h("small", item.text)),
    item.state !== "draft" && tag("doubt", "warning", inWords(item.state)),
    item.missing.length > 0 && tag("doubt", "edit", "Fill in"),
    priorityTag(item),
  ];
  return h(
    "li.choice",
    { key: item.id },
    button(label, () => hand.pick(item.id)),
  );
}

/** The revision goes with it, so that words which changed meanwhile are not approved. */
export async function approve(item) {
  if (item.missing.length) return edit(item);
  const verb = item.state === "draft" ? "approve" : "retry";
  await post(`/announcements/${item.id}/${verb}`, { revision: item.revision });
}

export async function reject(item) {
  await post(`/announcements/${item.id}/reject`);
  toast(`Rejected: ${item.title}`);
}

export function preview(item) {
  if (!item) throw new Refusal("There is no announcement");
  if (item.clip) return playClip(item.clip);
  throw new Refusal(
    item.missing.length ? "Fill in what is missing first" : "Its voice is not ready yet",
  );
}

export function edit(item) {
  if (!item) throw new Refusal("There is no announcement");
  const fields = item.fields.map((field) => ({
    ...field,
    value: item.data[field.name],
    autofocus: field.name === item.missing[0],
  }));
  const plain = (value) => String(value || "");
  const changes = (values) =>
    Object.fromEntries(
      Object.entries(values).filter(([name, value]) => plain(value) !== plain(item.data[name])),
    );
  if (fields.length === 0) return editWords(item);
  ask({
    title: item.title,
    fields,
    preview: (values) =>
      wordingPreview(item.kind, { ...item.data, ...changes(values) }, item.incident),
    action: "Save",
    submit: (values) => patch(`/announcements/${item.id}`, { data: changes(values) }),
    extra: (_, close) =>
      button("Write it freely", () => (close(), editWords(item)), {
        symbol: "edit",
        class: "plain last",
      }),
  });
}

function editWords(item) {
  const hint = "Shift+Enter starts a new line.";
  ask({
    title: item.title,
    fields: [
      {
        name: "text",
        label: "Words to say",
        type: "long_text",
        required: true,
        value: item.text,
        hint,
      },
    ],
    action: "Save",
    submit: (body) => patch(`/announcements/${item.id}`, body),
  });
}
