import { keyCap } from "../lib/controls.js";
import { show } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { bindings } from "../lib/keys.js";

export function showKeyHelp() {
  const groups = Object.entries(Object.groupBy(bindings, (binding) => binding.group));
  groups.sort(([a], [b]) => (a === "Everywhere") - (b === "Everywhere"));
  const row = ({ key, does }) => [h("dt", keyCap(key)), h("dd", does)];
  show(
    "Keys",
    () => [
      h(
        "p.muted",
        "The menu and Tab reach everything else. Enter saves a form, and Esc leaves it.",
      ),
      h(
        "div.key-help",
        groups.map(([group, rows]) => h("section", h("h3", group), h("dl", rows.map(row)))),
      ),
    ],
    "wide",
  );
}
