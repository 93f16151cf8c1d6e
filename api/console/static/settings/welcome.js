// @ts-check
// The first two steps, before there is a center to sign in to.

import { get, post, Refusal } from "../lib/api.js";
import { byId, h, render } from "../lib/dom.js";
import { field, valuesOf } from "../lib/fields.js";
import { icon } from "../lib/icons.js";
import { stepHead, stepList } from "./outline.js";
import { callout, explain, form, panel } from "./pieces.js";
import { countyCards, zoneField } from "./place.js";

const RETRY_MS = 1000;
const PERSON = [
  { name: "name", label: "Name", required: true, example: "jsmith", autocomplete: "username" },
  { name: "dispatcher_number", label: "Dispatcher number", hint: "If you sign announcements" },
  {
    name: "password",
    label: "Password",
    type: "password",
    required: true,
    hint: "At least 10 characters",
    autocomplete: "new-password",
  },
  {
    name: "again",
    label: "Password again",
    type: "password",
    required: true,
    autocomplete: "new-password",
  },
];

/** @type {{ counties: import("./place.js").County[], time_zone: string, folder: string }} */
let choices;
/** @type {Record<string, string>} */
let person = {};
let county = "";

try {
  choices = await get("/first-run");
  askForPerson();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  draw(
    "people",
    stepHead("people", "Open the setup link", "This center has not been set up yet."),
    callout("info", [
      "The link is in the terminal or the service log where ",
      h("code", "watchdesk serve"),
      " runs. It works once, in one browser. For a new link, start Watchdesk again.",
    ]),
  );
}

/**
 * @param {string} name
 * @param {unknown[]} content
 */
function draw(name, ...content) {
  /** @param {{ name: string }} step */
  const isDone = (step) => step.name === "people" && name !== "people";
  render(byId("pages"), stepList(name, isDone, false));
  render(byId("page"), h("div.step", { key: name }, content));
}

function askForPerson() {
  /** @param {HTMLFormElement} element */
  function submit(element) {
    person = valuesOf(element, PERSON);
    if (person.password.length < 10) throw new Refusal("A password has at least 10 characters");
    if (person.password !== person.again) throw new Refusal("The two passwords differ");
    askForCounty();
  }
  const fields = PERSON.map((each) => field({ ...each, value: person[each.name] }));
  draw(
    "people",
    stepHead(
      "people",
      "Welcome to Watchdesk",
      "These steps take a new center to a live radio channel. After the first two you can skip any of them, and come back later.",
    ),
    form(
      "person",
      submit,
      panel(
        "The first supervisor",
        null,
        explain("This account changes settings, and adds everyone else."),
        h("div.fields.inset.pairs", fields),
      ),
      h("div.step-foot", h("button.primary", h("span", "Next: County"), icon("send"))),
    ),
  );
  document.querySelector("input")?.focus();
}

function askForCounty() {
  /** @param {HTMLFormElement} element */
  async function submit(element) {
    const { name, password, dispatcher_number } = person;
    const place = Object.fromEntries(new FormData(element));
    await post("/first-run", { name, password, dispatcher_number, ...place });
    waitForTheCenter();
  }
  /** @param {string} name */
  function choose(name) {
    county = name;
    askForCounty();
  }
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  draw(
    "county",
    stepHead(
      "county",
      "Which county do you dispatch for?",
      "The county decides the call signs, terms, timers and wording of announcements.",
    ),
    form(
      "county",
      submit,
      [
        panel("County", null, h("div.inset", countyCards(choices.counties, county, choose))),
        panel("Clock", null, h("div.fields.inset.pairs", zoneField(here || choices.time_zone))),
        h("p.meta", "The center's settings and records will be in ", h("code", choices.folder)),
      ],
      h(
        "div.step-foot",
        h("button", { type: "button", onclick: askForPerson }, "Back"),
        h("button.primary", h("span", "Create the center"), icon("send")),
      ),
    ),
  );
}

async function waitForTheCenter() {
  draw(
    "county",
    stepHead("county", "Starting your center", "The speech models take up to a minute to load."),
    h("progress.starting", { "aria-label": "Starting" }),
    h("p.meta", "If this page stays, the terminal or the service log says why."),
  );
  while (!(await fetch("/healthz").catch(() => null))?.ok) {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  location.replace("/settings#lists");
}
