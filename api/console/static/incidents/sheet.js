// @ts-check
// One incident in full: what can be done to it, what stands on it, and its timeline with audio.

/** @import { Incident, Note } from "../lib/shapes.js" */
import { askChanges, askDisposition, askMoreUnits } from "../dispatcher/incidents.js";
import { askStatus } from "../dispatcher/status-form.js";
import { post } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { commandButton, dotted } from "../lib/controls.js";
import { h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { watch } from "../lib/live.js";
import { timeLeft, timeOf } from "../lib/time.js";
import { incidentTimeline } from "../lib/timeline.js";
import { toast } from "../lib/toast.js";
import { button, iconButton, show, state } from "../lib/typed.js";
import { noteWords, unitsOn, unitTile } from "../lib/units.js";
import { askHazard, askMassCasualty } from "../procedures/forms.js";
import { checklists, progressOf, showChecklist } from "../procedures/incident-checklists.js";
import { newAnnouncement } from "../work/list.js";
import { askForNote, askToMerge } from "./corrections.js";

const SECTIONS = ["incidents", "units", "requests", "timers", "hazards", "incident_checklists"];

/** @param {{ id: number }} incident */
export function showIncident({ id }) {
  const dialog = show(
    incidentName(incidentWith(id)),
    () =>
      h(
        "div.incident-sheet",
        h("div.particulars"),
        h("section.story", { "aria-label": "Timeline", tabindex: 0 }),
      ),
    "wide tall",
  );
  const close = () => dialog.close();
  const stops = [
    watch(SECTIONS, () => {
      const incident = incidentWith(id);
      if (incident) render(dialog.querySelector(".particulars"), particulars(incident, close));
      else close();
    }),
    incidentTimeline(/** @type {HTMLElement} */ (dialog.querySelector(".story")), id),
  ];
  dialog.addEventListener("close", () => {
    for (const stop of stops) stop();
  });
  dialog.querySelector("button")?.focus();
}

/**
 * @param {Incident} incident
 * @param {() => void} close
 */
function particulars(incident, close) {
  const { id, box, place, apartment, municipality, cross_streets, channel, number } = incident;
  /** @param {(incident: Incident) => unknown} next */
  const leaveFor = (next) => () => {
    close();
    return next(incident);
  };
  const startPar = () => post("/roll-calls", { incident: id });
  const standing = standingRows(incident);
  return [
    h(
      "p.muted",
      dotted(
        `Opened ${timeOf(incident.opened_at)}`,
        box,
        place,
        apartment && `Apartment ${apartment}`,
        municipality,
        cross_streets.join(" and "),
        channel,
        number,
        incident.command,
      ),
    ),
    incident.source === "heard" &&
      h("p.caution", "It was heard on the radio. No CAD or person has confirmed the address."),
    h(
      "div.actions",
      button(
        "Add units",
        leaveFor((each) => askMoreUnits(each)),
        { symbol: "plus" },
      ),
      button("Announce", leaveFor(newAnnouncement), { symbol: "speaker" }),
      button("Edit", leaveFor(askChanges), { symbol: "edit" }),
      button("Add a note", () => askForNote(incident)),
      button("Start a PAR", leaveFor(startPar)),
      button("Hazard", () => askHazard(id)),
      button("Mass casualty", () => askMassCasualty(id)),
      button("Merge", () => askToMerge(incident)),
      button("Close the incident", leaveFor(askDisposition), { symbol: "check" }),
    ),
    h(
      "ul.units",
      unitsOn(incident, state.units).map((/** @type {any} */ unit) => unitTile(unit, askStatus, 0)),
    ),
    h("ul.rows", standing),
    incident.notes.length > 0 && [
      h("h3.divider", "Noted from the radio"),
      h("ol.rows", incident.notes.map(noteRow)),
    ],
  ];
}

/** @param {Incident} incident */
function standingRows({ id, remarks }) {
  /** @param {any[] | undefined} list */
  const its = (list) => (list ?? []).filter((each) => each.incident === id);
  /**
   * @param {string} symbol
   * @param {unknown} words
   * @param {unknown} [end]
   */
  const row = (symbol, words, end) => h("li", icon(symbol), h("span.grow", words), end);
  return [
    its(state.requests).map((request) =>
      row(
        "flag",
        dotted(request.wanted, request.unit),
        button("Done", () => post(`/requests/${request.id}/done`), { key: request.id }),
      ),
    ),
    state.hazards?.[id] && row("warning", `Caution: ${state.hazards[id]}`),
    its(checklists()).map((each) =>
      row(
        "check",
        dotted(each.title, progressOf(each)),
        button("Open the checklist", () => showChecklist(id, each.name)),
      ),
    ),
    its(state.timers?.running).map(({ title, units, due_at }) =>
      row(
        "clock",
        dotted(
          title,
          units.filter((/** @type {string} */ unit) => !title.includes(unit)).join(", "),
        ),
        h("span.meta", "in ", timeLeft(due_at)),
      ),
    ),
    remarks.map(({ at, by, text }) => row("edit", text, h("span.meta", dotted(by, timeOf(at))))),
  ];
}

/** @param {Note} note */
function noteRow(note) {
  const command = state.cad_commands?.postings[note.id];
  const undo = async () => {
    await post(`/postings/${note.id}/undo`);
    toast(`Undone: ${noteWords(note)}`);
  };
  return h(
    "li",
    { key: note.id },
    h("time.meta", timeOf(note.spoken_at)),
    h("span.grow", noteWords(note)),
    command && commandButton(command),
    iconButton("undo", `Undo ${noteWords(note)}`, undo),
  );
}
