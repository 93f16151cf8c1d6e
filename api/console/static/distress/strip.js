// Alerts that are still open stay in view, on one line at the top of every screen.

import { incidentName, incidentWith } from "../lib/centre.js";
import { button, dotted } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { watch } from "../lib/live.js";
import { elapsed } from "../lib/time.js";
import { alertCaller, alertName, alertTone, openAlerts } from "./alert.js";
import { parSummary, rollOf } from "./par.js";
import { routineParStrips } from "./routine-par.js";
import { openTakeover } from "./takeover.js";

export function startAlertStrip() {
  watch(["alerts", "incidents", "roll_calls"], () =>
    render(byId("open-alerts"), openAlerts().map(strip), routineParStrips()),
  );
}

function strip(alert, index) {
  const incident = incidentWith(alert.incident);
  const facts = dotted(
    alert.clearance_heard_at && "Reported over",
    alert.call_off && "Is it over? Open it to answer",
    incident ? incidentName(incident) : alert.channel,
    parSummary(rollOf(alert.id)),
  );
  const name = dotted(alertName(alert), alertCaller(alert));
  if (index > 0) {
    return h(
      "div.alert-strip.brief",
      { key: alert.id, class: alertTone(alert) },
      button(dotted(alertCaller(alert), alertName(alert)), () => openTakeover(alert.id), {
        symbol: "warning",
        title: dotted(name, facts),
      }),
    );
  }
  return h(
    "div.alert-strip",
    { key: alert.id, class: alertTone(alert) },
    icon("warning"),
    h("strong", name),
    h("span.facts", facts),
    elapsed(alert.spoken_at, "seconds"),
    button("Open", () => openTakeover(alert.id), { shortcut: "M" }),
  );
}
