// The top line: the centre, who is on, its modes, the health of its feeds, and the clock.

import { remove } from "../lib/api.js";
import { centre, isSupervisor } from "../lib/centre.js";
import { button, iconButton, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { offer } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { clock } from "../lib/time.js";
import { room, showRoom } from "../positions/room.js";
import { HEALTH_SECTIONS, healthSummary, showHealth } from "./health.js";
import { showKeyHelp } from "./key-help.js";

export function startMasthead(showMenu) {
  offer("Everywhere", [
    ["?", "List the keys", showKeyHelp],
    ["Shift+H", "Show the health of feeds and links", showHealth],
    ["Shift+L", "Switch between dark and light", switchTheme],
    [null, "Show who is on", showRoom],
    [null, "Sign out", signOut],
  ]);
  if (isSupervisor() && showMenu) {
    offer("Everywhere", [
      [null, "Go to the supervisor's pages", () => location.assign("/supervisor")],
    ]);
  }
  watch(["modes", "positions", ...HEALTH_SECTIONS], () =>
    render(byId("masthead"), masthead(showMenu)),
  );
}

function masthead(showMenu) {
  const modes = (state.modes ?? []).filter((mode) => mode.on);
  const [otherView, otherName] =
    location.pathname === "/" ? ["/supervisor", "Supervisor"] : ["/?console", "Console"];
  return [
    h("h1", h("img", { src: "/static/logo.svg", alt: "" }), h("span", "Watchdesk")),
    h("span.county", centre.title),
    room(),
    h(
      "div.conditions",
      centre.suggest_only && tag("quiet", "question", "Suggest only"),
      modes.map((mode) => tag("doubt", "warning", mode.title)),
      healthSummary(),
    ),
    clock(),
    h(
      "div.tools",
      showMenu && iconButton("menu", "Menu", showMenu, { shortcut: ".", class: "plain to-menu" }),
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
