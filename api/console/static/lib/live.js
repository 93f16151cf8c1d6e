// The service's live state, and whether it can be believed.

import { get, urlOf } from "./api.js";
import { setServerTime } from "./time.js";

/** The service beats each second. Shorter would cry wolf on a busy network. */
const SILENCE_MS = 3000;
const RECONNECT_MS = 6000;
const TRANSMISSIONS_KEPT = 200;

/** The stream's sections by name, with `transmissions` (oldest first) and `lostSince`. */
export const state = { transmissions: [], lostSince: null };

const watchers = [];
let stream, lastBeat, openedAt;

/** Call `draw` now, and whenever one of the sections changes. Returns a way to stop. */
export function watch(sections, draw) {
  const watcher = { sections, draw };
  watchers.push(watcher);
  draw();
  return () => watchers.splice(watchers.indexOf(watcher), 1);
}

export function publish(changes) {
  Object.assign(state, changes);
  for (const { sections, draw } of [...watchers]) {
    if (!sections.some((name) => name in changes)) continue;
    try {
      draw();
    } catch (error) {
      reportError(error); // a fault in one panel must not keep a MAYDAY off the screen
    }
  }
}

export function connect() {
  lastBeat = Date.now();
  open();
  setInterval(checkPulse, 250);
}

function open() {
  stream?.close();
  openedAt = Date.now();
  stream = new EventSource(urlOf("/live", { cursor: state.transmissions.at(-1)?.id }));
  const on = (name, handle) =>
    stream.addEventListener(name, (event) => handle(JSON.parse(event.data)));
  on("state", publish);
  on("transmissions", (heard) =>
    publish({ transmissions: [...state.transmissions, ...heard].slice(-TRANSMISSIONS_KEPT) }),
  );
  on("beat", ({ now }) => {
    lastBeat = Date.now();
    setServerTime(now);
    publish({ beatAt: lastBeat });
    if (state.lostSince) publish({ lostSince: null });
  });
  on("signed-out", leave);
  // A stream does not say why it was refused.
  stream.onerror = () => get("/session").catch((error) => error.status === 401 && leave());
}

function checkPulse() {
  const now = Date.now();
  if (now - lastBeat > SILENCE_MS && !state.lostSince) publish({ lostSince: lastBeat });
  if (now - Math.max(lastBeat, openedAt) > RECONNECT_MS) open();
}

function leave() {
  stream.close();
  location.assign(`/sign-in?${new URLSearchParams({ next: location.pathname, ended: 1 })}`);
}
