// @ts-check
// What the steps are made of.

import { Refusal } from "../lib/api.js";
import { h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";

/**
 * @param {string} title
 * @param {unknown} tools
 * @param {unknown[]} content
 */
export const panel = (title, tools, ...content) =>
  h("section.panel", { "aria-label": title }, h("div.panel-head", h("h2", title), tools), content);

/** @param {unknown[]} words */
export const explain = (...words) => h("p.explain", words);

/**
 * @param {unknown} main
 * @param {unknown} [detail]
 */
export const lines = (main, detail) =>
  h("span.grow", h("strong", main), detail && h("small", detail));

/**
 * @param {"doubt" | "info" | "good"} tone
 * @param {unknown} words
 * @param {unknown} [action]
 */
export function callout(tone, words, action) {
  const symbol = { doubt: "warning", info: "question", good: "check" }[tone];
  return h("div.callout", { class: tone, role: "status" }, icon(symbol), h("span", words), action);
}

/**
 * @param {string} name
 * @param {string} legend
 * @param {{ value: string, title: string, about: string }[]} options
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export const radioCards = (name, legend, options, chosen, choose) =>
  h(
    "fieldset.options",
    h("legend.unseen", legend),
    options.map(({ value, title, about }) =>
      h(
        "label.option",
        { key: value },
        h("input", {
          type: "radio",
          name,
          value,
          required: true,
          checked: value === chosen,
          onchange: () => choose(value),
        }),
        lines(title, about),
      ),
    ),
  );

/**
 * A form on the page. A refusal is shown in it, and what was typed stays.
 * @param {string} key A new one draws the fields afresh.
 * @param {(form: HTMLFormElement) => unknown} submit
 * @param {unknown} fields
 * @param {unknown} buttons
 */
export function form(key, submit, fields, buttons) {
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const element = /** @type {HTMLFormElement} */ (event.currentTarget);
    if (element.ariaBusy === "true") return;
    element.ariaBusy = "true";
    refusals.delete(key);
    try {
      await submit(element);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.set(key, error.message);
    } finally {
      element.ariaBusy = "false";
      render(element.querySelector(".refusal"), ...refusal(key));
    }
  }
  const said = h("p.refusal", { role: "alert" }, ...refusal(key));
  return h("form", { key, onsubmit }, fields, said, buttons);
}

/** @type {Map<string, string>} */
const refusals = new Map();

/** @param {string} key */
const refusal = (key) => (refusals.has(key) ? [icon("warning"), refusals.get(key)] : []);
