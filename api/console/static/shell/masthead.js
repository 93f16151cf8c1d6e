// The top line: the centre, its modes, the health of its feeds, and the clock.

import { remove } from "../lib/api.js";
import { centre, isSupervisor } from "../lib/centre.js";
import { button, iconButton, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { clock } from "../lib/time.js";
import { HEALTH_SECTIONS, healthSummary, showHealth } from "./health.js";
import { showKeyHelp } from "./key-help.js";

export function startMasthead() {
  bindKeys("Everywhere", [
    ["?", "List the keys", showKeyHelp],
    ["Shift+H", "Show the health of feeds and links", showHealth],
    ["Shift+L", "Switch between dark and light", switchTheme],
  ]);
  watch(["modes", ...HEALTH_SECTIONS], () => render(byId("masthead"), masthead()));
}

function masthead() {
  const modes = (state.modes ?? []).filter((mode) => mode.on);
  const [otherView, otherName] =
    location.pathname === "/" ? ["/supervisor", "Supervisor"] : ["/", "Console"];
  return [
    h("h1", h("img", { src: "/static/logo.svg", alt: "" }), h("span", "Watchdesk")),
    h("span.county", centre.title),
    h(
      "div.conditions",
      centre.suggest_only && tag("quiet", "question", "Suggest only"),
      modes.map((mode) => tag("doubt", "warning", mode.title)),
      healthSummary(),
    ),
    clock(),
    h(
      "div.tools",
      isSupervisor() && h("a.button.plain", { href: otherView }, otherName),
      iconButton("keyboard", "Keys", showKeyHelp, { shortcut: "?", class: "plain needs-keyboard" }),
      iconButton("theme", "Dark or light", switchTheme, { shortcut: "Shift+L" }),
      button(centre.me.name, signOut, {
        symbol: "leave",
        class: "plain me",
        "aria-label": `Sign out ${centre.me.name}`,
      }),
    ),
  ];
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme || system) === "dark" ? "light" : "dark";
  localStorage.setItem("theme", dataset.theme);
}

function signOut() {
  ask({
    title: `Sign out ${centre.me.name}?`,
    intro: "This screen will show no alerts until somebody signs in.",
    action: "Sign out",
    async submit() {
      await remove("/session");
      location.assign("/sign-in");
    },
  });
}
