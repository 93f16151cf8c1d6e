// An announcement's words, as they will be said.

import { post } from "../lib/api.js";
import { h } from "../lib/dom.js";

/** "Ladder" at the end of one line and "3" on the next is easily misread. */
const unbroken = (line) => line.replaceAll(/(?<=[A-Z][a-z]+) (?=\d)/g, "\u00a0");

/** A line that is said again shows once, with a count. A missing field stands out. */
export function scriptOf({ text }) {
  const passages = [];
  for (const line of text.split("\n")) {
    if (passages.at(-1)?.line === line) passages.at(-1).times += 1;
    else passages.push({ line, times: 1 });
  }
  const marked = (part, index) => (index % 2 ? h("mark.doubt", part) : part);
  return passages.map(({ line, times }) =>
    h(
      "p",
      unbroken(line)
        .split(/(\[[^\]]+\])/)
        .map(marked),
      times > 1 && h("span.times", ` ×${times}`),
    ),
  );
}

export async function wordingPreview(kind, data, incident) {
  return scriptOf(await post("/announcements/preview", { kind, data, incident }));
}
