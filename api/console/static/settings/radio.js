// @ts-check
// The feeds, with their levels and what they have heard.

import { get, post, Refusal } from "../lib/api.js";
import { dotted, tag } from "../lib/controls.js";
import { show } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { timeOf } from "../lib/time.js";
import { transmissionRow } from "../lib/transmission.js";
import { ask, state } from "../lib/typed.js";
import { addTiles, connectionRow, connectionsOf, secretBox, tile } from "./connections.js";
import { listPanel, loadLists } from "./lists.js";
import { explain, lines, panel } from "./pieces.js";
import { loadSettings } from "./store.js";

/** @typedef {{ name: string, level: number, talking: boolean }} Level */
/** @typedef {{ name: string, kind: string, state: string, fault: string, channels: Level[] }} Feed */

const QUIETEST_DBFS = -70;
const TOO_LOUD_DBFS = -1;
const TRANSMISSIONS_SHOWN = 4;

/** @type {Record<string, [string, string, string]>} */
const STANDINGS = {
  live: ["good", "check", "Live"],
  connecting: ["quiet", "clock", "Waiting for sound"],
  silent: ["doubt", "muted", "Silent"],
  down: ["doubt", "warning", "Down"],
};

const CHANNEL = { name: "channel", label: "Channel name", example: "Fire 1" };
const TRUST = {
  name: "trust_radio_ids",
  label: "Its radio IDs are never stale, so an ID alone may post a status",
  type: "flag",
};

/**
 * Each `name` is the service's own for the feed, by which its live row is found.
 * @type {import("./connections.js").Kind[]}
 */
const KINDS = [
  {
    title: "Sound card",
    about: "A radio wired to this server",
    path: ["radio", "sound_cards"],
    name: ({ device }) => `Sound card ${device}`,
    detail: ({ channels }) => channels.filter(Boolean).join(", "),
    fields: async () => [
      await deviceField(),
      {
        name: "channels",
        label: "Channel names",
        required: true,
        wide: true,
        example: "Fire 1, Fire 2",
        hint: "One for each input, in order, with commas between. Leave a gap to skip an input.",
        read: (/** @type {string} */ typed) => typed.split(",").map((name) => name.trim()),
      },
      {
        name: "silence_seconds",
        label: "Seconds of dead silence before an alarm",
        type: "number",
        wide: true,
        value: 10,
        hint: "An analog line always hisses. Raise this for a digital one that is silent between calls.",
      },
    ],
  },
  {
    title: "Audio stream",
    about: "Icecast, or any audio over HTTP",
    path: ["radio", "streams"],
    name: ({ channel }) => `Stream ${channel}`,
    fields: () => [
      { ...CHANNEL, required: true },
      {
        name: "url",
        label: "Address",
        required: true,
        secret: true,
        wide: true,
        example: "http://scanner.example:8000/fire",
        hint: "It may hold a password, so it is not shown again.",
      },
    ],
  },
  {
    title: "Folder of recordings",
    about: "A recorder writes its files there",
    path: ["radio", "folders"],
    name: ({ path }) => `Folder ${path}`,
    detail: ({ channel }) => dotted("Folder of recordings", channel),
    fields: () => [
      { name: "path", label: "Folder on the server", required: true, wide: true },
      { ...CHANNEL, hint: "For files that name no talkgroup" },
      TRUST,
    ],
  },
  {
    title: "Simplestream",
    about: "Live audio from trunk-recorder",
    path: ["radio", "simplestreams"],
    name: ({ port }) => `Simplestream ${port}`,
    detail: ({ host, channel }) => dotted(`Listens on ${host}`, channel),
    fields: () => [
      { name: "port", label: "UDP port", type: "number", required: true, value: 9123 },
      { ...CHANNEL, hint: "For packets that name no talkgroup" },
      { name: "host", label: "Listen on", value: "127.0.0.1", hint: "0.0.0.0 for the network" },
      { name: "senders", label: "Only from these IP addresses", type: "list" },
      { name: "send_tgid", label: "The plugin has sendTGID on, and not sendJSON", type: "flag" },
      TRUST,
    ],
  },
];

export const radio = {
  heading: "Connect the radio",
  lead: "Add a feed for each channel that Watchdesk should hear. It starts at once, and the others keep listening.",
  sections: ["feeds", "transmissions", "listening", "corrections", "setUpLists"],
  load: () => loadLists("talkgroups", "unit-tags"),
  view() {
    /** @type {Feed[]} */
    const live = state.feeds ?? [];
    const rows = [
      ...connectionsOf(KINDS).map((each) => {
        const feed = live.find(({ name }) => name === each.kind.name(each.values));
        return connectionRow(each, feed && tag(...STANDINGS[feed.state]), feed && levels(feed));
      }),
      ...live.filter((feed) => feed.kind === "upload").map(uploaderRow),
    ];
    const recorder = tile("Recorder uploads", "trunk-recorder or SDRTrunk", askForRecorder);
    const isTrunked = live.some(({ kind }) => kind !== "sound_card" && kind !== "stream");
    return [
      rows.length > 0 && panel("Feeds", null, h("ul.rows", rows)),
      rows.length > 0 && heard(),
      panel(rows.length ? "Add another feed" : "Add a feed", null, addTiles(KINDS, recorder)),
      isTrunked && ["talkgroups", "unit-tags"].map(listPanel),
    ];
  },
};

/** @returns {Promise<import("./connections.js").Field>} */
async function deviceField() {
  const { items, fault } = await get("/settings/devices");
  const names = items
    .filter((/** @type {{ inputs: number }} */ device) => device.inputs > 0)
    .map((/** @type {{ name: string }} */ device) => device.name);
  const known = connectionsOf(KINDS).flatMap(({ values }) => values.device ?? []);
  const choices = [...new Set([...names, ...known])];
  if (choices.length === 0) throw new Refusal(fault ?? "The server has no sound input");
  return { name: "device", label: "Device", type: "choice", required: true, wide: true, choices };
}

/** @param {Feed} feed */
function levels({ channels, fault }) {
  /** @param {Level} channel */
  function meter({ name, level, talking }) {
    const share = Math.max(0, 1 - level / QUIETEST_DBFS);
    const tone = level >= TOO_LOUD_DBFS ? "doubt" : talking ? "good" : "quiet";
    const reading = level >= TOO_LOUD_DBFS ? "Too loud" : share ? `${level} dBFS` : "Quiet";
    const about = { role: "meter", "aria-label": `Level of ${name}`, "aria-valuenow": level };
    return [
      h("span", name),
      h(
        "svg.bar",
        { ...about, class: tone, "aria-valuemin": -90, "aria-valuemax": 0 },
        h("rect", { width: `${share * 100}%`, height: "100%" }),
      ),
      h("small", reading),
    ];
  }
  return [
    fault && h("p.caution.whole", fault[0].toUpperCase() + fault.slice(1)),
    channels.length > 0 && h("div.meters", channels.map(meter)),
  ];
}

/** @param {Feed} feed */
const uploaderRow = (feed) =>
  h(
    "li.wraps",
    { key: feed.name },
    lines(feed.name, "To stop it, revoke its token under People."),
    tag(...STANDINGS[feed.state]),
    levels(feed),
  );

function heard() {
  /** @type {{ clip: string | null, spoken_at: string }[]} */
  const every = state.transmissions;
  const newest = every.filter((each) => each.clip).slice(-TRANSMISSIONS_SHOWN);
  const rows = newest.reverse().map((each) => transmissionRow(each, timeOf(each.spoken_at)));
  return panel(
    "What Watchdesk hears",
    null,
    rows.length
      ? h("ul.rows", rows)
      : explain("Nothing yet. Key a radio and say a status, such as “Engine 22 responding”."),
  );
}

function askForRecorder() {
  ask({
    title: "Recorder uploads",
    intro: "The recorder sends each call to Watchdesk, as it would to Rdio Scanner.",
    fields: [{ name: "name", label: "A name for the recorder", required: true }],
    action: "Make its key",
    async submit({ name }) {
      const { secret } = await post("/tokens", { name, role: "feed" });
      show("Give these to the recorder", () => [
        h("p.muted", "In its Rdio Scanner settings. The key is shown this once."),
        h("div.field", h("span", "Server"), secretBox(location.origin)),
        h("div.field", h("span", "API key"), secretBox(secret)),
      ]);
      await loadSettings();
    },
  });
}
