// The foot of the screen: faults of Watchdesk itself. They come and go without moving any card.

import { button } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { publish, state, watch } from "../lib/live.js";
import { cue } from "../lib/sound.js";
import { elapsed } from "../lib/time.js";

export function startNotices() {
  let known = new Set();
  watch(["alarms"], () => {
    const keys = (state.alarms ?? []).map((alarm) => alarm.key);
    if (keys.some((key) => !known.has(key))) cue("fault");
    known = new Set(keys);
  });
  watch(["alarms", "soundBlocked", "demo", "radioMuted"], () => {
    const { alarms = [], soundBlocked, demo } = state;
    render(
      byId("notices"),
      soundBlocked && soundNotice(),
      alarms.length > 0 && h("div.faults", { tabindex: 0 }, alarms.map(alarmNotice)),
      demo && demoNotice(demo),
    );
  });
}

/** Any key or click lets the browser sound, so the button has nothing more to do. */
export const soundNotice = () =>
  h(
    "p.notice.fault",
    icon("muted"),
    h(
      "span",
      h("strong", "Sound is blocked. "),
      state.demo
        ? "Press any key to hear the radio and the alarm."
        : "This browser will not sound an alarm.",
    ),
    button("Allow sound", () => {}),
  );

const alarmNotice = ({ key, message, since }) =>
  h(
    "p.notice.fault",
    { key },
    icon("warning"),
    h("span", h("strong", "Fault: "), message),
    elapsed(since),
  );

const demoNotice = ({ title, step, steps, caption, finished }) =>
  h(
    "p.notice.demo",
    h("strong", title),
    h("progress", {
      value: finished ? steps : step,
      max: steps,
      "aria-label": `The ${title.toLowerCase()}'s progress`,
    }),
    h("span", caption),
    location.pathname === "/" &&
      button(
        state.radioMuted ? "Unmute the radio" : "Mute the radio",
        () => publish({ radioMuted: !state.radioMuted }),
        { symbol: state.radioMuted ? "muted" : "speaker", class: "plain" },
      ),
  );
