// @ts-check
// The console keeps saying that it is there. An open connection proves nothing: a computer that has
// lost its power or its cable leaves one behind for many minutes.

import { put } from "../lib/api.js";
import { watch } from "../lib/live.js";

const EVERY_MS = 2500;

export const sayPresent = () => put("/presence");

/** It follows the stream's beat, since a browser slows the timers of a window that is covered. */
export function keepPresent() {
  let saidAt = performance.now();
  watch(["beatAt"], () => {
    if (performance.now() - saidAt < EVERY_MS) return;
    saidAt = performance.now();
    sayPresent().catch(() => {}); // a lost connection has its own banner
  });
}
