// What stays the same for a shift: who is signed in, and the county's words and forms.

import { get } from "./api.js";
import { h, mount, render } from "./dom.js";
import { publish, state, watch } from "./live.js";
import { setTimeZone } from "./time.js";

/** GET /centre, with `me`, `kinds` of announcement, `callTypes` and the `roster`. */
export const centre = {};

export async function loadCentre() {
  await describe();
  offerSuggestions();
  followSettings();
}

/** A supervisor can change the mode, the roster or even the county in the middle of a shift. */
function followSettings() {
  let seen;
  watch(["settings"], async () => {
    const before = seen;
    seen = state.settings?.revision;
    if (before === undefined || before === seen) return;
    await describe().catch(() => {}); // the service is closing, and its start is a revision too
    publish({ modes: state.modes, units: state.units });
  });
}

async function describe() {
  const paths = ["/centre", "/session", "/announcement-kinds", "/call-types", "/roster"];
  const [described, me, kinds, callTypes, roster] = await Promise.all(
    paths.map((path) => get(path)),
  );
  Object.assign(centre, described, {
    me,
    kinds: kinds.items,
    callTypes: callTypes.items,
    roster: roster.items,
  });
  setTimeZone(centre.time_zone);
}

export const isSupervisor = () => centre.me.role === "supervisor";

export const statusTerms = (status) => centre.statuses.find((each) => each.status === status);

export const incidentWith = (id) => state.incidents?.find((incident) => incident.id === id);

/** A CAD sends codes, and a dispatcher reads names. */
export function callName(codeOrName) {
  const code = codeOrName.toLowerCase();
  return centre.callTypes.find((each) => each.code.toLowerCase() === code)?.name ?? codeOrName;
}

export const incidentName = ({ call_type, address }) =>
  [callName(call_type), address].filter(Boolean).join(", ");

function offerSuggestions() {
  const callTypes = centre.callTypes.map(({ code, name }) => h("option", { value: name }, code));
  mount(h("datalist", { id: "known-call-types" }, callTypes));
  const units = mount(h("datalist", { id: "known-units" }));
  watch(["units"], () => {
    const names = [
      ...centre.roster.map((unit) => unit.name),
      ...(state.units ?? []).map((each) => each.unit),
    ];
    render(
      units,
      [...new Set(names)].map((name) => h("option", { key: name, value: name })),
    );
  });
}
