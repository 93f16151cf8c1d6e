// @ts-check
// Taking channels, choosing watch words, and handing a position over.

import { get, post, put, Refusal } from "../lib/api.js";
import { dotted } from "../lib/controls.js";
import { screenIsFree } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { toast } from "../lib/toast.js";
import { ask, button, centre, offer } from "../lib/typed.js";
import { allChannels, everyoneOn, myPosition } from "./position.js";

export function startPosition() {
  offer("Your position", [
    ["Shift+A", "Choose your channels and number", askPosition],
    ["Shift+O", "Hand over your position", askHandover],
    [null, "Set your watch words", askWatchWords],
  ]);
}

/** @param {string} channel */
function whoElseHas(channel) {
  const others = everyoneOn().filter(({ name }) => name !== centre.me.name);
  const names = others.filter(({ channels }) => channels.includes(channel)).map((o) => o.name);
  return names.length > 0 && `${names.join(" and ")} ${names.length > 1 ? "have" : "has"} it`;
}

export function askPosition() {
  const [channels, mine] = [allChannels(), myPosition()];
  ask({
    title: "Your position",
    intro:
      "You get the work of the channels that you check, and of any that nobody has. With none checked, you see everything. Distress always goes to everyone.",
    fields: [
      ...channels.map((channel, index) => ({
        name: `channel-${index}`,
        label: dotted(channel, whoElseHas(channel)),
        type: "flag",
        value: mine.channels.includes(channel),
      })),
      { name: "more", label: "Channels not heard yet", type: "list" },
      { name: "number", label: "Your number on the air", value: mine.number },
      {
        name: "lists_commands",
        label: "List the commands to copy into CAD",
        type: "flag",
        value: mine.lists_commands,
      },
    ],
    action: "Save",
    submit: (values) =>
      put("/position", {
        channels: [...channels.filter((_, index) => values[`channel-${index}`]), ...values.more],
        number: values.number,
        lists_commands: values.lists_commands,
      }),
    extra: (_, close) =>
      [
        ["Watch words", askWatchWords],
        ["Hand over", askHandover],
      ].map(([label, next]) =>
        button(
          label,
          () => {
            close();
            return /** @type {() => unknown} */ (next)();
          },
          { class: "plain" },
        ),
      ),
  });
}

function askWatchWords() {
  ask({
    title: "Your watch words",
    intro: "A transmission with one of them is marked on your console, whatever its channel.",
    fields: [
      {
        name: "words",
        label: "Words or phrases",
        type: "list",
        example: "wires down, propane, Route 611",
        value: myPosition().watch_words,
        wide: true,
      },
    ],
    action: "Save",
    submit: (body) => put("/position/watch-words", body),
  });
}

/** @param {string[]} lines */
export const stillOpen = (lines) =>
  h(
    "ul.still-open",
    { tabindex: 0, "aria-label": "Still open" },
    lines.map((line) => h("li", line)),
    lines.length === 0 && h("li.muted", "Nothing is open."),
  );

async function askHandover() {
  /** @type {{ still_open: string[], reliefs: string[] }} */
  const { still_open, reliefs } = await get("/position/handover");
  if (reliefs.length === 0) throw new Refusal("There is no other dispatcher to hand over to");
  const on = everyoneOn().map(({ name }) => name);
  const choices = reliefs.map((name) => [name, on.includes(name) ? name : `${name} (not on yet)`]);
  const { channels } = myPosition();
  await screenIsFree();
  ask({
    title: `Hand over ${channels.join(", ") || "your position"}`,
    fields: [
      { name: "to", label: "To", type: "choice", required: true, choices, value: reliefs[0] },
      { name: "note", label: "Note for them", type: "long_text" },
    ],
    preview: async () => [h("h3", "Still open"), stillOpen(still_open)],
    action: "Hand over",
    async submit(body) {
      await post("/position/handover", body);
      toast(`Handed over to ${body.to}`);
    },
  });
}
