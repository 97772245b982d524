// Keeps panels fresh. Only what is on screen asks, and never again before its last answer has come.
//
// The stream says when an answer has changed. Without a stream, as on the public page, panels poll.

import { apiEvents, Refusal, request, Unreachable } from "./api.js";
import { follow, state, update } from "./state.js";
import { hear } from "./stream.js";
import { subjectsOf } from "./subjects.js";

const TICK_MS = 100;
const SOONEST_MS = 300; // between one panel's requests, however busy the market is
const SLOW_PANELS_SOONEST_MS = 1000; // their answers cost the venue more
const RETRY_MS = 2000;
const watches = [];
let isPushed = false;

/**
 * Shows the answer of `target()` while `element` is in the page. A null target asks nothing.
 * It asks when the target or `version()` changes, and when the stream names one of its `subjects`, which are by
 * default those of its route. Without either, it asks every `everyMs`.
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

const watchedSubjects = (watch) => watch.subjects ?? subjectsOf(watch.shownTarget ?? "");

function tick() {
  if (document.hidden) return;
  const now = performance.now();
  for (const watch of watches) {
    const target = watch.element.isConnected && !watch.busy && watch.target();
    if (!target) continue;
    const isStale = watch.version() !== watch.shownVersion && now - watch.asked >= SOONEST_MS;
    if (target !== watch.shownTarget || isStale || now >= watch.due) ask(watch, target, now);
  }
}

async function ask(watch, target, now) {
  Object.assign(watch, { busy: true, asked: now, shownTarget: target, shownVersion: watch.version() });
  watch.due = isPushed && watchedSubjects(watch) ? Infinity : now + watch.everyMs - TICK_MS / 2;
  try {
    const answer = await watch.load(target);
    watch.redraw = () => target === watch.target() && watch.show(answer);
    watch.redraw();
    watch.failed("");
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Unreachable)) throw error;
    watch.due = Math.min(watch.due, performance.now() + RETRY_MS);
    watch.failed(error.message);
  } finally {
    watch.busy = false;
  }
}

const watching = (subjects) =>
  watches.filter((watch) => watchedSubjects(watch)?.some((each) => subjects.includes(each)));

hear("changed", ({ subjects }) => {
  for (const watch of watching(subjects)) {
    const pauseMs = watch.everyMs > 1000 ? SLOW_PANELS_SOONEST_MS : SOONEST_MS;
    watch.due = Math.min(watch.due, watch.asked + pauseMs);
  }
  tick();
});
hear("clock", ({ now }) => {
  if (now === state.status.now) return;
  update({ status: { ...state.status, now } });
  if (document.hidden) return;
  for (const watch of watching(["clock"])) if (watch.element.isConnected) watch.redraw?.();
});
for (const name of ["ready", "broken"]) {
  hear(name, () => {
    const wasPushed = isPushed;
    isPushed = name === "ready";
    document.body.classList.toggle("pushed", isPushed);
    if (isPushed !== wasPushed) refresh();
  });
}

setInterval(tick, TICK_MS);
document.addEventListener("visibilitychange", tick);
apiEvents.addEventListener("commanded", refresh);
follow(["symbol", "actingFor"], tick);
