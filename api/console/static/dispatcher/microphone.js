// Records the microphone while a key is held. It is open at no other time.

import { Refusal } from "../lib/api.js";

/** People let go of the key as they finish the last word. */
const TAIL_MS = 300;

/** Calls `started` once it is recording, and resolves to the audio after `release` aborts. */
export async function record(release, started) {
  const stream = await openMicrophone();
  try {
    if (release.aborted) throw new Refusal("Hold the key down for as long as you speak");
    const recorder = new MediaRecorder(stream);
    const recorded = new Promise(
      (resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)),
    );
    release.addEventListener("abort", () => setTimeout(() => recorder.stop(), TAIL_MS));
    recorder.start();
    started();
    return await recorded;
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

async function openMicrophone() {
  if (!navigator.mediaDevices)
    throw new Refusal("A browser lends its microphone only over HTTPS or on localhost");
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: true });
  } catch (error) {
    const denied = error.name === "NotAllowedError";
    throw new Refusal(
      denied ? "Allow this page to use the microphone" : "No microphone is available",
    );
  }
}
