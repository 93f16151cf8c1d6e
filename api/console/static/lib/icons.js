// Line icons on a grid of 16. Each status has a shape of its own, so colour never stands alone.

import { h } from "./dom.js";

const RING = "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2Z";
const SPEAKER = "M2 6v4h2.5L8 13V3L4.5 6Z";

const PATHS = {
  bell: "M3 11.5h10L11.8 9.5v-3a3.8 3.8 0 0 0-7.6 0v3ZM6.8 14h2.4",
  check: "m3 8.5 3.3 3.3L13 4.5",
  clock: `${RING}M8 5v3.2l2 1.3`,
  close: "m4 4 8 8M12 4l-8 8",
  copy: "M6 6h7.5v7.5H6ZM10 3.5v-1H2.5V10h1",
  download: "M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10",
  edit: "m2.5 13.5.7-3.2 7.6-7.6 2.5 2.5-7.6 7.6ZM9.3 4.2l2.5 2.5",
  flag: "M3.5 14V2.5M3.5 3h9l-2 3 2 3h-9",
  headset: "M2.5 12.5V8a5.5 5.5 0 0 1 11 0v4.5H11v-4h2.5M2.5 8.5H5v4H2.5",
  keyboard: "M1.5 4h13v8h-13ZM5.5 9.5h5M4.5 6.6h.01M8 6.6h.01M11.5 6.6h.01",
  leave: "M6.5 2.5H3v11h3.5M6.5 8H14M11 5l3 3-3 3",
  menu: "M2.5 4h11M2.5 8h11M2.5 12h11",
  microphone: "M6 4a2 2 0 0 1 4 0v3.5a2 2 0 0 1-4 0ZM3.5 7.5a4.5 4.5 0 0 0 9 0M8 12v2",
  muted: `${SPEAKER}M11 6l3.5 4M14.5 6 11 10`,
  person: "M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM3 13.5a5 3.8 0 0 1 10 0Z",
  play: "M5 3v10l8-5Z",
  plus: "M8 3v10M3 8h10",
  question: `${RING}M6.3 6.5A1.7 1.7 0 1 1 8 8.3v.5M8 11h.01`,
  redo: "m10.5 3 3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.3 10.3l3.2 3.2",
  send: "M2.5 8h10M8.5 4l4 4-4 4",
  speaker: `${SPEAKER}M10.5 6a3 3 0 0 1 0 4M12.5 4a6 6 0 0 1 0 8`,
  stop: "M4 4h8v8H4Z",
  theme: `${RING}M8 2v12M8 5.5l3-2.5M8 9l5-4M8 12.5 14 8`,
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7",
  upload: "M8 10.7v-8M4.8 5.7 8 2.5l3.2 3.2M3 13.5h10",
  warning: "M8 2.2 14.5 13.5h-13ZM8 6.5v3M8 11.5h.01",

  dispatched: "M3 8h.01M8 8h.01M13 8h.01",
  responding: "m3 3.5 4.5 4.5L3 12.5M8.5 3.5 13 8l-4.5 4.5",
  on_location: "M8 14.2S3.5 10 3.5 6.5a4.5 4.5 0 0 1 9 0C12.5 10 8 14.2 8 14.2ZM8 6.5h.01",
  staging: "M5.5 3.5v9M10.5 3.5v9",
  transporting: "M1.5 8h6M4.5 5v6M10 3.5 14.5 8 10 12.5",
  at_hospital: "M2.5 2.5h11v11h-11ZM6 5.5v5M10 5.5v5M6 8h4",
  returning: "M13.5 8h-11M6.5 4l-4 4 4 4",
  available: `${RING}M5.5 8.2l1.8 1.8 3.2-3.7`,
  available_on_scene: "M8 1.5 14.5 8 8 14.5 1.5 8ZM5.8 8.2l1.5 1.5 2.9-3.2",
  in_quarters: "M3 7.2 8 2.5l5 4.7v6.3H3Z",
  off_radio: `${RING}M3.8 12.2l8.4-8.4`,
  unavailable: `${RING}M5.5 8h5`,
  out_of_service: `${RING}M6 6l4 4M10 6l-4 4`,
};

export const icon = (name) =>
  h("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, h("path", { d: PATHS[name] }));
