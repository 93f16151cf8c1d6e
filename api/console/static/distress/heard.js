// What was said: where, what is wrong and what they need, then each call with its recording.

import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { playButton, playClip } from "../lib/transmission.js";
import { detailsOf, inWords } from "../lib/words.js";
import { answerCallOff, askToSplit } from "./by-hand.js";
import { lastKnown, sceneOf } from "./scene.js";

export function replay(alert) {
  const report = alert.reports.findLast((each) => each.clip);
  return report && playClip(report.clip);
}

export function heardSection(alert) {
  const { places, last_words } = sceneOf(alert);
  const details = detailsOf(alert).filter(([name]) => name !== "location" || places.length === 0);
  const isShownAlready = alert.reports.length === 1 && alert.reports[0].text === last_words?.text;
  const report = (each) =>
    h(
      "li",
      h("time.muted", timeOf(each.spoken_at)),
      h(
        "div.grow",
        each.text ? h("q", each.text) : h("span.muted", "No words yet"),
        each.channel && each.channel !== alert.channel && h("p.muted", `On ${each.channel}`),
        each.unattributed && otherCaller(each, alert),
      ),
      each.clip && playButton(each.clip, "Play the call", { shortcut: "R", class: null }),
    );
  return h(
    "section.heard",
    h("h3.unseen", "The caller"),
    alert.call_off && callOffQuestion(alert),
    alert.clearance_heard_at &&
      h(
        "p",
        tag(
          "good",
          "check",
          `Reported over at ${timeOf(alert.clearance_heard_at)}. Only a person closes it.`,
        ),
      ),
    !alert.test &&
      h(
        "dl.details",
        lastKnown(alert),
        details.map(([name, words]) => [h("dt", inWords(name)), h("dd", words)]),
      ),
    !isShownAlready && h("ol.reports", alert.reports.map(report)),
    alert.reports.length > 1 &&
      button("Split off a call", () => askToSplit(alert), { shortcut: "Shift+S", class: "plain" }),
  );
}

const otherCaller = (report, alert) =>
  h(
    "p",
    tag("doubt", "question", `May not be ${alert.unit ?? "the same caller"}`),
    detailsOf(report).map(([name, words]) => ` ${inWords(name)}: ${words}.`),
  );

function callOffQuestion(alert) {
  const { text, clip, reason } = alert.call_off;
  return h(
    "div.call-off",
    h("p", h("strong", "Is this MAYDAY over? "), h("q", text), clip && playButton(clip, "Play it")),
    h("p", tag("doubt", "question", reason)),
    h(
      "div.actions",
      button("It stands", () => answerCallOff(alert, false), { shortcut: "Shift+N" }),
      button("It is over", () => answerCallOff(alert, true), { shortcut: "Shift+Y" }),
    ),
  );
}
