// What was said: where, what is wrong and what they need, then each call with its recording.

import { tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { playButton, playClip } from "../lib/transmission.js";
import { detailsOf, inWords } from "../lib/words.js";

export function replay(alert) {
  const report = alert.reports.findLast((each) => each.clip);
  return report && playClip(report.clip);
}

export function heardSection(alert) {
  const details = detailsOf(alert);
  const report = ({ at, text, clip }) =>
    h(
      "li",
      h("time.muted", timeOf(at)),
      text ? h("q", text) : h("span.muted", "No words yet"),
      clip && playButton(clip, "Play the call", { shortcut: "R", class: null }),
    );
  return h(
    "section",
    h("h3", "Heard"),
    alert.clearance_heard_at &&
      h(
        "p",
        tag(
          "good",
          "check",
          `Reported over at ${timeOf(alert.clearance_heard_at)}. Only a person closes it.`,
        ),
      ),
    details.length > 0 &&
      h(
        "dl.details",
        details.map(([name, words]) => [h("dt", inWords(name)), h("dd", words)]),
      ),
    h("ol.reports", alert.reports.map(report)),
  );
}
