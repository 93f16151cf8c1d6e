// @ts-check
// The quietest level of distress. It stays above the traffic for a while, and interrupts nobody.

import { post, Refusal } from "../lib/api.js";
import { button, dotted, iconButton, settled, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { alone } from "../lib/keys.js";
import { publish, watch } from "../lib/live.js";
import { insistOnSight } from "../lib/sight.js";
import { cue } from "../lib/sound.js";
import { now, timeOf } from "../lib/time.js";
import { playClip } from "../lib/transmission.js";
import { bindKeys, state } from "../lib/typed.js";
import { eventName } from "../lib/words.js";
import { reveal } from "./panes.js";

/**
 * @typedef {object} QuietCall
 * @property {number} transmission
 * @property {string} at
 * @property {string} spoken_at
 * @property {string} channel
 * @property {string} type
 * @property {string | null} unit
 * @property {string} text
 * @property {string | null} clip
 * @property {boolean} raised
 */

/** Long enough to finish an exchange first. After it, the mark on the transmission remains. */
const PINNED_MS = 120_000;
const LAPSE_CHECK_MS = 2000;
const LISTEN = "Q";
const RAISE = "Shift+W";

/** @type {Set<number>} */
const putAway = new Set();
const hand = new Hand(redraw, (/** @type {QuietCall} */ call) => call.transmission);
let chimedFor = 0;

export function startWorthAListen() {
  bindKeys("Radio", [
    [LISTEN, "Play what is worth a listen", listen],
    [RAISE, "Raise it as an alert", alone(inView, raise)],
  ]);
  watch(["worth_a_listen"], follow);
  setInterval(() => hand.item && follow(), LAPSE_CHECK_MS);
}

/** The traffic panel draws it whenever the section `quietCall` changes. */
export function worthAListen() {
  const [call, ...older] = pinned();
  if (!call) return null;
  const playing = Boolean(call.clip) && state.listening === call.clip;
  return h(
    "div.worth-a-listen",
    { key: call.transmission, role: "status" },
    h(
      "p.meta",
      tag("doubt", "speaker", "Worth a listen", older.length > 0 && ` (${older.length + 1})`),
      h("span.grow", dotted(timeOf(call.spoken_at), call.channel, call.unit)),
      iconButton("close", "Put it away", () => {
        putAway.add(call.transmission);
        follow();
      }),
    ),
    h("p.words", call.text || h("span.muted", "The words could not be made out")),
    h(
      "p.actions",
      call.clip &&
        button(playing ? "Stop" : "Listen", listen, {
          symbol: playing ? "stop" : "play",
          shortcut: LISTEN,
        }),
      button(`Raise ${eventName(call.type)}`, () => raise(inView()), {
        shortcut: RAISE,
        waiting: !hand.ready,
      }),
    ),
  );
}

/** @returns {QuietCall[]} Newest first. */
function pinned() {
  /** @type {QuietCall[]} */
  const calls = state.worth_a_listen ?? [];
  return calls.filter(
    (call) =>
      !call.raised && !putAway.has(call.transmission) && now() - Date.parse(call.at) < PINNED_MS,
  );
}

function follow() {
  const [newest] = pinned();
  hand.follow(newest ? [newest] : []);
  if (newest && newest.transmission > chimedFor) {
    chimedFor = newest.transmission;
    cue("listen");
    reveal("radio");
  }
  redraw();
}

function redraw() {
  publish({ quietCall: hand.item });
}

function listen() {
  const [call] = pinned();
  if (!call?.clip) throw new Refusal("There is no recording that is worth a listen");
  return playClip(call.clip);
}

function inView() {
  /** @type {QuietCall} */
  const call = settled(hand, "call that is worth a listen");
  reveal("radio");
  insistOnSight(document.querySelector(".worth-a-listen .meta"));
  return call;
}

/** @param {QuietCall} call */
function raise({ transmission }) {
  return post("/alerts", { transmission });
}
