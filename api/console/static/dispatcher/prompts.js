// Reminders from the county's timers, and calls that nobody answered.

import { Refusal, post } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, count, dotted, iconButton, settled } from "../lib/controls.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { alone, bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { cue } from "../lib/sound.js";
import { elapsed } from "../lib/time.js";
import { playButton } from "../lib/transmission.js";
import { showHospitals } from "../procedures/hospitals.js";
import { takeInHand } from "./queue.js";

const hand = new Hand(draw);
const inHand = () => settled(hand, "reminder");
const settle = (prompt, how) => post(`/prompts/${prompt.id}/${how}`);

export function startPrompts() {
  bindKeys("Reminders", [
    ["G", "Go to its announcement", goToDraft],
    ["Shift+Y", "It is dealt with", alone(inHand, (prompt) => settle(prompt, "done"))],
    ["Shift+D", "Dismiss it", alone(inHand, (prompt) => settle(prompt, "dismiss"))],
    ["Shift+O", "There was no answer", alone(inHand, (prompt) => settle(prompt, "no-answer"))],
    ["L", "Next reminder", () => hand.step(1)],
  ]);
  let newest = 0;
  watch(["timers"], () => {
    const prompts = state.timers?.prompts ?? [];
    hand.follow(
      prompts,
      prompts.find(({ id, urgent }) => urgent && id > newest),
    );
    if (prompts.some(({ id }) => id > newest)) cue("attention");
    newest = Math.max(newest, ...prompts.map(({ id }) => id));
  });
  watch(["timers", "announcements", "listening"], draw);
}

const draftOf = (prompt) =>
  prompt.drafts.find((id) => state.announcements.queue.some((item) => item.id === id));

function goToDraft() {
  const draft = hand.item && draftOf(hand.item);
  if (!draft) throw new Refusal("No reminder has an announcement waiting");
  takeInHand(draft);
}

function draw() {
  if (!hand.item) return render(byId("prompts"));
  const other = (prompt) =>
    h(
      "li.choice",
      { key: prompt.id },
      button(
        [h("span.grow", prompt.title), h("span.meta", elapsed(prompt.due_at))],
        () => hand.pick(prompt.id),
        { tabindex: -1 },
      ),
    );
  render(
    byId("prompts"),
    h("h2.unseen", "Reminders", count(hand.others.length + 1)),
    h(
      "div.scroll",
      { tabindex: 0, "aria-live": "polite" },
      promptInHand(hand.item),
      h("ul.rows", hand.others.map(other)),
    ),
  );
}

function promptInHand(prompt) {
  const incident = incidentWith(prompt.incident);
  const clip = state.transmissions.find(({ id }) => id === prompt.transmission)?.clip;
  const draft = draftOf(prompt);
  const waiting = !hand.ready;
  const act = (how) => () => settle(inHand(), how);
  return h(
    "article.prompt",
    { key: prompt.id, class: prompt.urgent && "urgent" },
    h("div.card-head", h("h3.grow", icon("bell"), " ", prompt.title), elapsed(prompt.due_at)),
    h(
      "p",
      prompt.action,
      " ",
      h(
        "span.meta",
        dotted(
          incident && incidentName(incident),
          prompt.channel,
          prompt.source && `SOP ${prompt.source}`,
        ),
      ),
    ),
    h(
      "div.actions",
      draft && button("Announce", () => takeInHand(draft), { shortcut: "G" }),
      clip && playButton(clip, "Hear the call", { class: null }),
      button(prompt.done_label, act("done"), { shortcut: "Shift+Y", waiting }),
      prompt.counts_calls &&
        button("No answer", act("no-answer"), { shortcut: "Shift+O", waiting }),
      prompt.timer === "diversion" && button("Hospitals", showHospitals, { class: "plain" }),
      prompt.repeats && button("Stop these", act("stop"), { waiting, class: "plain" }),
      iconButton("close", "Dismiss the reminder", act("dismiss"), {
        shortcut: "Shift+D",
        waiting,
        class: "plain last",
      }),
    ),
  );
}
