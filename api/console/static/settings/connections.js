// @ts-check
// Feeds and links are all alike here: a section of the settings, a form for it, and a row.

import { Refusal } from "../lib/api.js";
import { button, copy, iconButton } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { ask } from "../lib/typed.js";
import { lines } from "./pieces.js";
import { asSeenNow, nested, save, valueAt } from "./store.js";

/**
 * @typedef {object} Field As `field` takes it, and more.
 * @property {string} name
 * @property {string} label
 * @property {string} [type]
 * @property {boolean} [required]
 * @property {boolean} [secret] The service never gives it back.
 * @property {boolean} [wide]
 * @property {string} [hint]
 * @property {string} [example]
 * @property {unknown} [value] For a new one.
 * @property {unknown[]} [choices]
 * @property {(typed: any) => unknown} [read]
 */

/**
 * @typedef {object} Kind
 * @property {string} title
 * @property {string} about
 * @property {string[]} path
 * @property {() => Field[] | Promise<Field[]>} fields
 * @property {(values: Record<string, any>) => string} name
 * @property {(values: Record<string, any>) => string} [detail]
 * @property {string} [intro]
 * @property {string} [only] The one key of its section that it sets.
 */

/** @typedef {{ kind: Kind, path: (string | number)[], values: Record<string, any> }} Connection */

/**
 * @param {Kind[]} kinds
 * @returns {Connection[]}
 */
export const connectionsOf = (kinds) =>
  kinds.flatMap((kind) => {
    const held = valueAt(kind.path);
    if (Array.isArray(held))
      return held.map((values, place) => ({ kind, path: [...kind.path, place], values }));
    return (kind.only ? held[kind.only] : held) ? [{ kind, path: kind.path, values: held }] : [];
  });

/**
 * @param {Connection} connection
 * @param {unknown} [standing]
 * @param {unknown} [below]
 */
export function connectionRow(connection, standing, below) {
  const { kind, path, values } = connection;
  const name = kind.name(values);
  return h(
    "li.wraps",
    { key: path.join(".") },
    lines(name, kind.detail?.(values) ?? kind.title),
    standing,
    iconButton("edit", `Change ${name}`, () => askFor(kind, path, values)),
    iconButton("close", `Remove ${name}`, () => askToRemove(connection)),
    below,
  );
}

/**
 * A tile for each kind of which there can be another.
 * @param {Kind[]} kinds
 * @param {unknown} [more]
 */
export function addTiles(kinds, more) {
  const tiles = kinds.map((kind) => {
    const held = valueAt(kind.path);
    const path = Array.isArray(held) ? [...kind.path, held.length] : kind.path;
    const isTaken = !Array.isArray(held) && connectionsOf([kind]).length > 0;
    return !isTaken && tile(kind.title, kind.about, () => askFor(kind, path));
  });
  return h("div.options.inset", tiles, more);
}

/**
 * @param {string} title
 * @param {string} about
 * @param {() => unknown} run
 */
export const tile = (title, about, run) => ({
  ...button("", run, { class: "option", key: title }),
  children: [icon("plus"), lines(title, about)],
});

/**
 * Random, for a secret that the person would otherwise have to make up.
 * @param {number} bytes
 */
export const randomBase64 = (bytes) =>
  btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(bytes))));

/** @param {string} secret */
export const secretBox = (secret) =>
  h(
    "div.actions",
    h("code.secret.grow", secret),
    iconButton("copy", "Copy", () => copy(secret, "it")),
  );

/**
 * What differs from `now`. A blank secret stays as it is, and any other blank is removed.
 * @param {Field[]} fields
 * @param {Record<string, any>} typed
 * @param {Record<string, any>} [now]
 */
export function changesIn(fields, typed, now) {
  /** @type {Record<string, unknown>} */
  const changes = {};
  for (const { name, secret, read, value: usual } of fields) {
    const given = read ? read(typed[name]) : typed[name];
    const value = given === "" ? null : given;
    const isBlank = value === null || value.length === 0 || (value === false && !usual);
    const isDefault = !now && isBlank;
    const isSame = now && JSON.stringify(value) === JSON.stringify(now[name]);
    if (!(isDefault || isSame || (secret && value === null))) changes[name] = value;
  }
  return changes;
}

/**
 * The service names a setting by its key, and the person knows it by its label.
 * @param {Field[]} fields
 * @param {Promise<unknown>} request
 */
export async function labelled(fields, request) {
  try {
    await request;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [, key, cause] = error.message.match(/^([\w.[\]-]+): (.*)/s) ?? [];
    const last = key
      ?.replace(/\[\d+\]$/, "")
      .split(".")
      .at(-1);
    const named = fields.find((field) => field.name === last);
    throw key ? new Refusal(named ? `${named.label}: ${cause}` : cause, error.status) : error;
  }
}

/**
 * @param {Kind} kind
 * @param {(string | number)[]} path
 * @param {Record<string, any>} [now]
 */
async function askFor(kind, path, now) {
  const isAsSeen = asSeenNow(kind.path);
  const fields = await kind.fields();
  /** @param {Field} field */
  function filled(field) {
    if (!now) return field;
    if (!field.secret) return { ...field, value: now[field.name] };
    const hint = now[field.name] ? "Saved. Leave it blank to keep it." : field.hint;
    return { ...field, value: "", example: "", required: false, hint };
  }
  ask({
    title: now ? `Change ${kind.name(now)}` : kind.title,
    intro: !now && kind.intro,
    fields: fields.map(filled),
    action: now ? "Save" : "Add",
    submit: (typed) =>
      labelled(fields, save(nested(path, changesIn(fields, typed, now)), isAsSeen)),
  });
}

/** @param {Connection} connection */
function askToRemove({ kind, path, values }) {
  const isAsSeen = asSeenNow(kind.path);
  ask({
    title: `Remove ${kind.name(values)}?`,
    intro: "It stops at once.",
    action: "Remove",
    danger: true,
    submit: () => save(nested(kind.only ? [...path, kind.only] : path, null), isAsSeen),
  });
}
