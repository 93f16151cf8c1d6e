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
export async function listen(name, load) {
  const again = listening?.name === name;
  listening?.stop.abort();
  if (again) return;
  const mine = (listening = { name, stop: new AbortController() });
  publish({ listening: name });
  try {
    await play(await load(), mine.stop.signal);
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

function start(buffer, loop = false) {
  const source = new AudioBufferSourceNode(context, { buffer, loop });
  source.connect(context.destination);
  source.start();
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
