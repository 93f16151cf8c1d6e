// Describes elements and brings the page into line with the description. An element that stays
// is kept, with its focus and scroll position. Strings only ever become text nodes.

const SVG = "http://www.w3.org/2000/svg";
const drawn = new WeakMap();

/** `h("li.row", { key: 7, onclick }, ...children)`. The properties may be left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const first = children[0];
  const hasProperties = first?.constructor === Object && !("tag" in first);
  const { key, ...properties } = hasProperties ? children.shift() : {};
  properties.class = [...classes, properties.class].filter(Boolean).join(" ") || null;
  return { tag, key, properties, children };
}

export function render(parent, ...content) {
  const wanted = new Map(identified(content, ""));
  const kept = new Map();
  for (const node of [...parent.childNodes]) {
    const identity = drawn.get(node)?.identity;
    if (wanted.has(identity)) kept.set(identity, node);
    else node.remove();
  }
  let place = parent.firstChild;
  for (const [identity, item] of wanted) {
    const node = kept.get(identity) ?? create(item, parent);
    if (drawn.get(node)?.item !== item) update(node, item);
    drawn.set(node, { identity, item });
    if (node === place) place = place.nextSibling;
    else parent.insertBefore(node, place);
  }
}

/** Add an element to the end of the page. */
export function mount(item) {
  const node = create(item, document.body);
  update(node, item);
  return document.body.appendChild(node);
}

/**
 * `describe` runs again for a key only when its `inputs` change, and `render` passes over a
 * description that it has drawn already. Call `sweep` after each draw, to forget what has gone.
 */
export function memory() {
  let [before, now] = [new Map(), new Map()];
  return {
    recall(key, inputs, describe) {
      const text = JSON.stringify(inputs);
      const known = before.get(key);
      now.set(key, known?.text === text ? known : { text, item: describe() });
      return now.get(key).item;
    },
    sweep: () => void ([before, now] = [now, new Map()]),
  };
}

export const byId = (id) => document.getElementById(id);

function* identified(content, path) {
  for (const [index, item] of content.entries()) {
    if (Array.isArray(item)) yield* identified(item, `${path}${index}.`);
    else if (item?.tag) yield [`${path}${item.tag}:${item.key ?? `#${index}`}`, item];
    else if (item || item === 0) yield [`${path}${index}`, String(item)];
  }
}

function create(item, parent) {
  if (typeof item === "string") return document.createTextNode(item);
  const isSvg = item.tag === "svg" || parent.namespaceURI === SVG;
  return isSvg ? document.createElementNS(SVG, item.tag) : document.createElement(item.tag);
}

function update(node, item) {
  if (typeof item === "string") {
    if (node.data !== item) node.data = item;
    return;
  }
  const before = drawn.get(node)?.item.properties ?? {};
  for (const name of Object.keys({ ...before, ...item.properties })) {
    const value = item.properties[name];
    // Wrapped, because a handler that happened to return false would cancel the event.
    if (name.startsWith("on")) node[name] = value ? (event) => void value(event) : null;
    else if (name === "checked") node.checked = value;
    else if (value !== before[name]) setAttribute(node, name, value);
  }
  render(node, ...item.children);
}

function setAttribute(node, name, value) {
  if (typeof value === "boolean" && !name.startsWith("aria-")) node.toggleAttribute(name, value);
  else if (value === null || value === undefined) node.removeAttribute(name);
  else node.setAttribute(name, value);
}
