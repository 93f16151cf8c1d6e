// Says, over everything else, that the screen can no longer be believed.

import { h, mount, render } from "../lib/dom.js";
import { icon } from "../lib/icons.js";
import { state, watch } from "../lib/live.js";
import { cue } from "../lib/sound.js";

const REMIND_MS = 15_000;

export function startConnectionBanner() {
  const banner = mount(h("div.connection-lost", { popover: "manual", role: "alert" }));
  let reminder;
  watch(["lostSince"], () => {
    const lost = state.lostSince !== null;
    document.body.classList.toggle("stale", lost);
    banner.togglePopover(lost);
    clearInterval(reminder);
    if (!lost) return render(banner);
    render(
      banner,
      h(
        "p",
        icon("warning"),
        h("strong", "Connection lost"),
        h("span", "This screen is out of date and will not show a MAYDAY. Reconnecting…"),
      ),
    );
    cue("fault");
    reminder = setInterval(() => cue("fault"), REMIND_MS);
  });
}
