// The demo's visitor has no radio, so each transmission is played aloud as it arrives.

import { at, get } from "../lib/api.js";
import { state, watch } from "../lib/live.js";
import { play } from "../lib/sound.js";
import { now } from "../lib/time.js";

/** Older than this, it is history and no longer the radio. */
const FRESH_MS = 10_000;

export function startMonitor() {
  let lastId = 0;
  let turn = Promise.resolve();
  let stop = new AbortController();

  const isWanted = (heard) =>
    state.demo && !state.radioMuted && heard.clip && now() - Date.parse(heard.at) < FRESH_MS;
  const sound = async (heard) =>
    isWanted(heard) && play(await get(at`/clips/${heard.clip}`), stop.signal);

  watch(["transmissions"], () => {
    for (const heard of state.transmissions.filter(({ id }) => id > lastId)) {
      lastId = heard.id;
      turn = turn.then(() => sound(heard)).catch(() => {}); // blocked sound has its own notice
    }
  });
  watch(["radioMuted"], () => {
    stop.abort();
    stop = new AbortController();
  });
}
