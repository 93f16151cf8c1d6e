// @ts-check
// Which radio belongs to which unit, as Watchdesk has heard it, for a supervisor to judge.

import { at, get, post } from "../lib/api.js";
import { button, dotted, iconButton } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";
import { dateAndTimeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { playButton } from "../lib/transmission.js";
import { state } from "../lib/typed.js";
import { plural } from "../lib/words.js";
import { explain, lines, list, panel } from "./parts.js";

/** @typedef {{ radio_id: string, unit: string }} Pair */
/** @typedef {{ hearings: number, other_hearings: number, last_heard_at: string }} Evidence */
/** @typedef {Pair & Evidence & { clips: string[] }} Suggestion */
/** @typedef {Pair & { by: string, at: string }} Confirmed */

export const radios = {
  title: "Radios",
  sections: ["radios", "listening"],
  load,
  view: () => [
    panel(
      "Radios to confirm",
      null,
      explain(
        "Each of these radios has clearly given the same call sign in at least three exchanges. " +
          "Once you confirm one, its ID names that unit, as an ID on the roster does.",
      ),
      list(state.radios?.suggested, suggestedRow, "There is nothing to confirm."),
    ),
    panel("Confirmed radios", null, list(state.radios?.confirmed, confirmedRow, "None yet.")),
  ],
};

async function load() {
  publish({ radios: await get("/radios") });
}

/** @param {Pair} pair @param {"confirm" | "refuse"} verdict */
async function judge({ radio_id, unit }, verdict) {
  await post(at`/radios/${radio_id}/${verdict}`, { unit });
  toast(`Radio ${radio_id} is ${verdict === "confirm" ? "now" : "not"} ${unit}`);
  await load();
}

/** @param {Suggestion} radio */
function suggestedRow(radio) {
  const { radio_id, unit, hearings, other_hearings, last_heard_at, clips } = radio;
  const name = `radio ${radio_id} as ${unit}`;
  const evidence = dotted(
    `Heard ${plural(hearings, "time")}`,
    other_hearings > 0 && `${plural(other_hearings, "time")} as somebody else`,
    `last on ${dateAndTimeOf(last_heard_at)}`,
  );
  return h(
    "li",
    { key: radio_id },
    lines(`Radio ${radio_id} may be ${unit}`, evidence),
    clips.map((clip, index) => playButton(clip, `Play example ${index + 1} of ${name}`, {})),
    button("Confirm", () => judge(radio, "confirm"), { "aria-label": `Confirm ${name}` }),
    button("Refuse", () => judge(radio, "refuse"), { "aria-label": `Refuse ${name}` }),
  );
}

/** @param {Confirmed} radio */
const confirmedRow = (radio) =>
  h(
    "li",
    { key: radio.radio_id },
    lines(
      `Radio ${radio.radio_id} is ${radio.unit}`,
      `Confirmed by ${radio.by} on ${dateAndTimeOf(radio.at)}`,
    ),
    iconButton("close", `Take back radio ${radio.radio_id}`, () => judge(radio, "refuse")),
  );
