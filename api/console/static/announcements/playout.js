// Plays approved announcements through this browser, where the centre has no output device.

import { at, get, post } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { state, watch } from "../lib/live.js";
import { play } from "../lib/sound.js";
import { attempt } from "../lib/toast.js";

/** The approver's own console has this long to claim it first. */
const COURTESY_MS = 1000;

let airing = null;

export function startPlayout() {
  watch(["announcements"], () => {
    const item = state.announcements?.queue.find(
      (each) => each.state === "airing" && each.output === "browser",
    );
    if (item?.id === airing?.id) return;
    airing?.stop.abort();
    airing = item ? { id: item.id, stop: new AbortController() } : null;
    if (item && !item.claimed_by) attempt(() => air(item, airing.stop.signal));
  });
}

async function air(item, signal) {
  if (item.approved_by !== centre.me.name)
    await new Promise((done) => setTimeout(done, COURTESY_MS));
  if (signal.aborted || state.soundBlocked) return; // leave it to a console that can sound
  const path = `/announcements/${item.id}`;
  const recording = get(at`/clips/${item.clip}`);
  try {
    await post(`${path}/claim`);
  } catch (error) {
    if (error.status === 409) return;
    throw error;
  }
  const error = await recording.then((wav) => play(wav, signal)).catch((fault) => fault.message);
  if (!signal.aborted) await post(`${path}/finished`, { error });
}
