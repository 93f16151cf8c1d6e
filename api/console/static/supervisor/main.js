import { byId, h, render } from "../lib/dom.js";
import { watch } from "../lib/live.js";
import { attempt } from "../lib/toast.js";
import { startShell } from "../shell/start.js";
import { access } from "./access.js";
import { figures } from "./figures.js";
import { incidents } from "./incidents.js";
import { log } from "./log.js";
import { notices } from "./notices.js";
import { outages } from "./outages.js";
import { overview } from "./overview.js";
import { pronunciations } from "./pronunciations.js";
import { radios } from "./radios.js";
import { roster } from "./roster.js";
import { runCards } from "./run-cards.js";
import { search } from "./search.js";

/**
 * A page has a `title`, a `view`, the live `sections` that it shows, and perhaps a `load`.
 * Its `open`, if any, is given what follows a slash in the address, and may return a way to close.
 */
const PAGES = {
  overview,
  search,
  incidents,
  notices,
  outages,
  figures,
  roster,
  radios,
  "run-cards": runCards,
  pronunciations,
  access,
  log,
};

let stopDrawing, closePage;

startShell(() => {
  addEventListener("hashchange", turnPage);
  turnPage();
});

function turnPage() {
  const [asked, within] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(PAGES, asked) ? asked : "overview";
  const page = PAGES[name];
  const link = ([each, { title }]) =>
    h("a", { href: `#${each}`, "aria-current": each === name ? "page" : null }, title);
  render(byId("pages"), Object.entries(PAGES).map(link), h("a", { href: "/settings" }, "Settings"));
  byId("pages")
    .querySelector("[aria-current]")
    .scrollIntoView({ inline: "center", block: "nearest" });

  stopDrawing?.();
  closePage?.();
  closePage = page.open?.(within);
  stopDrawing = watch(page.sections, () =>
    render(byId("page"), h("div.page", { key: name }, page.view())),
  );
  byId("page").scrollTop = 0;
  if (page.load) attempt(page.load);
}
