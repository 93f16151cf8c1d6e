// @ts-check
// Tries the links of one step, and sends nothing through them.

import { post } from "../lib/api.js";
import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";
import { state } from "../lib/typed.js";
import { lines } from "./pieces.js";
import { settings } from "./store.js";

/** @typedef {"cad" | "notify"} Purpose */
/** @typedef {{ check: string, fault: string | null }} Finding */

/** @param {Purpose} purpose */
export function checkButton(purpose) {
  async function check() {
    const { version } = settings();
    publish({ setUpChecks: { purpose, version, isBusy: true } });
    let items;
    try {
      ({ items } = await post(`/settings/checks/${purpose}`));
    } finally {
      publish({ setUpChecks: { purpose, version, items } });
    }
  }
  return button(state.setUpChecks?.isBusy ? "Trying…" : "Try the connections", check);
}

/**
 * Only while the settings are those that were tried.
 * @param {Purpose} purpose
 */
export function findings(purpose) {
  /** @type {{ purpose?: Purpose, version?: string, items?: Finding[] }} */
  const last = state.setUpChecks ?? {};
  if (last.purpose !== purpose || last.version !== settings().version) return null;
  return last.items?.map(({ check, fault }) =>
    h(
      "li.wraps.finding",
      { key: check },
      lines(`Tried: ${check}`, fault),
      fault ? tag("doubt", "warning", "Failed") : tag("good", "check", "Answers"),
    ),
  );
}
