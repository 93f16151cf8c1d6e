// Live radio traffic, newest first.

import { Refusal } from "../lib/api.js";
import { button, empty, iconButton, keyCap } from "../lib/controls.js";
import { byId, h, memory, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { bindKeys, offer } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { cue } from "../lib/sound.js";
import { now, timeOf } from "../lib/time.js";
import { correctWords, correctionOf, transmissionRow } from "../lib/transmission.js";
import { askChannelsToHear, tunedChannels } from "../listening/live.js";
import { lastRecorded, replay, replaySlowly } from "../listening/replay.js";
import { showSearch } from "../listening/search.js";
import { askForHistory } from "../listening/unit-history.js";
import { watchWordsIn } from "../listening/watch-words.js";
import { allChannels, isMyChannel, myPosition } from "../positions/position.js";
import { reveal } from "./panes.js";
import { startWorthAListen, worthAListen } from "./worth-a-listen.js";

const MINE = "mine";
const ALL = "all";
const MOST_NUMBERED = 9;
/** A watch word in an older transmission is marked, and makes no sound. */
const JUST_HEARD_MS = 10_000;

/** MINE, ALL, or a channel's name after a colon. */
let filter = MINE;
/** Null to follow the newest. */
let chosenId = null;
const drawn = memory();

export function startTraffic() {
  bindKeys("Radio", [
    ["R", "Replay the newest or chosen", () => replay(chosen())],
    ["Shift+R", "Replay it slowly", () => replaySlowly(chosen())],
    ["1…9", "Replay that channel's last", ({ key }) => replayChannel(numbered()[key - 1])],
    ["ArrowDown", "Choose an older transmission", () => choose(1)],
    ["ArrowUp", "Choose a newer one", () => choose(-1)],
    ["Escape", "Follow the newest again", () => chosenId && choose(-Infinity)],
    ["Shift+E", "Correct its words", correctChosen],
    ["H", "Show the next channel alone", nextFilter],
  ]);
  offer("Radio", [
    ["L", "Listen live to channels", askChannelsToHear],
    ["Shift+F", "Search the traffic", showSearch],
    ["Y", "Open a unit's history", askForHistory],
  ]);
  startWorthAListen();
  watch(["transmissions", "corrections", "listening", "quietCall", "positions", "tuned"], draw);
  let lastId = 0;
  watch(["transmissions"], () => {
    const isNews = ({ id, at }) => id > lastId && now() - Date.parse(at) < JUST_HEARD_MS;
    if (state.transmissions.some((each) => isNews(each) && watchWordsIn(each).length))
      cue("listen");
    lastId = state.transmissions.at(-1)?.id ?? 0;
  });
}

/** The one channel that is shown, if there is one. */
export const shownChannel = () => (filter.startsWith(":") ? filter.slice(1) : undefined);

function isShown(heard) {
  if (filter !== MINE) return filter === ALL || heard.channel === shownChannel();
  return isMyChannel(heard.channel) || watchWordsIn(heard).length > 0;
}

const shown = () => state.transmissions.filter(isShown).reverse();

/** The position's own come first, so that their numbers do not change during a shift. */
const numbered = () =>
  [...new Set([...myPosition().channels, ...allChannels().filter(isMyChannel)])].slice(
    0,
    MOST_NUMBERED,
  );

const chosen = () => shown().find((each) => (chosenId ? each.id === chosenId : each.clip));

function replayChannel(channel) {
  if (!channel) throw new Refusal("No channel has that number");
  const heard = lastRecorded((each) => each.channel === channel);
  if (!heard) throw new Refusal(`Nothing has been heard on ${channel} lately`);
  return replay(heard);
}

function correctChosen() {
  if (!chosen()?.clip) throw new Refusal("There is no recording of that");
  correctWords(chosen());
}

function choose(by) {
  const rows = shown();
  const index = Math.min(rows.findIndex((heard) => heard.id === chosenId) + by, rows.length - 1);
  chosenId = rows[index]?.id ?? null;
  reveal("radio");
  draw();
  byId("traffic")
    .querySelectorAll(".transmission")
    [Math.max(index, 0)]?.scrollIntoView({ block: "nearest" });
}

function filters() {
  const hasOwn = myPosition().channels.length > 0;
  return [
    [MINE, hasOwn ? "Your channels" : "All channels"],
    ...(hasOwn || filter === ALL ? [[ALL, "Every channel"]] : []),
    ...allChannels().map((channel) => [`:${channel}`, channel]),
  ];
}

function filterBy(value) {
  [filter, chosenId] = [value, null];
  reveal("radio");
  draw();
  byId("traffic").querySelector("select").value = value;
}

function nextFilter() {
  const values = filters().map(([value]) => value);
  filterBy(values[values.indexOf(filter) + 1] ?? MINE);
}

function row(heard) {
  const watched = watchWordsIn(heard);
  const isChosen = heard.id === chosenId;
  const inputs = [watched, isChosen, correctionOf(heard), state.listening === heard.clip];
  return drawn.recall(heard.id, inputs, () =>
    transmissionRow(heard, timeOf(heard.spoken_at), {
      watched,
      tabindex: -1,
      "aria-current": isChosen,
    }),
  );
}

const channelButton = (channel, index) =>
  button(
    [
      keyCap(`${index + 1}`),
      h("span", channel),
      tunedChannels().includes(channel) && icon("speaker"),
    ],
    () => replayChannel(channel),
    { key: channel, class: "plain", tabindex: -1, title: `Replay the last on ${channel}` },
  );

function draw() {
  const rows = shown();
  if (!rows.some((heard) => heard.id === chosenId)) chosenId = null;
  const onchange = ({ target }) => (filterBy(target.value), target.blur());
  render(
    byId("traffic"),
    h(
      "div.panel-head",
      h("h2", "Radio"),
      h(
        "select",
        { "aria-label": "Channels shown", title: "Channels shown (H)", tabindex: -1, onchange },
        filters().map(([value, label]) => h("option", { key: value, value }, label)),
      ),
      iconButton("headset", "Listen live", askChannelsToHear, {
        shortcut: "L",
        "aria-pressed": tunedChannels().length > 0,
      }),
      iconButton("search", "Search the traffic", showSearch, { shortcut: "Shift+F" }),
    ),
    numbered().length > 1 && h("div.channels", numbered().map(channelButton)),
    worthAListen(),
    h(
      "div.scroll",
      { tabindex: 0 },
      rows.length ? h("ol", rows.map(row)) : empty("speaker", "Nothing heard yet"),
    ),
  );
  drawn.sweep();
}
