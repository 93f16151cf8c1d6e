// Funerals and other notices, which air on the county's schedule, and standing approvals.

import { kindFields } from "../announcements/compose.js";
import { scriptOf, wordingPreview } from "../announcements/wording.js";
import { at, post, put, remove } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { button, dotted, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { state } from "../lib/live.js";
import { dateAndTimeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { explain, lines, list, panel } from "./parts.js";

export const notices = {
  title: "Notices",
  sections: ["schedule"],
  view() {
    const { notices, standing, missed = [] } = state.schedule ?? {};
    const kinds = centre.kinds.filter((kind) => kind.scheduled);
    const add = (kind) => button(kind.title, () => askNotice(kind), { symbol: "plus" });
    return [
      panel(
        "Funerals and notices",
        null,
        h("div.actions.inset", kinds.map(add)),
        list(notices, noticeRow, "Nothing is scheduled."),
      ),
      missed.length > 0 &&
        panel(
          "Missed",
          null,
          list(missed, ({ title, slot }) =>
            h(
              "li",
              lines(title, `Was due ${dateAndTimeOf(slot)}`),
              tag("doubt", "warning", "Did not air"),
            ),
          ),
        ),
      panel(
        "Standing approval",
        null,
        explain("A kind with standing approval airs on schedule with nobody at the console."),
        list(standing, standingRow, "The county has no routine scheduled kind."),
      ),
    ];
  },
};

/** A date picker cannot hold a word such as "private", and a monthly test has a time of its own. */
function noticeFields(kind, data) {
  const time = kind.fields.filter(({ name, required }) => name === "time" && required);
  return [...kindFields(kind), ...time].map((field) => ({
    ...field,
    value: data[field.name],
  }));
}

function askNotice(kind, notice) {
  ask({
    title: kind.title,
    intro: notice && "The airings still to come will have the new words.",
    fields: noticeFields(kind, notice?.data ?? {}),
    preview: (data) => wordingPreview(kind.kind, data),
    action: notice ? "Save" : "Schedule it",
    async submit(data) {
      if (notice) await put(`/notices/${notice.id}`, { data });
      else await post("/notices", { kind: kind.kind, data });
      toast(`${notice ? "Saved" : "Scheduled"}: ${kind.title}`);
    },
  });
}

function noticeRow(notice) {
  const { id, title, next_at, entered_by } = notice;
  const kind = centre.kinds.find((each) => each.kind === notice.kind);
  const cancel = () =>
    ask({
      title: `Withdraw this notice?`,
      intro: notice.text,
      action: "Withdraw",
      danger: true,
      submit: () => remove(`/notices/${id}`),
    });
  return h(
    "li.wraps",
    { key: id },
    h(
      "div.grow",
      h("strong", title),
      h("small", dotted(next_at && `Next ${dateAndTimeOf(next_at)}`, `entered by ${entered_by}`)),
      scriptOf(notice),
    ),
    kind && button("Edit", () => askNotice(kind, notice)),
    button("Withdraw", cancel),
  );
}

function standingRow({ kind, title, granted_by }) {
  const set = (granted) => put(at`/standing-approvals/${kind}`, { granted });
  const grant = () =>
    ask({
      title: `${title}: air unattended?`,
      intro: "No dispatcher will be asked first. The log will name you as its approver.",
      action: "Grant",
      submit: () => set(true),
    });
  return h(
    "li",
    { key: kind },
    lines(
      title,
      granted_by ? `Airs unattended, granted by ${granted_by}` : "A person approves each one",
    ),
    granted_by
      ? button("Revoke", () => set(false), { "aria-label": `Revoke for ${title}` })
      : button("Grant", grant, { "aria-label": `Grant for ${title}` }),
  );
}
