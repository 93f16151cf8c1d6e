// What a supervisor wants first: alerts, what awaits them, the open incidents, and health.

import { announcementCard, awaitsAPerson, versionOf, waitingRow } from "../announcements/card.js";
import { modeRow } from "../announcements/compose.js";
import { alertCaller, alertName, openAlerts } from "../distress/alert.js";
import { openTakeover } from "../distress/takeover.js";
import { post } from "../lib/api.js";
import { button, dotted, empty, tag } from "../lib/controls.js";
import { ask } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { publish, state, watch } from "../lib/live.js";
import { dateAndTimeOf } from "../lib/time.js";
import { attempt } from "../lib/toast.js";
import { playButton } from "../lib/transmission.js";
import { incidentCard } from "../lib/units.js";
import { HEALTH_SECTIONS, healthReport } from "../shell/health.js";
import { Listing, lines, list, panel } from "./parts.js";

const UNDELIVERED_SHOWN = 5;

const past = new Listing("pastAlerts", "/alerts");
const approvals = new Hand(() => publish({ approvals }), versionOf);
const loadPast = () => past.load({ limit: 10 });

watch(["alerts"], () => state.alerts && attempt(loadPast));

export const overview = {
  title: "Now",
  sections: [
    "alerts",
    "pastAlerts",
    "announcements",
    "approvals",
    "incidents",
    "units",
    "modes",
    ...HEALTH_SECTIONS,
  ],
  view() {
    const { incidents = [], units = [], alerts = [], modes, announcements } = state;
    const mine = (item) => awaitsAPerson(item) && item.approver === "supervisor";
    approvals.follow(announcements?.queue.filter(mine) ?? []);
    const card = (incident) =>
      incidentCard(incident, units, {
        inDistress: alerts.some((alert) => alert.incident === incident.id),
      });
    return h(
      "div.halves",
      h(
        "div",
        panel(
          "Open alerts",
          button("Send a test", askTest, { symbol: "bell" }),
          list(state.alerts && openAlerts(), openRow, "No alert is open."),
        ),
        approvals.item &&
          panel(
            "For your approval",
            null,
            h("div.slot", announcementCard(approvals)),
            h(
              "ul.rows",
              approvals.others.map((item) => waitingRow(item, approvals)),
            ),
          ),
        panel(
          "Open incidents",
          null,
          incidents.length
            ? incidents.toReversed().map(card)
            : empty("in_quarters", "No open incidents"),
        ),
      ),
      h(
        "div",
        panel("Feeds and links", null, healthReport(UNDELIVERED_SHOWN)),
        panel(
          "Modes",
          null,
          list(modes, (mode) => modeRow(mode), "The county has none."),
        ),
        panel(
          "Closed alerts",
          null,
          list(
            past.items?.filter((alert) => alert.closed_at),
            closedRow,
            "None yet.",
          ),
          past.moreButton(),
        ),
      ),
    );
  },
};

const openRow = (alert) =>
  h(
    "li",
    { key: alert.id },
    lines(
      dotted(alertName(alert), alertCaller(alert)),
      dotted(
        dateAndTimeOf(alert.raised_at),
        alert.channel,
        alert.acknowledged_by && `acknowledged by ${alert.acknowledged_by}`,
      ),
    ),
    !alert.acknowledged_by && tag("danger", "warning", "Not acknowledged"),
    button("Open", () => openTakeover(alert.id)),
  );

function closedRow(alert) {
  const clip = alert.reports.find((report) => report.clip)?.clip;
  const answered = Math.round(
    (Date.parse(alert.acknowledged_at) - Date.parse(alert.raised_at)) / 1000,
  );
  const detail = dotted(
    dateAndTimeOf(alert.raised_at),
    `acknowledged in ${answered} s`,
    `closed by ${alert.closed_by}`,
    alert.note,
  );
  return h(
    "li",
    { key: alert.id },
    lines(dotted(alertName(alert), alert.unit), detail),
    clip && playButton(clip, "Play the call"),
  );
}

function askTest() {
  ask({
    title: "Send a test alert?",
    intro:
      "It takes over every signed-in screen and goes to every supervisor's link, marked as a test.",
    action: "Send the test",
    submit: () => post("/alerts/test"),
  });
}
