// @ts-check
// Listening to chosen channels. A live feed is heard as it is spoken, and any other as each call
// arrives. The demo's visitor has no radio, and so hears every channel of their position.

/** @import { Transmission } from "../lib/shapes.js" */
import { at, get, Refusal, urlOf } from "../lib/api.js";
import { publish, watch } from "../lib/live.js";
import { play, playAt } from "../lib/sound.js";
import { now } from "../lib/time.js";
import { ask, state } from "../lib/typed.js";
import { allChannels, isMyChannel } from "../positions/position.js";

const SAVED_AS = "channels heard";
const MOST_CHANNELS = 16;
/** Older than this, a call is history and no longer the radio. */
const FRESH_MS = 20_000;
/** A call from a channel that was heard live so lately would only be an echo. */
const ECHO_MS = 60_000;
const RETRY_MS = 2000;

/** @type {Map<string, { endsAt: number, heardAt: number }>} */
const flowing = new Map();
/** @type {EventSource | null} */
let stream = null;
let retry = 0;
let hush = new AbortController();

/** @returns {string[]} */
export const tunedChannels = () => state.tuned ?? [];

export function startListening() {
  tune(localStorage.getItem(SAVED_AS)?.split("\n").filter(Boolean) ?? []);
  let lastId = 0;
  let turn = Promise.resolve();
  watch(["transmissions"], () => {
    for (const heard of /** @type {Transmission[]} */ (state.transmissions)) {
      if (heard.id <= lastId) continue;
      lastId = heard.id;
      turn = turn.then(() => sound(heard)).catch(() => {}); // blocked sound has its own notice
    }
  });
  // A replay or a preview is what the dispatcher wants to hear.
  watch(["radioMuted", "listening", "tuned"], () => {
    hush.abort();
    hush = new AbortController();
  });
}

export function askChannelsToHear() {
  const channels = [...new Set([...allChannels(), ...tunedChannels()])];
  if (channels.length === 0) throw new Refusal("No channel has been heard yet");
  ask({
    title: "Listen live",
    intro: "The channels that you check play through this computer's speaker.",
    fields: channels.map((channel, index) => ({
      name: `channel-${index}`,
      label: channel,
      type: "flag",
      value: tunedChannels().includes(channel),
    })),
    action: "Listen",
    submit(checked) {
      const chosen = channels.filter((_, index) => checked[`channel-${index}`]);
      if (chosen.length > MOST_CHANNELS) throw new Refusal(`Choose at most ${MOST_CHANNELS}`);
      tune(chosen);
    },
  });
}

/** @param {string[]} channels */
function tune(channels) {
  localStorage.setItem(SAVED_AS, channels.join("\n"));
  publish({ tuned: channels });
  open();
}

function open() {
  clearTimeout(retry);
  stream?.close();
  if (tunedChannels().length === 0) return;
  const query = new URLSearchParams(tunedChannels().map((channel) => ["channel", channel]));
  stream = new EventSource(`${urlOf("/listen", {})}?${query}`);
  stream.onmessage = ({ data }) => flow(JSON.parse(data));
  // A browser gives up for good on any refusal, such as a proxy's while the service restarts.
  stream.onerror = () => {
    clearTimeout(retry);
    retry = setTimeout(open, RETRY_MS);
  };
}

/** @param {{ channel: string, rate: number, pcm: string }} sound */
function flow({ channel, rate, pcm }) {
  const bytes = Uint8Array.from(atob(pcm), (letter) => letter.charCodeAt(0));
  const samples = Float32Array.from(new Int16Array(bytes.buffer), (sample) => sample / 32768);
  const endsAt = state.listening ? 0 : playAt(samples, rate, flowing.get(channel)?.endsAt ?? 0);
  flowing.set(channel, { endsAt, heardAt: performance.now() });
}

/** @param {Transmission} heard */
function isWanted({ channel, at: arrived }) {
  const inTheDemo = state.demo && isMyChannel(channel);
  const isEcho = performance.now() - (flowing.get(channel)?.heardAt ?? -Infinity) < ECHO_MS;
  const isQuiet = state.radioMuted || state.listening;
  const isFresh = now() - Date.parse(arrived) < FRESH_MS;
  return (inTheDemo || tunedChannels().includes(channel)) && isFresh && !isEcho && !isQuiet;
}

/** @param {Transmission} heard */
async function sound(heard) {
  if (heard.clip && isWanted(heard)) await play(await get(at`/clips/${heard.clip}`), hush.signal);
}
