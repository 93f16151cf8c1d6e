// @ts-check
// Calls in from CAD, statuses out to it, and the commands that a dispatcher types.

import { button, tag } from "../lib/controls.js";
import { h } from "../lib/dom.js";
import { ask, centre } from "../lib/typed.js";
import { checkButton, findings } from "./checks.js";
import { addTiles, connectionRow, connectionsOf, labelled, randomBase64 } from "./connections.js";
import { explain, lines, panel } from "./pieces.js";
import { save, settings } from "./store.js";

const SENDERS = {
  name: "senders",
  label: "Take pages only from",
  type: "list",
  required: true,
  wide: true,
  example: "cad@county.example",
};

/** @returns {import("./connections.js").Field[]} */
export const webhookFields = () => [
  {
    name: "url",
    label: "Address",
    required: true,
    secret: true,
    wide: true,
    example: "https://cad.example/watchdesk",
  },
  {
    name: "secret",
    label: "Signing secret",
    required: true,
    secret: true,
    wide: true,
    value: `whsec_${randomBase64(24)}`,
    hint: "Copy it to the receiver now. It is not shown again.",
  },
];

/** @type {import("./connections.js").Kind[]} */
const KINDS = [
  {
    title: "Pages from a mailbox",
    about: "Calls in. CAD emails each dispatch.",
    path: ["cad", "pages", "mailbox"],
    intro: "Watchdesk reads the mailbox over IMAP, and changes nothing in it.",
    name: () => "Pages from a mailbox",
    detail: ({ username, host }) => `${username} at ${host}`,
    fields: () => [
      { name: "host", label: "Mail server", required: true, example: "imap.county.example" },
      {
        name: "security",
        label: "Security",
        type: "choice",
        required: true,
        value: "tls",
        choices: [
          ["tls", "TLS"],
          ["starttls", "STARTTLS"],
          ["none", "None, on this server only"],
        ],
      },
      { name: "username", label: "Username", required: true },
      { name: "password", label: "Password", type: "password", required: true, secret: true },
      { name: "port", label: "Port", type: "number", hint: "Blank for the usual one" },
      { name: "folder", label: "Folder", value: "INBOX" },
      SENDERS,
    ],
  },
  {
    title: "Pages sent straight here",
    about: "Calls in. CAD uses Watchdesk as its mail server.",
    path: ["cad", "pages", "smtp"],
    name: () => "Pages sent straight here",
    detail: ({ host, port }) => `Takes mail on ${host}, port ${port}`,
    fields: () => [
      { name: "host", label: "Listen on", value: "127.0.0.1", hint: "0.0.0.0 for the network" },
      { name: "port", label: "Port", type: "number", value: 2525 },
      {
        name: "networks",
        label: "CAD's IP addresses",
        type: "list",
        wide: true,
        example: "10.1.2.3",
      },
      SENDERS,
    ],
  },
  {
    title: "Pages from a folder",
    about: "Calls in. CAD writes a file for each.",
    path: ["cad", "pages"],
    only: "folder",
    name: () => "Pages from a folder",
    detail: ({ folder }) => folder,
    fields: () => [{ name: "folder", label: "Folder on the server", required: true, wide: true }],
  },
  {
    title: "Webhook",
    about: "Statuses out, as signed JSON",
    path: ["cad", "webhook"],
    name: () => "CAD webhook",
    detail: () => "Statuses out",
    fields: webhookFields,
  },
  {
    title: "Resgrid",
    about: "Calls in and statuses out",
    path: ["cad", "resgrid"],
    name: () => "Resgrid",
    detail: ({ username }) => `Signs in as ${username}`,
    fields: () => [
      { name: "url", label: "Address of its API", required: true, secret: true, wide: true },
      { name: "username", label: "Username", required: true },
      { name: "password", label: "Password", type: "password", required: true, secret: true },
      {
        name: "read_calls",
        label: "Put its active calls on the board",
        type: "flag",
        value: true,
      },
    ],
  },
];

export const cad = {
  heading: "Link your CAD",
  lead: "With calls coming in, Watchdesk knows who has been sent where. With no link out, it shows each status as a command to copy.",
  sections: ["setUpChecks"],
  view() {
    const links = connectionsOf(KINDS).map((each) => connectionRow(each));
    return [
      links.length > 0 && panel("Links", checkButton("cad"), h("ul.rows", links, findings("cad"))),
      links.length < KINDS.length &&
        panel(links.length ? "Add another link" : "Add a link", null, addTiles(KINDS)),
      typing(),
    ];
  },
};

function typing() {
  /** @type {Record<string, Record<string, string>>} */
  const { cad_prefixes: prefixes, cad_commands: commands } = settings().in_force;
  /** @type {{ status: string, label: string }[]} */
  const statuses = centre.statuses;
  /** @type {string[]} */
  const types = [...new Set([...settings().in_force.unit_types, ...Object.keys(prefixes)])];
  /**
   * @param {string} title
   * @param {string} about
   * @param {"cad_prefixes" | "cad_commands"} key
   * @param {[name: string, label: string][]} names
   * @param {Record<string, string>} now
   */
  function row(title, about, key, names, now) {
    const given = names.filter(([name]) => now[name]);
    const tags = given.map(([name, label]) =>
      tag("quiet", null, `${label} `, h("code", now[name])),
    );
    return h(
      "li.wraps",
      lines(title, about),
      button("Change", () => askForCodes(title, about, key, names, now), {
        "aria-label": `Change ${title.toLowerCase()}`,
      }),
      tags.length > 0 && h("p.tags.whole", tags),
    );
  }
  return panel(
    "What your dispatchers type",
    null,
    explain("Watchdesk offers each status as your CAD's own command, ready to copy."),
    h(
      "ul.rows",
      row(
        "Unit prefixes",
        "With E for Engine, Engine 22 is E22.",
        "cad_prefixes",
        types.filter(Boolean).map((type) => [type, type]),
        prefixes,
      ),
      row(
        "Status commands",
        "Write {unit} where the unit goes, as in {unit} ER.",
        "cad_commands",
        statuses.map(({ status, label }) => [status, label]),
        commands,
      ),
    ),
  );
}

/**
 * @param {string} title
 * @param {string} about
 * @param {string} key
 * @param {[name: string, label: string][]} names
 * @param {Record<string, string>} now
 */
function askForCodes(title, about, key, names, now) {
  const fields = names.map(([name, label]) => ({ name, label, value: now[name] }));
  ask({
    title,
    intro: `${about} A blank goes back to the county's own.`,
    fields,
    action: "Save",
    submit(typed) {
      const changed = names.filter(([name]) => typed[name] !== (now[name] ?? ""));
      const codes = Object.fromEntries(changed.map(([name]) => [name, typed[name] || null]));
      return labelled(fields, save({ local: { [key]: codes } }));
    },
  });
}
