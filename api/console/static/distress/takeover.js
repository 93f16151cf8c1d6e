// A distress call takes the whole screen, and keeps it until a person acknowledges it.

import { onTheAir, stop } from "../announcements/progress.js";
import { Refusal, post, put } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, copy, dotted, settled } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h, mount, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { alone, bindKeys, holdKeys, offer } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { insistOnSight } from "../lib/sight.js";
import { soundAlarm } from "../lib/sound.js";
import { dateAndTimeOf, elapsed, timeOf } from "../lib/time.js";
import * as listening from "../listening/replay.js";
import { soundNotice } from "../shell/notices.js";
import { alertCaller, alertName, alertTone, gravity, openAlerts, unacknowledged } from "./alert.js";
import { actOnDraft, announcementSection } from "./announcements.js";
import { answerCallOff, askToRaise, askToSplit, askWhose } from "./by-hand.js";
import { checklistSection, commandOf, deliverySection, toggleStep } from "./checklist.js";
import { heardSection, replay } from "./heard.js";
import { parSection, rollOf } from "./par.js";
import { askToStartPar } from "./routine-par.js";
import { airedSection, channelSection, sceneOf, trafficOf } from "./scene.js";

const PAGE_TITLE = document.title;
/** Longer than a transmission and its recognition take. */
const LATE_MS = 120_000;
const VERDICT = {
  name: "verdict",
  label: "It was",
  type: "choice",
  choices: [
    ["real", "A real call"],
    ["false", "A false alarm"],
  ],
};

const dialog = mount(
  h("dialog.takeover", { role: "alertdialog", "aria-labelledby": "alert-name", tabindex: -1 }),
);
const alerts = new Hand(draw, (alert) => `${alert.id} ${alert.sounded_at}`);
let sounded = new Set();

export function startTakeover() {
  offer("Distress", [
    ["M", "Open the alert", () => openTakeover()],
    ["!", "Raise an alert by hand", askToRaise],
    ["Shift+P", "Start or open a routine PAR", askToStartPar],
  ]);
  bindKeys(
    "On the alert's screen",
    [
      ["Shift+Enter", "Acknowledge", acknowledge],
      ["R", "Play the call", () => replay(alerts.item)],
      ["W", "Play the last words", () => listening.replay(sceneOf(alerts.item).last_words)],
      ["L", "Play the last on the channel", () => listening.replay(lastOnTheChannel())],
      ["Shift+R", "Play that again slowly", () => listening.replaySlowly(lastOnTheChannel())],
      ["Ctrl+Enter", "Approve its announcement", onceAcknowledged(() => actOnDraft("Ctrl+Enter"))],
      ["P", "Preview its announcement", onceAcknowledged(() => actOnDraft("P"))],
      ["E", "Edit its announcement", onceAcknowledged(() => actOnDraft("E"))],
      ["Shift+X", "Reject it", deliberately(() => actOnDraft("Shift+X"))],
      ["Shift+Q", "Stop what is on the air", deliberately(() => stop(onTheAir()))],
      [
        "C",
        "Copy its CAD command",
        onceAcknowledged(() => commandOf(alerts.item) && copy(commandOf(alerts.item))),
      ],
      ["1…9", "Tick a step of the checklist", onceAcknowledged(({ key }) => tick(key - 1))],
      ["U", "Set its unit and incident", onceAcknowledged(() => askWhose(alerts.item))],
      ["Shift+S", "Split off a call", onceAcknowledged(() => askToSplit(alerts.item))],
      ["Shift+Y", "Its call-off ends it", deliberately(() => callOff(true))],
      ["Shift+N", "It stands", deliberately(() => callOff(false))],
      ["!", "Raise another alert", askToRaise],
      ["J", "Next alert", () => alerts.step(1)],
      ["Shift+C", "Close the alert", onceAcknowledged(askToClose)],
      ["Escape", "Back, once acknowledged", leave],
    ],
    dialog,
  );
  // A browser lets a second Esc, or a phone's back gesture, close any dialog.
  dialog.onclose = () => unacknowledged().length > 0 && !dialog.open && takeOver();
  watch(["alerts"], followAlerts);
  watch(
    [
      "announcements",
      "alertDrafts",
      "alert_scenes",
      "transmissions",
      "corrections",
      "editing",
      "incidents",
      "roll_calls",
      "deliveries",
      "checklists",
      "listening",
      "soundBlocked",
    ],
    draw,
  );
}

function callOff(isOver) {
  if (alerts.item.call_off) insistOnSight(dialog.querySelector(".call-off"));
  return answerCallOff(alerts.item, isOver);
}

function tick(index) {
  const step = dialog.querySelectorAll(".checklist li")[index];
  if (!step) throw new Refusal("The checklist has no such step");
  insistOnSight(step);
  return toggleStep(alerts.item, index);
}

const lastOnTheChannel = () => trafficOf(alerts.item).find((heard) => heard.clip);

/** Until it is acknowledged, the person may still be typing for the screen that it covered. */
const onceAcknowledged = (run) => (event) => {
  if (!alerts.item.acknowledged_at) throw new Refusal("Acknowledge it first, with Shift+Enter");
  return run(event);
};

/** Not as the first letter of a word, and not if the alert has sounded again in the meantime. */
function deliberately(run) {
  const shown = () => `${alerts.item?.id} ${alerts.item?.sounded_at}`;
  return onceAcknowledged(alone(shown, (seen) => seen === shown() && run()));
}

export function openTakeover(id) {
  if (!alerts.item) throw new Refusal("No alert is open");
  alerts.pick(id ?? openAlerts()[0].id);
  takeOver();
}

function followAlerts() {
  const waiting = unacknowledged();
  const shown = waiting.find((alert) => alert.id === alerts.item?.id);
  const gravest = waiting[0];
  alerts.follow(openAlerts(), shown && gravity(shown) >= gravity(gravest) ? shown : gravest);

  const cries = waiting.map((alert) => `${alert.id} ${alert.sounded_at}`);
  const isNews = cries.some((cry) => !sounded.has(cry));
  sounded = new Set(cries);
  soundAlarm(waiting.length > 0);
  document.title = gravest ? `⚠ ${alertName(gravest)} · ${PAGE_TITLE}` : PAGE_TITLE;
  draw();
  if (isNews) takeOver();
  else if (!alerts.item && dialog.open) {
    dialog.close();
    holdKeys();
  }
}

// The focus goes to no button, so that Enter or Space meant for something else does nothing.
function takeOver() {
  dialog.close(); // opening it again puts it above any form
  dialog.showModal();
  dialog.focus();
}

function leave() {
  if (unacknowledged().length === 0) dialog.close();
}

async function acknowledge() {
  await post(`/alerts/${settled(alerts, "alert").id}/acknowledge`);
  dialog.focus();
}

function askToClose() {
  const alert = alerts.item;
  ask({
    title: `Close this alert: ${dotted(alertName(alert), alert.unit)}?`,
    intro: "It leaves every screen. The log keeps it, with your name.",
    fields: [
      {
        name: "note",
        label: "How it ended",
        example: "Firefighter out",
        wide: true,
      },
      ...(alert.test ? [] : [VERDICT]),
    ],
    action: "Close the alert",
    danger: true,
    async submit({ note, verdict }) {
      if (verdict) await put(`/alerts/${alert.id}/verdict`, { false_alarm: verdict === "false" });
      await post(`/alerts/${alert.id}/close`, { note });
    },
  });
}

function draw() {
  const alert = alerts.item;
  if (!alert) return render(dialog);
  dialog.className = `takeover ${alertTone(alert)} ${unacknowledged().length ? "sounding" : "answered"}`;
  render(
    dialog,
    alerts.others.length > 0 &&
      h("nav", { "aria-label": "Open alerts" }, openAlerts().map(alertTab)),
    heading(alert),
    state.soundBlocked && soundNotice(),
    h(
      "div.takeover-body",
      { tabindex: 0 },
      h("div.now", heardSection(alert), !alert.test && channelSection(alert)),
      h("div", { tabindex: 0 }, announcementSection(alert), checklistSection(alert)),
      h(
        "div",
        { tabindex: 0 },
        !alert.test && airedSection(alert),
        parSection(rollOf(alert.id)),
        deliverySection(alert),
      ),
    ),
  );
}

function alertTab(alert) {
  const label = dotted(alertName(alert), alert.unit, !alert.acknowledged_at && "not acknowledged");
  return button(label, () => alerts.pick(alert.id), {
    key: alert.id,
    "aria-pressed": alert === alerts.item,
  });
}

function heading(alert) {
  const incident = incidentWith(alert.incident);
  return h(
    "div.takeover-head",
    h(
      "div.who",
      h("h2", { id: "alert-name" }, icon("warning"), alertName(alert)),
      h("p.caller", alertCaller(alert)),
      !alert.test &&
        h("p.where", dotted(incident && incidentName(incident), incident?.box, alert.channel)),
      guesses(alert),
    ),
    h(
      "div.answer",
      h(
        "p.since",
        elapsed(alert.spoken_at, "seconds"),
        h("span", `since ${timeOf(alert.spoken_at)}`),
      ),
      isLate(alert) &&
        h("p", `Spoken ${dateAndTimeOf(alert.spoken_at)}, received ${timeOf(alert.raised_at)}`),
      alert.acknowledged_at ? acknowledged(alert) : acknowledgeButton(),
    ),
  );
}

const isLate = (alert) => Date.parse(alert.raised_at) - Date.parse(alert.spoken_at) > LATE_MS;

function guesses(alert) {
  const likely = incidentWith(alert.likely_incident);
  const words = dotted(alert.likely_units.join(" or "), likely && incidentName(likely));
  return words && h("p.guess", icon("question"), ` Only a guess: ${words}`);
}

const acknowledgeButton = () =>
  button("Acknowledge", acknowledge, {
    class: "acknowledge",
    shortcut: "Shift+Enter",
    waiting: !alerts.ready,
  });

const acknowledged = (alert) =>
  h(
    "div.acknowledged",
    h(
      "p",
      icon("check"),
      ` Acknowledged by ${alert.acknowledged_by} at ${timeOf(alert.acknowledged_at)}`,
    ),
    h(
      "div.actions",
      button("Back", leave, { shortcut: "Escape", waiting: unacknowledged().length > 0 }),
      !alert.test && button("Unit and incident", () => askWhose(alert), { shortcut: "U" }),
      button("Close the alert", askToClose, { shortcut: "Shift+C" }),
    ),
  );
