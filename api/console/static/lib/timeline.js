// @ts-check
// An incident's timeline with its audio, for the dispatcher's console and the supervisor alike.

import { unacknowledged } from "../distress/alert.js";
import { secondsBetween } from "../timeline/lines.js";
import { after, anchor, isAbout, isDistress, keyMoments, momentRow } from "../timeline/moments.js";
import { Player } from "../timeline/player.js";
import { runsChart } from "../timeline/runs.js";
import { get, Refusal } from "./api.js";
import { incidentWith } from "./centre.js";
import { button, dotted } from "./controls.js";
import { byId, h, render } from "./dom.js";
import { watch } from "./live.js";
import { timeOf } from "./time.js";

/** @typedef {import("../timeline/moments.js").Moment} Moment */
/** @typedef {{ name: string, at: string | null, unit: string | null }} Milestone */
/**
 * @typedef {object} Story
 * @property {number} id
 * @property {string} call
 * @property {Record<string, string>} details
 * @property {string} start
 * @property {string} end
 * @property {boolean} is_open
 * @property {string | null} disposition
 * @property {Milestone[]} milestones
 * @property {import("../timeline/runs.js").Run[]} runs
 * @property {Moment[]} moments
 */

const STYLES = "/static/css/timeline.css";
/** The server words the whole incident each time, so a busy night must not ask for it often. */
const REFRESH_MS = 2500;
const NEWS = ["transmissions", "incidents", "units", "alerts", "announcements", "timers", "cards"];
const TOPICS = {
  radio: "Radio",
  statuses: "Statuses",
  distress: "Distress",
  announcements: "Announcements",
};

/**
 * Draws it into `element` and keeps it up to date, until the function that it returns is called.
 * @param {Element} element @param {number} incident
 */
export function incidentTimeline(element, incident) {
  const timeline = new Timeline(incident, () => render(element, timeline.view()));
  return timeline.start();
}

export class Timeline {
  /** @type {Story | null} */
  story = null;
  #fault = "";
  #topic = "";
  #refresh = 0;
  #stopped = false;
  #incident;
  #redraw;
  #player;

  /** @param {number} incident @param {() => void} redraw */
  constructor(incident, redraw) {
    this.#incident = incident;
    this.#redraw = () => void (this.#stopped || redraw());
    this.#player = new Player(this.#redraw);
  }

  /** @returns {() => void} A way to stop. */
  start() {
    addStyles();
    this.#load();
    const watching = [
      watch(NEWS, () => this.#refreshSoon()),
      watch(["listening"], this.#redraw),
      watch(["alerts"], () => unacknowledged().length > 0 && this.#giveWay()),
    ];
    return () => {
      this.#stopped = true;
      for (const stop of watching.splice(0)) stop();
      clearTimeout(this.#refresh);
      this.#player.stop();
    };
  }

  view() {
    const fault = this.#fault && h("p.note.doubt", { role: "status" }, this.#fault);
    if (!this.story) return h("div.timeline", fault || h("p.note.quiet", "Loading…"));
    const { milestones, runs, start, end, moments } = this.story;
    const dispatched = milestones[0].at;
    const alerts = moments.filter((each) => secondsBetween(each.at, end) >= 0 && isDistress(each));
    const shown = moments.filter((each) => !this.#topic || isAbout(each, this.#topic));
    /** @param {Moment} moment */
    const row = (moment) =>
      momentRow(moment, dispatched, () => this.#player.playOne(moment.clip ?? ""));
    return h(
      "div.timeline",
      fault,
      h(
        "div.summary",
        h(
          "dl.milestones",
          milestones.map((each) => milestone(each, dispatched)),
        ),
        runs.length > 0 &&
          runsChart(
            runs,
            start,
            end,
            alerts.map((each) => each.at),
          ),
        keyMoments(moments, (moment) => this.#goTo(moment)),
      ),
      h(
        "div.happened",
        this.#tools(moments, shown),
        h("ol.moments", { "aria-label": "What happened" }, shown.map(row)),
      ),
    );
  }

  /** @param {Moment[]} moments @param {Moment[]} shown */
  #tools(moments, shown) {
    const topics = Object.entries(TOPICS).filter(([topic]) =>
      moments.some((each) => isAbout(each, topic)),
    );
    /** @param {string[]} choice */
    const tab = ([topic, label]) =>
      button(label, () => this.#show(topic), {
        key: topic,
        class: "plain",
        "aria-pressed": topic === this.#topic,
      });
    const clips = shown.flatMap((each) => each.clip ?? []);
    const running = this.#player.isRunning;
    /** @param {Event} event */
    const play = ({ target }) => {
      const list = /** @type {Element} */ (target).closest(".happened");
      const follow = () =>
        list?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
      return running ? this.#player.stop() : this.#player.playAll(clips, follow);
    };
    return h(
      "div.timeline-tools",
      h("div.topics", [["", "All"], ...topics].map(tab)),
      clips.length > 0 &&
        button(running ? "Stop playing" : "Play all", play, { symbol: running ? "stop" : "play" }),
    );
  }

  /** @param {string} topic */
  #show(topic) {
    this.#topic = topic;
    this.#redraw();
  }

  /** @param {Moment} moment */
  #goTo({ id }) {
    this.#show("");
    byId(anchor(id))?.scrollIntoView();
    byId(anchor(id))?.focus();
  }

  /** Old audio must not run on over a call for help. */
  #giveWay() {
    if (this.#player.isRunning) this.#player.stop();
  }

  #refreshSoon() {
    const isOver = this.story && !this.story.is_open && !incidentWith(this.#incident);
    if (this.#refresh || isOver) return;
    this.#refresh = setTimeout(() => {
      this.#refresh = 0;
      this.#load();
    }, REFRESH_MS);
  }

  async #load() {
    try {
      this.story = await get(`/incidents/${this.#incident}/story`);
      this.#fault = "";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#fault = this.story ? `This may be out of date. ${error.message}` : error.message;
    }
    this.#redraw();
  }
}

/** @param {Milestone} milestone @param {string | null} dispatched */
function milestone({ name, at, unit }, dispatched) {
  const since = at && after(dispatched, at);
  const [figure, note] = at
    ? [since || timeOf(at), dotted(since && timeOf(at), unit)]
    : ["–", "Not known"];
  return h("div", h("dt", name), h("dd", h("strong", figure), h("small", note)));
}

function addStyles() {
  if (document.querySelector(`link[href="${STYLES}"]`)) return;
  document.head.append(
    Object.assign(document.createElement("link"), { rel: "stylesheet", href: STYLES }),
  );
}
