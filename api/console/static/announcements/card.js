// The announcement in hand, and what a person can do with it.

import { Refusal, patch, post } from "../lib/api.js";
import { isSupervisor } from "../lib/centre.js";
import { button, dotted, settled, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { state } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { playClip } from "../lib/transmission.js";
import { inWords } from "../lib/words.js";
import { askHolding, editorTag } from "../positions/editing.js";
import { myPosition } from "../positions/position.js";
import { actionRow } from "../work/actions.js";
import { approveInView } from "./approval.js";
import { scriptOf, wordingPreview } from "./wording.js";

const PRIORITY_TONES = { emergency: "danger", dispatch: "info" };

export const awaitsAPerson = (item) => ["draft", "failed", "stopped"].includes(item.state);

export const versionOf = (item) => `${item.id} ${item.revision} ${item.state}`;

export const priorityTag = ({ priority, title }) =>
  inWords(priority) !== title && tag(PRIORITY_TONES[priority] ?? "quiet", null, inWords(priority));

const creditOf = ({ source, own_words }) =>
  own_words ? `Our wording${source && ` for SOP ${source}`}` : `SOP ${source}`;

/** What a person reads before approving it. */
export function draftBody(item) {
  const number = myPosition().number;
  const signed = item.data.dispatcher && item.text.includes(`${item.data.dispatcher}`);
  const cautions = [
    item.state !== "draft" && dotted(inWords(item.state), item.reason),
    isNotMine(item) && "A supervisor must approve this.",
    ...item.warnings,
  ];
  return [
    h(
      "p.meta",
      dotted(
        item.channels.length > 0 && `On ${item.channels.join(", ")}`,
        item.tones.length > 0 && `Tones: ${item.tones.join(", ")}`,
        item.seconds && `${Math.round(item.seconds)} s`,
        item.origin,
        item.edited && "Edited",
        creditOf(item),
      ),
    ),
    h("div.script", scriptOf(item)),
    signed &&
      number &&
      !item.has_its_own_number &&
      number !== `${item.data.dispatcher}` &&
      h("p.meta", `If you approve it, it airs under your number, ${number}.`),
    cautions.filter(Boolean).map((words) => h("p.caution", icon("warning"), words)),
  ];
}

const isNotMine = (item) => item.approver === "supervisor" && !isSupervisor();

/** `script` finds its words on the screen. */
export function draftActions(item, script) {
  const incomplete = item.missing.length > 0;
  const playing = item.clip && state.listening === item.clip;
  return [
    {
      label: item.state === "draft" ? "Approve" : "Retry",
      key: "Ctrl+Enter",
      run: () => (incomplete ? edit(item) : approveInView(item, script())),
      primary: true,
      hidden: incomplete,
      waiting: isNotMine(item),
    },
    {
      label: incomplete ? "Fill in" : "Edit",
      key: "E",
      run: () => edit(item),
      primary: incomplete,
      harmless: true,
    },
    {
      label: playing ? "Stop" : "Preview",
      key: "P",
      run: () => preview(item),
      waiting: !item.clip,
      harmless: true,
    },
    { label: "Reject", key: "Shift+X", symbol: "close", run: () => reject(item) },
  ];
}

/** On the MAYDAY screen. */
export function announcementCard(hand, script) {
  const item = hand.item;
  return h(
    "article.in-hand",
    { key: item.id, class: item.priority === "emergency" && "emergency", "aria-label": item.title },
    h("div.card-head", h("h4", item.title), editorTag(item.id)),
    draftBody(item),
    actionRow(draftActions(item, script), hand.ready, item.revision, (action) => {
      if (!action.harmless) settled(hand, "announcement");
      return action.run();
    }),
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
  askHolding(item.id, {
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
  askHolding(item.id, {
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
