// Keeps panels fresh. Only what is on screen asks, and never again before its last answer has come.

import { apiEvents, Refusal, request, Unreachable } from "./api.js";
import { follow } from "./state.js";

const TICK_MS = 200;
const RETRY_MS = 2000;
const watches = [];

/**
 * Shows the answer of `target()` while `element` is in the page. A null target asks nothing.
 * It asks every `everyMs`, at once when the target changes, and within a second when `version()` does.
 * `load` gets the target, and `failed` the error's text, or "" once it is over.
 */
export function poll(element, target, show, options = {}) {
  const failed = (text) => element.showProblem(text);
  const defaults = { everyMs: 1000, version: () => "", load: request, failed };
  watches.push({ element, target, show, ...defaults, ...options, asked: -Infinity, due: 0 });
}

/** Asks again at once for everything on screen. */
export function refresh() {
  for (const watch of watches) watch.due = 0;
  tick();
}

function tick() {
  if (document.hidden) return;
  const now = performance.now();
  for (const watch of watches) {
    const target = watch.element.isConnected && !watch.busy && watch.target();
    if (!target) continue;
    const isStale = watch.version() !== watch.shownVersion && now - watch.asked >= 1000;
    if (target !== watch.shownTarget || isStale || now >= watch.due) ask(watch, target, now);
  }
}

async function ask(watch, target, now) {
  const due = now + watch.everyMs - TICK_MS / 2;
  Object.assign(watch, { busy: true, asked: now, due, shownTarget: target, shownVersion: watch.version() });
  try {
    const answer = await watch.load(target);
    if (target === watch.target()) watch.show(answer);
    watch.failed("");
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Unreachable)) throw error;
    watch.due = performance.now() + RETRY_MS;
    watch.failed(error.message);
  } finally {
    watch.busy = false;
  }
}

setInterval(tick, TICK_MS);
document.addEventListener("visibilitychange", tick);
apiEvents.addEventListener("commanded", refresh);
follow(["symbol", "actingFor"], tick);
