// One transmission, with the matched words marked and what they were taken to mean.

import { at, get, put } from "./api.js";
import { centre } from "./centre.js";
import { dotted, iconButton, tag } from "./controls.js";
import { ask } from "./dialogs.js";
import { h } from "./dom.js";
import { state } from "./live.js";
import { listen } from "./sound.js";
import { toast } from "./toast.js";
import { eventName, statusName } from "./words.js";

export const playClip = (clip, slowly = false) =>
  listen(clip, () => get(at`/clips/${clip}`), slowly);

export function playButton(clip, label, options) {
  const playing = state.listening === clip;
  return iconButton(
    playing ? "stop" : "play",
    playing ? "Stop" : label,
    () => playClip(clip),
    options,
  );
}

/** With `tabindex` -1 its buttons stay out of the tab order, for a list that has its own keys. */
export function transmissionRow(heard, when, { tabindex, watched = [], ...properties } = {}) {
  const corrected = correctionOf(heard);
  const source = heard.typed_by && !heard.clip ? `typed by ${heard.typed_by}` : speakerOf(heard);
  return h(
    "li.transmission",
    { key: heard.id, class: markOf(heard) || (watched.length > 0 && "watched"), ...properties },
    h("p.meta", h("time", when), h("span", dotted(heard.channel, source))),
    h(
      "div.tools",
      heard.clip && [
        iconButton("edit", "Correct the words", () => correctWords(heard), { tabindex }),
        playButton(heard.clip, "Play", { tabindex }),
      ],
    ),
    h(
      "p.words",
      { class: (heard.from_dispatcher || heard.own_voice) && "muted" },
      corrected ?? markedWords(heard),
    ),
    corrected && h("p.corrected", "Corrected. It was heard as ", h("q", heard.text)),
    (heard.events.length > 0 || heard.unclear || watched.length > 0) &&
      h(
        "p.tags",
        watched.map((word) => tag("watch", "flag", word)),
        heard.unclear && tag("quiet", "question", "Unclear"),
        heard.events.map(eventTag),
      ),
  );
}

export function markedWords({ text, events, encrypted, unclear }) {
  if (!text && unclear && !encrypted) return h("span.muted", "The words could not be made out");
  if (!text) return h("span.muted", encrypted ? "Encrypted" : "No speech");
  const letters = [...text]; // the service counts characters, not UTF-16 units
  const spans = events
    .flatMap((event) => event.spans.map(([from, to]) => ({ from, to, tone: toneOf(event) })))
    .sort((a, b) => a.from - b.from);
  const parts = [];
  let done = 0;
  for (const { from, to, tone } of spans) {
    if (to <= done) continue;
    const start = Math.max(from, done);
    parts.push(letters.slice(done, start).join(""));
    parts.push(h("mark", { class: tone }, letters.slice(start, to).join("")));
    done = to;
  }
  return [...parts, letters.slice(done).join("")];
}

export function correctWords(heard) {
  const value = correctionOf(heard) ?? heard.text;
  ask({
    title: "Correct the words",
    intro:
      "Every console shows the new words, and Watchdesk can learn from them. Nothing on the board changes.",
    fields: [{ name: "text", label: "What was said", type: "long_text", required: true, value }],
    action: "Save",
    extra: () => playButton(heard.clip, "Play", { class: null }),
    async submit({ text }) {
      await put(`/transmissions/${heard.id}/text`, { text });
      toast("The words are corrected");
    },
  });
}

export const correctionOf = (heard) => state.corrections?.[heard.id] ?? heard.corrected_text;

function speakerOf({ own_voice, from_dispatcher, speaker, radio_id }) {
  if (own_voice) return "Our announcement";
  return from_dispatcher ? "Dispatcher" : (speaker ?? (radio_id && `Radio ${radio_id}`));
}

const isDistress = (event) => centre.distress.includes(event.type);

const isQuiet = (event) => isDistress(event) && event.action === "note";

function markOf({ events }) {
  const distress = events.filter(isDistress);
  return distress.length > 0 && (distress.every(isQuiet) ? "quiet-call" : "distress");
}

function toneOf(event) {
  if (isQuiet(event)) return "doubt";
  if (isDistress(event)) return "danger";
  return { auto: "good", confirm: "doubt" }[event.action] ?? "info";
}

function eventTag(event) {
  if (isQuiet(event)) return tag("doubt", "speaker", dotted(event.unit, "Worth a listen"));
  const doubtful = event.action === "confirm";
  const meaning = event.status ? statusName(event.status) : eventName(event.type);
  const symbol = doubtful ? "question" : isDistress(event) ? "warning" : event.status;
  const words = dotted(event.type === "readback" && "Read-back", event.unit, meaning);
  return tag(toneOf(event), symbol, words, doubtful && "?");
}
