// The service's names for things, as a dispatcher reads them.

import { statusTerms } from "./centre.js";

const EVENT_NAMES = {
  mayday: "MAYDAY",
  mayday_cleared: "MAYDAY cleared",
  priority: "Priority traffic",
  evacuate: "Evacuation",
  par: "PAR",
  par_missing: "Failed PAR",
  hail: "Calling",
  size_up: "Size-up",
  mci: "MCI",
};

/** "under_control" is "Under control". */
export const inWords = (name) => name[0].toUpperCase() + name.slice(1).replaceAll(/[_-]/g, " ");

export const eventName = (type) => EVENT_NAMES[type] ?? inWords(type);

export const statusName = (status) => statusTerms(status).label;

export const percent = (share) => `${Math.round(share * 100)}%`;

export const plural = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** An event's or alert's details that are words, as [name, words]. */
export const detailsOf = ({ details }) =>
  Object.entries(details)
    .map(([name, value]) => [
      name,
      [value]
        .flat()
        .filter((each) => each && each !== true)
        .join(", "),
    ])
    .filter(([, words]) => words);

/** A test for names that begin as the words typed do: "e 22" and "e22" both find Engine 22. */
export function matcher(typed) {
  const starts = typed.toLowerCase().match(/\p{L}+|[\d-]+/gu) ?? [];
  return (name) => {
    const words = name.toLowerCase().match(/\p{L}+|[\d-]+/gu) ?? [];
    return starts.every((start) => words.some((word) => word.startsWith(start)));
  };
}

export const byName = new Intl.Collator("en", { numeric: true }).compare;
