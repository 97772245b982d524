// Requests to the venue.

import { state } from "./state.js";

/** It also says which of the browser's users this tab has. */
export const CSRF_HEADER = "X-CSRF-Token";

const TIMEOUT_MS = 10_000;
const UPLOAD_TIMEOUT_MS = 120_000;
const RETRY_DELAYS_MS = [400, 1500];
const UNANSWERED =
  "The venue did not answer, so this may or may not have been done. " +
  "Sending it again unchanged is safe: it is never done twice.";

/** The venue said no, or the page did on its behalf. `kind` is the API's `cause`. */
export class Refusal extends Error {
  constructor(text, kind = "invalid") {
    super(text);
    this.kind = kind;
  }
}

/** No answer came, or one that leaves the outcome open. */
export class Unreachable extends Error {}

/** Dispatches `signed-out`, `commanded`, and `repeated` when a command that had no answer gets one. */
export const apiEvents = new EventTarget();

export function url(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== "" && value != null);
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Tags a template, so that a name with a slash or a question mark in it stays one segment. */
export const path = (parts, ...names) => String.raw({ raw: parts }, ...names.map(encodeURIComponent));

/**
 * @param {string} target
 * @param {RequestInit & { timeoutMs?: number, read?: (response: Response) => any }} [options]
 */
export async function request(target, { headers, timeoutMs = TIMEOUT_MS, read = readJson, ...options } = {}) {
  const csrf = state.user ? { [CSRF_HEADER]: state.user.csrf } : {};
  const signal = options.signal ?? (timeoutMs ? AbortSignal.timeout(timeoutMs) : undefined);
  let response, problem;
  try {
    response = await fetch(target, { ...options, signal, headers: { ...csrf, ...headers } });
    if (response.ok) return await read(response);
    problem = await response.json();
  } catch {
    throw new Unreachable("The venue does not answer.");
  }
  if (response.status >= 500) throw new Unreachable(problem.detail);
  if (response.status === 401 && state.user) apiEvents.dispatchEvent(new Event("signed-out"));
  throw new Refusal(problem.detail, problem.cause);
}

const readJson = (response) => (response.status === 204 ? null : response.json());

// A command keeps its key until the venue has answered it, however often the user sends it again.
const unansweredKeys = new Map();

/** Sends a change: JSON, or a file as it is. */
export async function command(target, body = {}) {
  const isFile = body instanceof File;
  const content = isFile ? body : JSON.stringify(body);
  const identity = `${target} ${isFile ? [body.name, body.size, body.lastModified] : content}`;
  const key = unansweredKeys.get(identity) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
  const headers = {
    "Idempotency-Key": key,
    "Content-Type": `application/${isFile ? "octet-stream" : "json"}`,
  };
  const timeoutMs = isFile ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS;
  const isRepeat = unansweredKeys.delete(identity);
  let mayBeDone = isRepeat;
  const attempt = () =>
    request(target, { method: "POST", body: content, headers, timeoutMs }).catch((error) => {
      mayBeDone ||= error instanceof Unreachable;
      // The rate limit turns a request away unread, which says nothing of an earlier attempt.
      throw mayBeDone && error.kind === "throttled" ? new Unreachable(error.message) : error;
    });
  try {
    const answer = await retrying(attempt);
    if (isRepeat) apiEvents.dispatchEvent(new Event("repeated"));
    return answer;
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    unansweredKeys.set(identity, key);
    throw new Unreachable(UNANSWERED);
  } finally {
    apiEvents.dispatchEvent(new Event("commanded"));
  }
}

async function retrying(attempt) {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      await new Promise((resolve) => setTimeout(resolve, delayMs));
    }
  }
  return attempt();
}

/** Fetched first, so that a refusal is shown on the page and half a file is never saved. */
export async function download(target, name) {
  const blob = await request(target, { timeoutMs: 0, read: (response) => response.blob() });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
