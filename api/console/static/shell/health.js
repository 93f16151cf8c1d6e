// The health of the feeds, the recogniser and the links: in brief on the masthead, or in full.

import { at, post } from "../lib/api.js";
import { button, dotted, tag } from "../lib/controls.js";
import { show } from "../lib/dialogs.js";
import { deliveryRow } from "../lib/deliveries.js";
import { h, render } from "../lib/dom.js";
import { state, watch } from "../lib/live.js";
import { dateAndTimeOf, elapsed, now } from "../lib/time.js";
import { playButton } from "../lib/transmission.js";
import { inWords, plural } from "../lib/words.js";

export const HEALTH_SECTIONS = ["feeds", "backlog", "deliveries", "alarms", "demo", "listening"];

/** A clip or two always waits for a moment. Only a longer wait is a backlog. */
const BACKLOG_MS = 5000;
const MOST_FEEDS_NAMED = 3;
const QUIETEST_DBFS = -70;

const FEED_STATES = {
  live: ["good", "check"],
  connecting: ["quiet", "dispatched"],
  silent: ["doubt", "muted"],
  down: ["doubt", "warning"],
};

export function healthSummary() {
  const { feeds = [], backlog, deliveries } = state;
  const total = (field) => deliveries?.links.reduce((sum, link) => sum + link[field], 0);
  const undelivered =
    deliveries?.open.some((each) => each.state === "retrying") || total("failed") > 0;
  const tags = [
    isBehind(backlog) && tag("doubt", "clock", `${backlog.waiting} waiting`),
    backlog?.set_aside_count > 0 && tag("doubt", "warning", `${backlog.set_aside_count} set aside`),
    undelivered && tag("doubt", "warning", "Not delivered"),
    total("held") > 0 && tag("info", "send", `${total("held")} for CAD`),
    feedTags(feeds),
  ];
  return button(tags, showHealth, { class: "plain health", title: "Feeds and links (Shift+H)" });
}

export function showHealth() {
  const dialog = show("Feeds and links", () => h("div.health-report"));
  const stop = watch(HEALTH_SECTIONS, () =>
    render(dialog.querySelector(".health-report"), healthReport()),
  );
  dialog.addEventListener("close", stop);
}

/** `most` limits how many undelivered updates are listed. */
export const healthReport = (most) => [feedSection(), setAsideSection(), linkSection(most)];

const isBehind = (backlog) => backlog?.since && now() - Date.parse(backlog.since) > BACKLOG_MS;

/** An uploader does not connect: it is not heard from until it has a call. */
const stateOf = ({ kind, state }) =>
  kind === "upload" && state === "connecting" ? "no call yet" : state;

/** A folder's whole path and a token's ID are for whoever opens the report. */
const shortName = ({ kind, name }) =>
  kind === "folder" ? name.replace(/ .*[/\\](?=.)/, " ") : name.replace(/ \(token \w+\)$/, "");

function feedTags(feeds) {
  if (feeds.length === 0)
    return state.demo
      ? tag("quiet", null, state.demo.radio)
      : tag("doubt", "muted", "No live feed");
  const named = (feed) =>
    tag(
      ...FEED_STATES[feed.state],
      feed.state !== "live" && `${inWords(stateOf(feed))}: `,
      shortName(feed),
    );
  if (feeds.length <= MOST_FEEDS_NAMED) return feeds.map(named);
  return Object.entries(Object.groupBy(feeds, (feed) => feed.state)).map(([name, group]) =>
    group.length === 1
      ? named(group[0])
      : tag(...FEED_STATES[name], `${group.length} feeds ${name}`),
  );
}

function feedSection() {
  const { feeds = [], backlog } = state;
  const level = ({ name, level, talking }) =>
    h(
      "label.level",
      { key: name },
      h("span", name, talking && h("strong", " talking")),
      h("meter", { min: QUIETEST_DBFS, max: 0, value: level }),
    );
  const row = (feed) =>
    h(
      "li",
      { key: feed.name },
      h(
        "div.grow",
        h("strong", feed.name),
        h(
          "small",
          dotted(inWords(feed.kind), feed.fault),
          feed.last_sound_at && [" · last sound ", elapsed(feed.last_sound_at), " ago"],
        ),
        feed.channels.map(level),
      ),
      tag(...FEED_STATES[feed.state], inWords(stateOf(feed))),
    );
  const waiting =
    isBehind(backlog) && `${plural(backlog.waiting, "transmission")} waiting, the oldest for `;
  return h(
    "ul.rows",
    feeds.map(row),
    feeds.length === 0 && h("li.muted", "No live feed is set up, and no call has been uploaded."),
    h(
      "li",
      h(
        "div.grow",
        h("strong", "Speech recognition"),
        waiting && h("small", waiting, elapsed(backlog.since, "seconds")),
      ),
      waiting ? tag("doubt", "clock", "Behind") : tag("good", "check", "No backlog"),
    ),
  );
}

function setAsideSection() {
  const clips = state.backlog?.set_aside ?? [];
  const row = ({ clip, channel, spoken_at, reason }) =>
    h(
      "li.wraps",
      { key: clip },
      h("span.grow", h("strong", dotted(channel, dateAndTimeOf(spoken_at))), h("small", reason)),
      playButton(clip, "Play", { class: null }),
      button("Try again", () => post(at`/set-aside/${clip}/replay`)),
      button("I have heard it", () => post(at`/set-aside/${clip}/dismiss`)),
    );
  return (
    clips.length > 0 && [
      h("h3.divider", "Not understood: a person should listen"),
      h("ul.rows", clips.map(row)),
    ]
  );
}

function linkSection(most) {
  if (!state.deliveries) return null;
  const { links, open } = state.deliveries;
  const row = ({ name, purpose, held, waiting, failed }) =>
    h(
      "li",
      { key: name },
      h(
        "span.grow",
        h("strong", name),
        h("small", purpose === "cad" ? "To CAD" : "To supervisors"),
      ),
      failed > 0 && tag("doubt", "warning", `${failed} failed`),
      waiting > 0 && tag("quiet", "clock", `${waiting} waiting`),
      held > 0 && tag("info", "send", `${held} suggested`),
      failed + waiting + held === 0 && tag("good", "check", "Nothing waiting"),
    );
  return [
    h("ul.rows", links.map(row)),
    open.length > 0 && [
      h("h3.divider", "Not yet delivered"),
      h("ul.rows", open.slice(0, most).map(deliveryRow)),
    ],
  ];
}
