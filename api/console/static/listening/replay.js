// @ts-check
// Hearing a transmission again, at its own speed or slowly.

/** @import { Transmission } from "../lib/shapes.js" */
import { Refusal } from "../lib/api.js";
import { watch } from "../lib/live.js";
import { playClip } from "../lib/transmission.js";
import { state } from "../lib/typed.js";

/** So soon after a replay, "slowly" means the same one, whatever has been said since. */
const SAME_AGAIN_MS = 10_000;

/** @type {{ clip: string | null, at: number }} */
let last = { clip: null, at: -Infinity };

watch(["listening"], () => {
  last = { clip: state.listening ?? last.clip, at: performance.now() };
});

/** @param {(heard: Transmission) => boolean} fits */
export const lastRecorded = (fits) =>
  /** @type {Transmission[]} */ (state.transmissions).findLast(
    (heard) => heard.clip && fits(heard),
  );

/** @param {{ clip: string | null } | null | undefined} heard */
export function replay(heard, slowly = false) {
  if (!heard?.clip) throw new Refusal("There is no recording of that");
  return playClip(heard.clip, slowly);
}

/** @param {{ clip: string | null } | null | undefined} otherwise */
export function replaySlowly(otherwise) {
  const isFresh = state.listening || performance.now() - last.at < SAME_AGAIN_MS;
  return replay(isFresh && last.clip ? last : otherwise, true);
}
