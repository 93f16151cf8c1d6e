import { startPlayout } from "../announcements/playout.js";
import { put } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { byId } from "../lib/dom.js";
import { bindKeys } from "../lib/keys.js";
import { attempt } from "../lib/toast.js";
import { startProcedures } from "../procedures/bar.js";
import { startShell } from "../shell/start.js";
import { startBoard } from "./board.js";
import { startCards } from "./cards.js";
import { startComposer } from "./composer.js";
import { startMonitor } from "./monitor.js";
import { startPostings } from "./postings.js";
import { startPrompts } from "./prompts.js";
import { startQueue } from "./queue.js";
import { startTraffic } from "./traffic.js";

const PANELS = [
  ["radio", "the radio"],
  ["queue", "the announcements"],
  ["prompts", "the reminders"],
  ["board", "the board"],
  ["postings", "what was posted"],
];

startShell(() => {
  startCards();
  startQueue();
  startTraffic();
  startComposer();
  startBoard();
  startPostings();
  startPrompts();
  startProcedures();
  startPlayout();
  startMonitor();
  bindKeys(
    "Everywhere",
    PANELS.map(([id, name], index) => [`${index + 1}`, `Go to ${name}`, () => byId(id).focus()]),
  );
  if (centre.me.dispatcher_number) attempt(() => put("/announcement-dispatcher", {}));
});
