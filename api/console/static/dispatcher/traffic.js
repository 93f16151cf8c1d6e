// Live radio traffic, newest first.

import { Refusal } from "../lib/api.js";
import { button, empty } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { timeOf } from "../lib/time.js";
import { correctWords, playClip, transmissionRow } from "../lib/transmission.js";
import { byName } from "../lib/words.js";
import { startWorthAListen, worthAListen } from "./worth-a-listen.js";

/** Null for all of them. */
let channel = null;
/** Null to follow the newest. */
let chosenId = null;

export function startTraffic() {
  bindKeys("Radio", [
    ["R", "Replay the newest or chosen", () => playClip(chosen().clip)],
    ["ArrowDown", "Choose an older transmission", () => choose(1)],
    ["ArrowUp", "Choose a newer one", () => choose(-1)],
    ["Escape", "Follow the newest again", () => choose(-Infinity)],
    ["Shift+E", "Correct its words", () => correctWords(chosen())],
    ["H", "Show the next channel alone", nextChannel],
  ]);
  startWorthAListen();
  watch(["transmissions", "corrections", "listening", "quietCall"], draw);
}

const shown = () =>
  state.transmissions.filter((heard) => !channel || heard.channel === channel).reverse();

const channels = () =>
  [...new Set([channel, ...state.transmissions.map((heard) => heard.channel)])]
    .filter(Boolean)
    .sort(byName);

function chosen() {
  const heard = shown().find((each) => (chosenId ? each.id === chosenId : each.clip));
  if (!heard?.clip) throw new Refusal("There is no recording of that");
  return heard;
}

function choose(by) {
  const rows = shown();
  const index = Math.min(rows.findIndex((heard) => heard.id === chosenId) + by, rows.length - 1);
  chosenId = rows[index]?.id ?? null;
  draw();
  byId("traffic")
    .querySelectorAll(".transmission")
    [Math.max(index, 0)]?.scrollIntoView({ block: "nearest" });
}

function tuneTo(name) {
  [channel, chosenId] = [name, null];
  draw();
  byId("traffic").querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
}

function nextChannel() {
  tuneTo(channels()[channels().indexOf(channel) + 1] ?? null);
}

function draw() {
  const rows = shown();
  if (!rows.some((heard) => heard.id === chosenId)) chosenId = null;
  const tab = (name) =>
    button(name ?? "All", () => tuneTo(name), {
      key: name ?? "",
      class: "plain",
      "aria-pressed": name === channel,
    });
  const row = (heard) =>
    transmissionRow(heard, timeOf(heard.spoken_at), {
      tabindex: -1,
      "aria-current": heard.id === chosenId,
    });
  render(
    byId("traffic"),
    h(
      "div.panel-head",
      h("h2", "Radio"),
      h("div.tabs", channels().length > 1 && [null, ...channels()].map(tab)),
    ),
    worthAListen(),
    h(
      "div.scroll",
      { tabindex: 0 },
      rows.length ? h("ol", rows.map(row)) : empty("speaker", "Nothing heard yet"),
    ),
  );
}
