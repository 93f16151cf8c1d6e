// Traffic from the person at the console: typed, spoken into the microphone, or a recording.

import { Refusal, post } from "../lib/api.js";
import { iconButton } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { bindKeys } from "../lib/keys.js";
import { attempt, toast } from "../lib/toast.js";
import { plural } from "../lib/words.js";
import { record } from "./microphone.js";
import { reveal } from "./panes.js";
import { shownChannel } from "./traffic.js";

/** Aborted when the key or button is let go. Null while nobody speaks. */
let held = null;
let listening = false;

const control = (selector) => byId("composer").querySelector(selector);

export function startComposer() {
  bindKeys("Radio", [
    ["T", "Type a transmission", () => (reveal("radio"), control("[name=text]").focus())],
    ["V", "Hold to speak", speak],
    ["O", "Open a recording", chooseRecording],
  ]);
  for (const ending of ["keyup", "pointerup", "pointercancel", "blur"]) {
    addEventListener(ending, () => held?.abort());
  }
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    hearFiles(event.dataTransfer.files);
  });
  draw();
}

function draw() {
  const press = (event) => !event.repeat && attempt(speak);
  render(
    byId("composer"),
    h(
      "form.composer",
      {
        onsubmit: (event) => (event.preventDefault(), attempt(sendTyped)),
        class: listening && "listening",
      },
      h("input", {
        name: "text",
        "aria-label": "Type a transmission",
        placeholder: listening ? "Listening. Let go to send." : "T to type, or hold V to speak",
        autocomplete: "off",
      }),
      iconButton("microphone", "Hold to speak", () => {}, {
        shortcut: "V",
        class: "talk",
        onpointerdown: press,
        onkeydown: (event) => event.key === " " && press(event),
      }),
      iconButton("upload", "Hear a recording", chooseRecording, { shortcut: "O", class: null }),
      h("input", { type: "file", hidden: true, multiple: true, onchange: takeChosen }),
    ),
  );
}

async function sendTyped() {
  const input = control("[name=text]");
  const typed = { text: input.value, channel: shownChannel() };
  if (input.value.trim()) await post("/transmissions", typed);
  input.value = "";
  input.blur(); // the next key is for the card that this may bring
}

async function speak() {
  if (held) return;
  held = new AbortController();
  reveal("radio");
  let speech;
  try {
    speech = await record(held.signal, () => ((listening = true), draw()));
  } finally {
    [held, listening] = [null, false];
    draw();
  }
  await hear(speech, "The microphone");
}

function chooseRecording() {
  control("[type=file]").click();
}

function takeChosen({ target }) {
  hearFiles(target.files);
  target.value = "";
}

/** One bad file does not stop the others, and its refusal is the last word. */
async function hearFiles([...files]) {
  const faults = [];
  for (const file of files) {
    await hear(file, file.name).catch((error) => faults.push(`${file.name}: ${error.message}`));
  }
  if (faults.length) toast(faults.join(". "), true);
}

async function hear(audio, source) {
  const { transmissions } = await post("/recordings", audio);
  if (transmissions === 0) throw new Refusal("No speech was heard");
  toast(`${source}: ${plural(transmissions, "transmission")}`);
}
