// @ts-check
// What Watchdesk asks about a call, in place of guessing.

/** @import { Item } from "../lib/shapes.js" */
/** @import { Action, Shown } from "./actions.js" */
import { askDisposition, incidentForm } from "../dispatcher/incidents.js";
import { incidentChoice } from "../incidents/corrections.js";
import { post } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { dotted } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { askHolding } from "../positions/editing.js";
import { hearing } from "./actions.js";
import { listedIn, nameOf, quoted, whenAndWhere } from "./context.js";

/**
 * @typedef {object} Asking
 * @property {number} id
 * @property {string} title
 * @property {any} about Its fields go by its `kind`.
 * @property {(answer?: object) => Promise<unknown>} yes
 *
 * @typedef {{ line: string, body: unknown, no: string, actions: Action[] }} Asked
 */

const ORDERS_TO_UNITS = ["recall", "hold", "reduce_speed"];

/** @type {Record<string, (asking: Asking) => Asked>} */
const KINDS = { dispatch, order, unit, duplicate, close, page };

/**
 * @param {Item} item
 * @returns {Shown | undefined}
 */
export function shownQuestion(item) {
  const about = listedIn("questions", item.id)?.about;
  const path = `/questions/${item.id}`;
  const yes = (answer = {}) => post(`${path}/accept`, answer);
  const asked = KINDS[about?.kind]?.({ id: item.id, title: item.title, about, yes });
  if (!asked) return undefined;
  return {
    label: "Question",
    symbol: "question",
    line: asked.line,
    version: `${item.id} ${item.title}`,
    body: () => [whenAndWhere(item), asked.body],
    actions: [
      ...asked.actions,
      { label: asked.no, key: "D", run: () => post(`${path}/dismiss`) },
      ...hearing(about.clip),
    ],
  };
}

/**
 * @param {string} label
 * @param {() => unknown} run
 * @returns {Action}
 */
const agree = (label, run) => ({ label, key: "A", primary: true, run });

/**
 * @param {string} label
 * @param {() => unknown} run
 * @returns {Action}
 */
const amend = (label, run) => ({ label, key: "E", harmless: true, run });

/** @param {Asking} asking */
function dispatch({ id, about, yes }) {
  const { details, units, offered } = about;
  /** @param {Record<string, unknown>} call */
  const open = ({ units, ...details }) => yes({ details, units });
  const edit = () =>
    askHolding(id, {
      ...incidentForm({ ...details, units }, open),
      title: "Correct the call",
      intro: about.text && `Heard: “${about.text}”`,
    });
  const separate = { label: "A new call", key: "S", run: () => yes({ incident: null }) };
  return {
    line: incidentName(details),
    body: [
      h("p.about", h("strong", incidentName(details)), " ", details.box),
      h("p", units.join(", ") || "No unit was made out"),
      about.text && quoted(about),
      h("p.meta", about.reasons.join(". ")),
    ],
    no: "Not a call",
    actions: [
      agree(offered ? "Add them" : "Open it", () => yes()),
      ...(offered ? [separate] : []),
      amend("Edit", edit),
    ],
  };
}

/** @param {Asking} asking */
function order({ id, title, about, yes }) {
  const { type, details } = about.event;
  const units = { name: "units", label: "Units it is for", type: "units", wide: true };
  const edit = () =>
    askHolding(id, {
      title,
      intro: `Heard: “${about.text}”`,
      fields: [
        incidentChoice(about.offered, "None of these"),
        ...(ORDERS_TO_UNITS.includes(type)
          ? [{ ...units, value: details.units, hint: "Leave it blank for everyone" }]
          : []),
      ],
      action: "Confirm it",
      submit: (answer) => yes({ ...answer, incident: Number(answer.incident) || null }),
    });
  return {
    line: about.speaker ?? "",
    body: [
      quoted(about),
      about.offered && !about.known && guess(about.offered),
      details.unread && h("p.caution", `“${details.unread}” was not understood.`),
    ],
    no: "No",
    actions: [
      details.unread ? agree("Name the units", edit) : agree("Yes", () => yes()),
      amend("Change it", edit),
    ],
  };
}

/** @param {number} incident */
const guess = (incident) => h("p.meta", `Only a guess: ${nameOf(incident)}`);

/** @param {Asking} asking */
function unit({ id, about, yes }) {
  const edit = () =>
    askHolding(id, {
      title: `Which incident is ${about.unit} on?`,
      fields: [incidentChoice(about.offered)],
      action: "Put it there",
      submit: ({ incident }) => yes({ incident: Number(incident) }),
    });
  return {
    line: "",
    body: [
      h("p", `${about.unit} is out, and was not sent to any call here.`),
      guess(about.offered),
    ],
    no: "No",
    actions: [agree("Yes", () => yes()), amend("Another incident", edit)],
  };
}

/** @param {Asking} asking */
function duplicate({ about, yes }) {
  /** @param {number} id */
  const line = (id) => h("p", dotted(nameOf(id), incidentWith(id)?.units.join(", ")));
  return {
    line: "",
    body: [line(about.offered), line(about.newer)],
    no: "Two calls",
    actions: [agree("Merge them", () => yes())],
  };
}

/** @param {Asking} asking */
function close({ about }) {
  return {
    line: about.reason,
    body: h("p", `${about.reason}.`),
    no: "Keep it open",
    actions: [agree("Close it", () => askDisposition(incidentWith(about.offered)))],
  };
}

/** @param {Asking} asking */
function page({ id, about, yes }) {
  const enter = () =>
    askHolding(id, {
      ...incidentForm({}, async (/** @type {object} */ call) => {
        await post("/incidents", { ...call, announced: true });
        await yes();
      }),
      title: "Enter the page's call",
      intro: about.text,
    });
  return {
    line: about.text,
    body: h("pre.page-text", { tabindex: 0 }, about.text),
    no: "Not a call",
    actions: [agree("Enter the call", enter)],
  };
}
