// @ts-check
// Where approved announcements are played, and a test of it.

import { at, get, post } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { publish } from "../lib/live.js";
import { listen } from "../lib/sound.js";
import { ask, state } from "../lib/typed.js";
import { changesIn, labelled } from "./connections.js";
import { explain, form, lines, panel, radioCards } from "./pieces.js";
import { save, settings } from "./store.js";

const TEST = { kind: "radio-test" };
const WAYS = [
  {
    value: "console",
    title: "The dispatcher's computer",
    about: "Its browser plays them. Nothing is keyed.",
  },
  {
    value: "device",
    title: "A transmitter",
    about: "A sound output of this server, wired to the radio",
  },
];

/** @type {Record<string, [string, string, string]>} */
const PROGRESS = {
  approved: ["quiet", "clock", "Waiting for a clear channel"],
  airing: ["live", "speaker", "On the air"],
  aired: ["good", "check", "Aired"],
};

export const output = {
  heading: "Where announcements go",
  lead: "Watchdesk drafts and speaks announcements. Nothing goes out until a person approves it.",
  sections: ["setUpWay", "setUpDevices", "setUpTest", "announcements", "listening"],
  async load() {
    publish({ setUpWay: null });
    publish({ setUpDevices: await get("/settings/devices") });
  },
  view() {
    const { air } = settings().values;
    const way = state.setUpWay ?? (air.device === null ? "console" : "device");
    const fields = way === "device" && state.setUpDevices ? deviceFields(air) : [];
    const choose = (/** @type {string} */ chosen) => publish({ setUpWay: chosen });
    /** @param {HTMLFormElement} element */
    function submit(element) {
      const typed = changesIn(fields, valuesOf(element, fields), air);
      const changes = way === "device" ? typed : { device: null, key_port: null };
      return labelled(fields, save({ air: changes }));
    }
    const drawn = fields.map((each) => field({ ...each, value: air[each.name] }));
    const { fault } = state.setUpDevices ?? {};
    return [
      panel(
        "Output",
        null,
        h(
          "div.inset",
          form(
            JSON.stringify(air),
            submit,
            [
              radioCards("way", "Output", WAYS, way, choose),
              way === "device" && fault && h("p.caution", fault),
              drawn.length > 0 && h("div.fields", drawn),
            ],
            h("div.actions", h("button", { class: state.setUpWay && "primary" }, "Save")),
          ),
        ),
      ),
      air.device === null ? testHere() : testOnAir(),
    ];
  },
};

/**
 * @param {{ device: string | number | null }} air
 * @returns {import("./connections.js").Field[]}
 */
function deviceFields({ device }) {
  /** @type {{ name: string, outputs: number }[]} */
  const devices = state.setUpDevices.items;
  const names = devices.filter((each) => each.outputs > 0).map((each) => each.name);
  const keying = [
    {
      name: "key_port",
      label: "Serial port that keys it",
      example: "COM3 or /dev/ttyUSB0",
      hint: "Blank if the radio keys on sound (VOX)",
    },
    {
      name: "key_line",
      label: "Keying line",
      type: "choice",
      required: true,
      choices: [
        ["rts", "RTS"],
        ["dtr", "DTR"],
      ],
    },
  ];
  return [
    {
      name: "device",
      label: "Sound output",
      type: "choice",
      required: true,
      choices: [...new Set([...names, ...(device === null ? [] : [String(device)])])],
      read: (typed) => (typed === String(device) ? device : typed),
    },
    ...(settings().keyed_by_command ? [] : keying),
    {
      name: "key_up_seconds",
      label: "Seconds from keying to speech",
      hint: "For the repeater or trunk to open",
      read: (typed) => (Number.isNaN(Number(typed)) ? typed : Number(typed)),
    },
    {
      name: "channels",
      label: "Wait until these channels are clear",
      type: "list",
      hint: "Blank for every channel",
    },
  ];
}

function testHere() {
  async function sample() {
    const { text } = await post("/announcements/preview", TEST);
    return get("/pronunciations/sample", { written: text });
  }
  const isPlaying = state.listening === "test";
  return panel(
    "Test",
    button(isPlaying ? "Stop" : "Play a test here", () => listen("test", sample), {
      symbol: isPlaying ? "stop" : "play",
    }),
    explain("Open this page on the dispatcher's computer, to hear the voice through its speakers."),
  );
}

function testOnAir() {
  const { queue = [], recent = [] } = state.announcements ?? {};
  const test = [...queue, ...recent].find((each) => each.id === state.setUpTest);
  const progress = test && (PROGRESS[test.state] ?? ["doubt", "warning", "Not aired"]);
  return panel(
    "Test",
    button("Air a test", askToAir, { symbol: "speaker" }),
    explain("This keys the transmitter when the channel is clear. Listen on a portable radio."),
    test && h("ul.rows", h("li.wraps", lines(test.text, test.reason), tag(...progress))),
  );
}

async function askToAir() {
  const { text } = await post("/announcements/preview", TEST);
  ask({
    title: "Put this on the air?",
    intro: `“${text}”`,
    action: "Air it",
    async submit() {
      const { id, revision } = await post("/announcements", TEST);
      publish({ setUpTest: id });
      await post(at`/announcements/${id}/approve`, { revision });
    },
  });
}
