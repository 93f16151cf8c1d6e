// @ts-check
// The settings as the service last gave them, and the one way to change them.

import { get, patch, post, Refusal } from "../lib/api.js";
import { publish } from "../lib/live.js";
import { toast } from "../lib/toast.js";
import { state } from "../lib/typed.js";

/**
 * @typedef {object} Settings
 * @property {string} version
 * @property {string} file
 * @property {Record<string, any>} values
 * @property {string[]} fixed
 * @property {string | null} fault
 * @property {string[]} unapplied
 * @property {string[]} awaiting_restart
 * @property {boolean} reopening
 * @property {boolean} keyed_by_command
 * @property {{ topic: string, subject: string, cost: string }[]} gaps
 * @property {import("./place.js").County[]} counties
 * @property {Record<string, any>} in_force
 */

const RETRY_MS = 1000;

/** @returns {Settings} */
export const settings = () => state.setUp;

export async function loadSettings() {
  publish({ setUp: await get("/settings") });
}

/**
 * A change made elsewhere in the meantime stands in its way only if it touched the same thing.
 * @param {object} changes Nested as the settings are.
 * @param {() => boolean} [isAsSeen] Whether that thing is still as the person saw it.
 */
export async function save(changes, isAsSeen = () => true) {
  if (!isAsSeen())
    throw new Refusal("This has just been changed elsewhere. Cancel, and look again");
  const { version } = settings();
  try {
    await take(patch("/settings", { version, changes }), "Saved, and in use now");
  } catch (error) {
    if (settings().version === version || settings().unapplied.length > 0) throw error;
    await save(changes, isAsSeen);
  }
}

/** @param {string[]} path */
export function asSeenNow(path) {
  const seen = JSON.stringify(valueAt(path));
  return () => JSON.stringify(valueAt(path)) === seen;
}

export const reload = () => take(post("/settings/reload"), "The file is in use now");

/**
 * `nested(["air", "device"], 3)` is `{ air: { device: 3 } }`.
 * @param {(string | number)[]} path
 * @param {any} value
 * @returns {object}
 */
export const nested = (path, value) => path.reduceRight((inner, key) => ({ [key]: inner }), value);

/**
 * @param {(string | number)[]} path
 * @returns {any}
 */
export const valueAt = (path) => path.reduce((holder, key) => holder?.[key], settings().values);

/**
 * @param {Promise<Settings>} request
 * @param {string} done
 */
async function take(request, done) {
  try {
    publish({ setUp: await request });
  } catch (error) {
    if (error instanceof Refusal && error.status === 409) await loadSettings();
    throw error;
  }
  if (settings().reopening) reloadOnceOpen();
  else toast(done);
}

async function reloadOnceOpen() {
  while ((await get("/settings").catch(() => null))?.reopening !== false) {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  location.reload();
}
