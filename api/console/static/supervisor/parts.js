// What the supervisor's pages are made of.

import { get } from "../lib/api.js";
import { button } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { publish } from "../lib/live.js";

const PAGE_SIZE = 50;

export const panel = (title, tools, ...content) =>
  h("section.panel", { "aria-label": title }, h("div.panel-head", h("h2", title), tools), content);

/** `items` is undefined while they load. */
export const list = (items, row, none) =>
  h("ul.rows", items?.map(row), !items?.length && h("li.muted", items ? none : "Loading…"));

export const lines = (main, detail) =>
  h("span.grow", h("strong", main), detail && h("small", detail));

export const explain = (words) => h("p.explain", words);

/** A list that the service gives a page at a time. It publishes `section` as it grows. */
export class Listing {
  items;
  #section;
  #path;
  #query;
  #next = null;

  constructor(section, path) {
    this.#section = section;
    this.#path = path;
  }

  load = (query = {}) => this.#fetch((this.#query = query), []);

  moreButton() {
    const more = () => this.#fetch(this.#query, this.items, this.#next);
    return this.#next !== null && h("p.more", button("Show older", more));
  }

  async #fetch(query, before, cursor) {
    const page = await get(this.#path, { limit: PAGE_SIZE, ...query, cursor });
    if (query !== this.#query) return; // a newer search has begun
    this.items = [...before, ...page.items];
    this.#next = page.next;
    publish({ [this.#section]: this.items });
  }
}
