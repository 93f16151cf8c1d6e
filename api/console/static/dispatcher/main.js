import { startPlayout } from "../announcements/playout.js";
import { isSupervisor } from "../lib/centre.js";
import { bindKeys } from "../lib/keys.js";
import { startListening } from "../listening/live.js";
import { startPosition } from "../positions/forms.js";
import { keepPresent, sayPresent } from "../positions/presence.js";
import { startProcedures } from "../procedures/bar.js";
import { startShell } from "../shell/start.js";
import { startCadWork } from "../work/cad.js";
import { startWork } from "../work/list.js";
import { startUndo } from "../work/undo.js";
import { startBoard } from "./board.js";
import { startComposer } from "./composer.js";
import { showMenu } from "./menu.js";
import { startPanes } from "./panes.js";
import { startPostings } from "./postings.js";
import { startTraffic } from "./traffic.js";

const isPhone = matchMedia("(pointer: coarse) and (width < 46rem)").matches;

startShell(
  () => {
    startPanes();
    startWork();
    startCadWork();
    startUndo();
    startTraffic();
    startComposer();
    startBoard();
    startPostings();
    startProcedures();
    startPosition();
    keepPresent();
    startPlayout();
    startListening();
    bindKeys("Everywhere", [[".", "Menu: everything that the console can do", showMenu]]);
  },
  {
    showMenu,
    async arrive() {
      // A supervisor's phone is for the supervisor's pages, unless it asks for the console.
      if (isPhone && isSupervisor() && !location.search) return "/supervisor";
      await sayPresent().catch(() => {}); // it is said again, and alerts must not wait for it
    },
  },
);
