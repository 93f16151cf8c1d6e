// Who may sign in, and the tokens that programs use.

import { at, get, post, put, remove } from "../lib/api.js";
import { centre } from "../lib/centre.js";
import { button, copy, dotted, iconButton } from "../lib/controls.js";
import { ask, screenIsFree, show } from "../lib/dialogs.js";
import { h } from "../lib/dom.js";
import { publish, state } from "../lib/live.js";
import { dateAndTimeOf } from "../lib/time.js";
import { toast } from "../lib/toast.js";
import { inWords } from "../lib/words.js";
import { explain, lines, list, panel } from "./parts.js";

const NAME = { name: "name", label: "Name", required: true };
const PASSWORD = {
  name: "password",
  label: "Password",
  type: "password",
  required: true,
  autocomplete: "new-password",
  hint: "At least 10 characters",
};

const roleName = (role) => (role === "cad" ? "CAD" : inWords(role));

const roleField = (...roles) => ({
  name: "role",
  label: "Role",
  type: "choice",
  required: true,
  choices: roles.map((role) => [role, roleName(role)]),
  value: roles[0],
});

async function load() {
  const [users, tokens] = await Promise.all([get("/users"), get("/tokens")]);
  publish({ users: users.items, tokens: tokens.items });
}

export const access = {
  title: "Users",
  sections: ["users", "tokens"],
  load,
  view: () => [
    panel(
      "Users",
      button("Add a user", askUser, { symbol: "plus" }),
      list(state.users, userRow, "Nobody has an account yet."),
    ),
    panel(
      "Tokens",
      button("New token", askToken, { symbol: "plus" }),
      explain("For programs. A feed token can only upload calls, and a CAD token only pages."),
      list(state.tokens, tokenRow, "There are no tokens."),
    ),
  ],
};

function userRow({ name, role, dispatcher_number }) {
  const drop = () =>
    ask({
      title: `Remove ${name}?`,
      intro: "They are signed out of every screen.",
      action: "Remove",
      danger: true,
      submit: () => remove(at`/users/${name}`).then(load),
    });
  return h(
    "li",
    { key: name },
    lines(name, dotted(roleName(role), dispatcher_number && `number ${dispatcher_number}`)),
    button("Password", () => askPassword(name), { "aria-label": `Password for ${name}` }),
    iconButton("close", `Remove ${name}`, drop, { disabled: name === centre.me.name }),
  );
}

function askUser() {
  const number = {
    name: "dispatcher_number",
    label: "Dispatcher number",
    hint: "Signs their announcements",
  };
  ask({
    title: "Add a user",
    fields: [NAME, roleField("dispatcher", "supervisor"), PASSWORD, number],
    action: "Add",
    submit: (user) =>
      post("/users", { ...user, dispatcher_number: user.dispatcher_number || null }).then(load),
  });
}

function askPassword(name) {
  ask({
    title: `New password for ${name}`,
    intro: "They are signed out of every screen.",
    fields: [PASSWORD],
    action: "Set the password",
    async submit(body) {
      await put(at`/users/${name}/password`, body);
      toast(`${name} has a new password`);
    },
  });
}

function tokenRow({ id, name, role, created_at }) {
  const revoke = () =>
    ask({
      title: `Revoke ${name}?`,
      intro: "Whatever uses it stops working at once.",
      action: "Revoke",
      danger: true,
      submit: () => remove(at`/tokens/${id}`).then(load),
    });
  return h(
    "li",
    { key: id },
    lines(name, dotted(roleName(role), id, `made ${dateAndTimeOf(created_at)}`)),
    button("Revoke", revoke, { "aria-label": `Revoke ${name}` }),
  );
}

function askToken() {
  ask({
    title: "New token",
    fields: [
      { ...NAME, example: "North site recorder" },
      roleField("feed", "cad", "dispatcher", "supervisor"),
    ],
    action: "Make the token",
    async submit(body) {
      const { secret } = await post("/tokens", body);
      await screenIsFree();
      show(`Token for ${body.name}`, () => [
        h("p.muted", "Copy it now. It is not kept, and cannot be shown again."),
        h("code.secret", secret),
        h(
          "div.actions",
          button("Copy", () => copy(secret, "the token"), { symbol: "copy", class: "primary" }),
        ),
      ]);
      await load();
    },
  });
}
