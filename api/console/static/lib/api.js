// Requests to the service. A refusal becomes an Error that holds the service's one line.

const ROOT = "/api/v1";
/** Longer than any request but an upload takes. A command must never seem to hang. */
const PATIENCE_MS = 20_000;

export class Refusal extends Error {
  constructor(message, status = 0, fields = []) {
    super(message[0].toUpperCase() + message.slice(1));
    this.status = status;
    this.fields = fields;
  }
}

export const get = (path, query) => send("GET", path + queryOf(query));
export const post = (path, body) => send("POST", path, body);
export const put = (path, body) => send("PUT", path, body);
export const patch = (path, body) => send("PATCH", path, body);
export const remove = (path) => send("DELETE", path);
export const urlOf = (path, query) => ROOT + path + queryOf(query);

/** Tags a path, so that a name in it stays one segment: at`/users/${name}`. */
export const at = (parts, ...values) =>
  String.raw({ raw: parts }, ...values.map(encodeURIComponent));

async function send(method, path, body) {
  const isFile = body instanceof Blob;
  let reply;
  try {
    reply = await fetch(ROOT + path, {
      method,
      headers: body && !isFile ? { "Content-Type": "application/json" } : {},
      body: isFile ? body : JSON.stringify(body),
      signal: isFile ? null : AbortSignal.timeout(PATIENCE_MS),
    });
  } catch {
    throw new Refusal("Watchdesk did not answer");
  }
  if (!reply.ok) {
    const { detail, errors } = await reply.json().catch(() => ({}));
    const message = detail || `Watchdesk answered with error ${reply.status}`;
    throw new Refusal(message, reply.status, errors?.map(({ field }) => field?.split(".")[0]));
  }
  if (reply.status === 204) return null;
  return reply.headers.get("content-type")?.includes("json") ? reply.json() : reply.blob();
}

function queryOf(query = {}) {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  return given.length ? `?${new URLSearchParams(given)}` : "";
}
