// @ts-check
// How a MAYDAY reaches a supervisor's phone, and a test of the whole path.

import { post } from "../lib/api.js";
import { button, dotted } from "../lib/controls.js";
import { deliveries, deliveryTag } from "../lib/deliveries.js";
import { h } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { publish } from "../lib/live.js";
import { timeOf } from "../lib/time.js";
import { ask, state } from "../lib/typed.js";
import { webhookFields } from "./cad.js";
import { checkButton, findings } from "./checks.js";
import {
  addTiles,
  changesIn,
  connectionRow,
  connectionsOf,
  labelled,
  randomBase64,
} from "./connections.js";
import { explain, form, lines, panel } from "./pieces.js";
import { save, settings } from "./store.js";

const NAME = { name: "name", label: "Name", required: true, example: "Duty chief" };
const LATER = {
  name: "escalation_only",
  label: "Only when nobody has acknowledged the alert",
  type: "flag",
};
const WAIT = {
  name: "escalate_after_seconds",
  label: "Seconds before it is sent again",
  type: "number",
  required: true,
  hint: "While nobody has acknowledged it",
};
const LINK = {
  name: "public_url",
  label: "The console's address on a phone",
  example: "https://watchdesk.example:8420",
  hint: "A tap on the alert opens it",
};

/** @param {string} way */
const detail = (way) => (/** @type {Record<string, any>} */ values) =>
  dotted(way, values.escalation_only ? "only if nobody acknowledges" : "at once");

/** @type {import("./connections.js").Kind[]} */
const KINDS = [
  {
    title: "The ntfy app",
    about: "A push alert on Android or iPhone",
    path: ["notify", "ntfy"],
    intro:
      "Subscribe each phone to this topic in the ntfy app before you add it: it is not shown again. Anyone who knows it can read the alerts.",
    name: ({ name }) => name,
    detail: detail("ntfy"),
    fields: () => [
      NAME,
      {
        name: "url",
        label: "ntfy server",
        required: true,
        secret: true,
        example: "https://ntfy.example",
      },
      {
        name: "topic",
        label: "Topic",
        required: true,
        secret: true,
        value: `mayday-${randomBase64(18).replace(/\W/g, "").toLowerCase().slice(0, 16)}`,
      },
      {
        name: "token",
        label: "Access token",
        type: "password",
        secret: true,
        hint: "If the server asks for one",
      },
      LATER,
    ],
  },
  {
    title: "Webhook",
    about: "To your own paging system",
    path: ["notify", "webhook"],
    name: ({ name }) => name,
    detail: detail("Webhook"),
    fields: () => [NAME, ...webhookFields(), LATER],
  },
];

export const alerts = {
  heading: "Alert a supervisor's phone",
  lead: "A MAYDAY takes over every console. It can also ring the phones of people who are not at one.",
  sections: ["setUpChecks", "setUpAlert", "deliveries"],
  view() {
    const links = connectionsOf(KINDS).map((each) => connectionRow(each));
    return [
      links.length > 0 && [
        panel("Who is told", checkButton("notify"), h("ul.rows", links, findings("notify"))),
        test(),
      ],
      panel(links.length ? "Add another" : "Add a way to reach them", null, addTiles(KINDS)),
      links.length > 0 && reminders(),
    ];
  },
};

function test() {
  /** @type {Record<string, any>[]} */
  const ours = deliveries().filter(({ alert }) => alert !== null && alert === state.setUpAlert);
  const rows = ours
    .toSorted((a, b) => a.id - b.id)
    .filter((each, place, all) => all.findIndex(({ link }) => link === each.link) === place)
    .map((each) =>
      h(
        "li.wraps",
        { key: each.id },
        lines(each.link, dotted(timeOf(each.queued_at), each.subject, each.reason)),
        deliveryTag(each),
      ),
    );
  return panel(
    "Test",
    button("Send a test alert", askToTest, { symbol: "bell" }),
    explain(
      "Lock and silence the phone first: it must ring anyway. “Sent” means only that the server took the alert.",
    ),
    rows.length > 0 && h("ul.rows", rows),
  );
}

function askToTest() {
  ask({
    title: "Send a test alert?",
    intro:
      "It takes the same path as a MAYDAY, marked as a test. It sounds on every console, this one too, until somebody acknowledges it.",
    action: "Send it",
    submit: async () => publish({ setUpAlert: (await post("/alerts/test")).id }),
  });
}

function reminders() {
  const { notify, server } = settings().values;
  /** @param {HTMLFormElement} element */
  function submit(element) {
    const typed = valuesOf(element, [WAIT, LINK]);
    const changes = {
      notify: changesIn([WAIT], typed, notify),
      server: changesIn([LINK], typed, server),
    };
    return labelled([WAIT, LINK], save(changes));
  }
  const fields = h(
    "div.fields.pairs",
    field({ ...WAIT, value: notify.escalate_after_seconds }),
    field({ ...LINK, value: server.public_url }),
  );
  const key = `${notify.escalate_after_seconds} ${server.public_url}`;
  return panel(
    "Each alert",
    null,
    h("div.inset", form(key, submit, fields, h("div.actions", h("button", "Save")))),
  );
}
