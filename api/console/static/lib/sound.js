// Everything that the browser sounds: the alarm, short cues, and recordings.

import { Refusal } from "./api.js";
import { publish } from "./live.js";

/** Notes as [hertz, seconds], with 0 Hz for a rest. The alarm leaves gaps to hear the radio in. */
const TUNES = {
  alarm: [
    [988, 0.18],
    [740, 0.18],
    [988, 0.18],
    [740, 0.18],
    [988, 0.18],
    [740, 0.18],
    [0, 1.6],
  ],
  attention: [
    [660, 0.07],
    [880, 0.11],
  ],
  listen: [
    [523, 0.14],
    [0, 0.05],
    [523, 0.2],
  ],
  fault: [
    [440, 0.18],
    [0, 0.06],
    [330, 0.3],
  ],
};
const LOUDNESS = { alarm: 0.5, attention: 0.08, listen: 0.05, fault: 0.25 };
const FADE_SECONDS = 0.008;
const SLOW_RATE = 0.7;
/** Live sound waits this long, to ride out the network's jitter, and never falls further behind. */
const LEAD_SECONDS = 0.3;
const MOST_LEAD_SECONDS = 3;

const context = new AudioContext();
let alarm = null;
let listening = null;

/** Publishes `soundBlocked`. Browsers allow no sound until a person has touched the page. */
export function watchSound() {
  const report = () => publish({ soundBlocked: context.state !== "running" });
  context.onstatechange = report;
  setTimeout(report, 500); // a context that is allowed still takes a moment to start
  for (const touch of ["keydown", "click"]) addEventListener(touch, () => context.resume(), true);
}

export function cue(name) {
  if (context.state === "running") start(tune(name));
}

export function soundAlarm(on) {
  if (on === (alarm !== null)) return;
  alarm?.stop();
  alarm = on ? start(tune("alarm"), true) : null;
}

/**
 * Play a recording to this person alone, or stop it if it is playing. `load` fetches it.
 * The section `listening` holds its `name` meanwhile.
 */
export async function listen(name, load, slowly = false) {
  const again = listening?.name === name && listening.slowly === slowly;
  listening?.stop.abort();
  if (again) return;
  const mine = (listening = { name, slowly, stop: new AbortController() });
  publish({ listening: name });
  try {
    await (slowly ? playSlowly : play)(await load(), mine.stop.signal);
  } finally {
    if (listening === mine) publish({ listening: (listening = null) });
  }
}

/** Resolves when the recording ends, or when `signal` stops it. */
export async function play(recording, signal) {
  const buffer = await context.decodeAudioData(await recording.arrayBuffer());
  if (signal.aborted) return;
  if (context.state !== "running") throw new Refusal("This browser is blocking sound");
  const source = start(buffer);
  signal.addEventListener("abort", () => source.stop());
  await new Promise((resolve) => (source.onended = resolve));
}

/** An audio element, since it alone slows speech down without lowering its pitch. */
async function playSlowly(recording, signal) {
  if (signal.aborted) return;
  const audio = new Audio(URL.createObjectURL(recording));
  audio.playbackRate = SLOW_RATE;
  try {
    await new Promise((resolve, reject) => {
      audio.onended = audio.onerror = resolve;
      signal.addEventListener("abort", () => (resolve(), audio.pause()));
      audio.play().catch(() => reject(new Refusal("This browser is blocking sound")));
    });
  } finally {
    URL.revokeObjectURL(audio.src);
  }
}

/** Queue a moment of live sound behind the one that ends at `after`. Returns when it ends. */
export function playAt(samples, sampleRate, after) {
  const lead = after - context.currentTime;
  if (context.state !== "running" || lead > MOST_LEAD_SECONDS) return after;
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.copyToChannel(samples, 0);
  const when = lead > 0 ? after : context.currentTime + LEAD_SECONDS;
  start(buffer, false, when);
  return when + buffer.duration;
}

function start(buffer, loop = false, when = 0) {
  const source = new AudioBufferSourceNode(context, { buffer, loop });
  source.connect(context.destination);
  source.start(when);
  return source;
}

// A looped buffer keeps sounding in a background tab, where timers are slowed.
function tune(name) {
  const { sampleRate } = context;
  const samples = TUNES[name].flatMap(([hertz, seconds]) =>
    Array.from({ length: Math.round(seconds * sampleRate) }, (_, index) => {
      const time = index / sampleRate;
      const fade = Math.min(1, time / FADE_SECONDS, (seconds - time) / FADE_SECONDS);
      return LOUDNESS[name] * fade * Math.sin(2 * Math.PI * hertz * time);
    }),
  );
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.copyToChannel(Float32Array.from(samples), 0);
  return buffer;
}
