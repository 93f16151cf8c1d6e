// Doubtful statuses. The card in hand keeps its place until it is settled; new ones wait behind.

import { Refusal, post } from "../lib/api.js";
import { incidentName, incidentWith } from "../lib/centre.js";
import { button, count, dotted, empty, iconButton, settled } from "../lib/controls.js";
import { ask, screenIsFree } from "../lib/dialogs.js";
import { byId, h, render } from "../lib/dom.js";
import { Hand } from "../lib/hand.js";
import { icon } from "../lib/icons.js";
import { alone, bindKeys } from "../lib/keys.js";
import { state, watch } from "../lib/live.js";
import { cue } from "../lib/sound.js";
import { timeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { markedWords, playButton, playClip } from "../lib/transmission.js";
import { percent, statusName } from "../lib/words.js";
import { incidentField, statusField, unitField } from "./status-form.js";

const hand = new Hand(draw);
const inHand = () => settled(hand, "card");

export function startCards() {
  bindKeys("To confirm", [
    ["A", "Accept the card", alone(inHand, accept)],
    ["S", "Accept it for the runner-up", alone(inHand, acceptRunnerUp)],
    ["D", "Dismiss it", alone(inHand, dismiss)],
    ["E", "Edit it", () => edit(inHand())],
    ["W", "Hear what was said", () => hand.item?.clip && playClip(hand.item.clip)],
    ["J", "Next card", () => hand.step(1)],
    ["K", "Previous card", () => hand.step(-1)],
  ]);
  watch(["cards"], () => {
    const idle = !hand.item;
    hand.follow(state.cards ?? []);
    if (idle && hand.item) cue("attention");
  });
  watch(["cards", "incidents", "transmissions", "listening"], draw);
}

async function postCard(card, changes = {}) {
  await post(`/cards/${card.id}/accept`, changes);
  toast(`Posted ${changes.unit ?? card.unit}: ${statusName(changes.status ?? card.status)}`);
}

function accept(card) {
  return card.unit ? postCard(card) : edit(card);
}

function acceptRunnerUp(card) {
  if (card.alternatives.length === 0) throw new Refusal("This card has no runner-up");
  return postCard(card, { unit: card.alternatives[0] });
}

async function dismiss(card) {
  await post(`/cards/${card.id}/dismiss`);
  toast(`Dismissed ${summary(card)}`);
}

async function edit(card) {
  await screenIsFree();
  ask({
    title: "Edit the card",
    intro: `Heard at ${timeOf(card.spoken_at)}: “${card.text}”`,
    fields: [unitField(card.unit), statusField(card.status), incidentField()],
    action: "Post",
    submit: ({ incident, ...changes }) =>
      postCard(card, { ...changes, incident: Number(incident) || null }),
  });
}

const summary = (card) => `${card.unit ?? "Unknown unit"}: ${statusName(card.status)}`;

function draw() {
  const waiting = (card) =>
    h(
      "li",
      { key: card.id },
      button(summary(card), () => hand.pick(card.id), { tabindex: -1 }),
    );
  render(
    byId("cards"),
    h(
      "div.panel-head",
      h("h2", "To confirm", count(state.cards?.length)),
      h("ul.behind", hand.others.slice(0, 3).map(waiting)),
      hand.others.length > 0 &&
        iconButton("send", "Next card", () => hand.step(1), { shortcut: "J" }),
    ),
    h(
      "div.slot",
      { "aria-live": "polite" },
      hand.item ? cardInHand(hand.item) : empty("check", "Nothing to confirm"),
    ),
  );
}

function cardInHand(card) {
  const incident = incidentWith(card.incident);
  const heard = state.transmissions.find((each) => each.id === card.transmission);
  const why = card.sure ? "Sure, but this centre posts nothing unasked" : card.reasons.join(". ");
  const waiting = !hand.ready;
  const act = (command) => () => command(inHand());
  return h(
    "article.in-hand.doubtful",
    { key: card.id, "aria-label": summary(card) },
    h(
      "h3.proposal",
      h("span", card.unit ?? "Which unit?"),
      h("span.status", { class: card.status }, icon(card.status), statusName(card.status)),
    ),
    h(
      "p.meta",
      dotted(
        timeOf(card.spoken_at),
        card.channel,
        card.hospital,
        incident && incidentName(incident),
      ),
    ),
    h(
      "div.evidence",
      { tabindex: 0 },
      h("p", h("q", heard ? markedWords(heard) : card.text)),
      h("p.muted", dotted(`${percent(card.confidence)} sure`, why)),
    ),
    card.clip && playButton(card.clip, "Hear it", { shortcut: "W", class: "corner" }),
    h(
      "div.actions",
      button(card.unit ? "Accept" : "Name it", act(accept), {
        class: "primary",
        shortcut: "A",
        waiting,
      }),
      card.alternatives.length > 0 &&
        button(card.alternatives[0], act(acceptRunnerUp), {
          class: "runner-up",
          shortcut: "S",
          waiting,
        }),
      button("Edit", act(edit), { shortcut: "E", waiting }),
      button("Dismiss", act(dismiss), { shortcut: "D", waiting }),
    ),
  );
}
