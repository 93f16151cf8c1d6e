// @ts-check
// The shared pieces whose types cannot be inferred, for the files that tsc checks.

import { centre as untypedCentre } from "./centre.js";
import { button as untypedButton, iconButton as untypedIconButton } from "./controls.js";
import { ask as untypedAsk, show as untypedShow } from "./dialogs.js";
import { bindKeys as untypedBindKeys, offer as untypedOffer } from "./keys.js";
import { state as untypedState } from "./live.js";

/**
 * @typedef {object} Form
 * @property {string} title
 * @property {string} action The words on its button.
 * @property {(values: Record<string, any>) => unknown} submit
 * @property {unknown} [intro]
 * @property {object[]} [fields]
 * @property {boolean} [danger]
 * @property {(values: Record<string, any>) => Promise<unknown>} [preview]
 * @property {(values: () => Record<string, any>, close: () => void) => unknown} [extra]
 */

/** @typedef {[key: string, does: string, run: (event: KeyboardEvent) => unknown]} Binding */

/**
 * The live sections by name. Give the one that you read its type where you read it.
 * @type {Record<string, any>}
 */
export const state = untypedState;

/** @type {Record<string, any>} */
export const centre = untypedCentre;

export const ask = /** @type {(form: Form) => HTMLDialogElement} */ (untypedAsk);

export const bindKeys = /** @type {(group: string, rows: Binding[], dialog?: unknown) => void} */ (
  untypedBindKeys
);

/** @typedef {[key: string | null, does: string, run: () => unknown]} Command */

export const offer = /** @type {(group: string, rows: Command[]) => void} */ (untypedOffer);

/** @type {(label: unknown, run: () => unknown, options?: object) => unknown} */
export const button = untypedButton;

/** @type {(symbol: string, label: string, run: () => unknown, options?: object) => unknown} */
export const iconButton = untypedIconButton;

/** @type {(title: string, content: (close: () => void) => unknown, size?: string) => HTMLDialogElement} */
export const show = untypedShow;
