// What every signed-in screen has, whatever its job.

import { startAlertStrip } from "../distress/strip.js";
import { startTakeover } from "../distress/takeover.js";
import { loadCentre } from "../lib/centre.js";
import { connect, publish } from "../lib/live.js";
import { watchSound } from "../lib/sound.js";
import { startClocks } from "../lib/time.js";
import { startConnectionBanner } from "./connection.js";
import { startMasthead } from "./masthead.js";
import { startNotices } from "./notices.js";

const RETRY_MS = 2000;

/** Once it is known who is signed in, `arrive` may give a page to go to instead. */
export async function startShell(startPage, { showMenu, arrive } = {}) {
  startConnectionBanner();
  try {
    await loadCentre();
    const elsewhere = await arrive?.();
    if (elsewhere) return location.replace(elsewhere);
  } catch {
    publish({ lostSince: Date.now() });
    return reloadWhenServed();
  }
  startTakeover();
  startAlertStrip();
  startNotices();
  watchSound();
  startClocks();
  connect();
  startMasthead(showMenu);
  startPage();
}

// A reload while the service is down would leave the browser's own error page, which never retries.
function reloadWhenServed() {
  setInterval(async () => {
    const reply = await fetch("/healthz").catch(() => null);
    if (reply?.ok) location.reload();
  }, RETRY_MS);
}
