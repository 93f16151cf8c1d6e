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

/** Once it is known who is signed in, `arrive` may give a page to go to instead. */
export async function startShell(startPage, { showMenu, arrive } = {}) {
  startConnectionBanner();
  try {
    await loadCentre();
    const elsewhere = await arrive?.();
    if (elsewhere) return location.replace(elsewhere);
  } catch {
    publish({ lostSince: Date.now() });
    return dispatchEvent(new Event("shell-failed")); // watchdog.js loads the page again
  }
  startTakeover();
  startAlertStrip();
  startNotices();
  watchSound();
  startClocks();
  connect();
  dispatchEvent(new Event("shell-started"));
  startMasthead(showMenu);
  startPage();
}
