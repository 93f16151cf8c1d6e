// @ts-check
// Searching all the traffic on record, without leaving the console.

/** @import { Transmission } from "../lib/shapes.js" */
import { get } from "../lib/api.js";
import { h, render } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { watch } from "../lib/live.js";
import { dateAndTimeOf, now, timeOf } from "../lib/time.js";
import { attempt } from "../lib/toast.js";
import { transmissionRow } from "../lib/transmission.js";
import { button, show } from "../lib/typed.js";
import { allChannels } from "../positions/position.js";

const PAGE = 30;
const A_SHIFT_MS = 12 * 3_600_000;

/** @param {string} moment */
export const whenOf = (moment) =>
  now() - Date.parse(moment) < A_SHIFT_MS ? timeOf(moment) : dateAndTimeOf(moment);

export function showSearch() {
  const choices = [["", "Every channel"], ...allChannels()];
  const fields = [
    { name: "q", label: "Words", type: "search", example: "hydrant Engine 22" },
    { name: "channel", label: "Channel", type: "choice", choices, value: "" },
  ];
  /** @type {{ items: Transmission[], next: number | null } | null} */
  let found = null;
  let searches = 0;

  /** @param {number | null} cursor */
  async function search(cursor) {
    const turn = ++searches;
    const query = { ...valuesOf(dialog.querySelector("form"), fields), cursor, limit: PAGE };
    const { items, next } = await get("/transmissions", query);
    if (turn !== searches) return;
    found = { items: [...(cursor && found ? found.items : []), ...items], next };
    draw();
  }

  function draw() {
    render(
      dialog.querySelector(".found"),
      h(
        "ol",
        found?.items.map((heard) => transmissionRow(heard, whenOf(heard.spoken_at))),
      ),
      found?.items.length === 0 && h("p.empty", "Nothing that was heard has those words."),
      found?.next && button("Older", () => search(found?.next ?? null), { class: "plain" }),
    );
  }

  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    attempt(() => search(null));
  };
  const dialog = show(
    "Search the traffic",
    () => [
      h(
        "form.search",
        { onsubmit: submit, onchange: submit },
        fields.map(field),
        h("button.primary", "Search"),
      ),
      h("div.found", { tabindex: 0 }),
    ],
    "roomy",
  );
  dialog.addEventListener("close", watch(["listening", "corrections"], draw));
}
