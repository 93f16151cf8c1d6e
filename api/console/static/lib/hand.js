// The one item of a changing list that the keys act on.

/** A key pressed sooner than this after an item came up was meant for the one before it. */
export const SETTLING_MS = 700;
/** Longer for an item that pushes aside one which the person may have been reading. */
const DISPLACING_MS = 1500;

export class Hand {
  item = null;
  #items = [];
  #version = null;
  #settling = null;
  #redraw;
  #versionOf;

  /** `versionOf` names what the person must have seen before they may act on it. */
  constructor(redraw, versionOf = (item) => item.id) {
    this.#redraw = redraw;
    this.#versionOf = versionOf;
  }

  /** Keep the item in hand while it is listed, unless `instead` is given. */
  follow(items, instead = null) {
    const held = items.find((item) => item.id === this.item?.id);
    this.#items = items;
    this.#take(instead ?? held ?? items[0] ?? null, instead && held ? DISPLACING_MS : SETTLING_MS);
  }

  /** The person chose it, so it need not settle. */
  pick(id) {
    this.#take(this.#items.find((item) => item.id === id) ?? this.item);
    this.#settle();
  }

  step(by) {
    const items = this.#items;
    if (items.length) this.pick(items.at((items.indexOf(this.item) + by) % items.length).id);
  }

  get ready() {
    return this.item !== null && this.#settling === null;
  }

  get others() {
    return this.#items.filter((item) => item !== this.item);
  }

  #take(item, settlingMs = SETTLING_MS) {
    const version = item && this.#versionOf(item);
    this.item = item;
    if (version === this.#version) return;
    this.#version = version;
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.#settle(), settlingMs);
  }

  #settle() {
    clearTimeout(this.#settling);
    this.#settling = null;
    this.#redraw();
  }
}
