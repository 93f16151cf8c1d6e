// @ts-check
// The set-up, which is also where settings are changed later.

import { Refusal } from "../lib/api.js";
import { button } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { watch } from "../lib/live.js";
import { attempt } from "../lib/toast.js";
import { centre, state } from "../lib/typed.js";
import { startShell } from "../shell/start.js";
import { access } from "../supervisor/access.js";
import { alerts } from "./alerts.js";
import { cad } from "./cad.js";
import { county } from "./county.js";
import { goingLive } from "./going-live.js";
import { hospitals } from "./hospitals.js";
import { lists } from "./lists.js";
import { OUTLINE, stepHead, stepList } from "./outline.js";
import { output } from "./output.js";
import { callout } from "./pieces.js";
import { radio } from "./radio.js";
import { loadSettings, reload, settings } from "./store.js";
import { tones } from "./tones.js";

/**
 * @typedef {object} Step
 * @property {string} heading
 * @property {string} lead
 * @property {string[]} sections The live sections that it shows.
 * @property {() => unknown} view
 * @property {() => unknown} [load]
 */

/** @type {Record<string, Step>} */
const STEPS = {
  people: {
    ...access,
    heading: "Who signs in",
    lead: "Give each dispatcher an account, so that the log shows who did what.",
  },
  county,
  lists,
  radio,
  tones,
  hospitals,
  output,
  cad,
  alerts,
  live: goingLive,
};

/** @type {(() => void) | undefined} */
let stopDrawing;

startShell(async () => {
  try {
    await loadSettings();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return render(byId("page"), h("div.step", callout("info", error.message.replaceAll("`", ""))));
  }
  addEventListener("hashchange", turnPage);
  addEventListener("focus", refresh); // the file may have been edited in another window
  watch(["settings"], () => state.settings && !settings().reopening && refresh());
  turnPage();
});

function refresh() {
  loadSettings().catch(() => {}); // a lost connection has its own banner
}

/** @param {(typeof OUTLINE)[number]} step */
function isDone({ name, topics }) {
  if (name === "live") return !centre.suggest_only;
  return !settings().gaps.some((gap) => topics.some((topic) => topic === gap.topic));
}

function turnPage() {
  const asked = OUTLINE.findIndex(({ name }) => name === location.hash.slice(1));
  const undone = OUTLINE.findIndex((step) => !isDone(step));
  const place = asked >= 0 ? asked : Math.max(undone, 0);
  const { name } = OUTLINE[place];
  const step = STEPS[name];
  stopDrawing?.();
  stopDrawing = watch(["setUp", "modes", ...step.sections], () => {
    const head = stepHead(name, step.heading, step.lead);
    render(byId("pages"), stepList(name, isDone));
    render(byId("page"), h("div.step", { key: name }, head, standing(), step.view(), foot(place)));
  });
  document.querySelector("[aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
  byId("page")?.scrollTo(0, 0);
  if (step.load) attempt(step.load);
}

/** How the file, which can also be edited by hand, stands against the running center. */
function standing() {
  const { fault, unapplied, awaiting_restart, reopening } = settings();
  return [
    reopening && callout("info", "Saved. The center is opening again, which takes a few seconds."),
    fault && callout("doubt", `The settings file has a fault, and must be fixed by hand. ${fault}`),
    unapplied.length > 0 &&
      callout(
        "info",
        `The settings file was edited by hand, and this is not in use yet: ${unapplied.join(", ")}.`,
        button("Use it now", reload),
      ),
    awaiting_restart.length > 0 &&
      callout("info", `This waits for a restart of Watchdesk: ${awaiting_restart.join(", ")}.`),
  ];
}

/** @param {number} place */
function foot(place) {
  const [before, next] = [OUTLINE[place - 1], OUTLINE[place + 1]];
  const [href, words] = next
    ? [`#${next.name}`, `Next: ${next.title}`]
    : ["/?console", "Open the console"];
  return h(
    "div.step-foot",
    before && h("a.button", { href: `#${before.name}` }, "Back"),
    h("a.button.primary", { key: "next", href }, h("span", words), icon("send")),
  );
}
