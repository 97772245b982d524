// Forms and buttons that send commands, and say what came of them.

import { Refusal, Unreachable } from "../core/api.js";
import { create, h, patch } from "./dom.js";
import { valuesOf } from "./fields.js";

const TOAST_MS = { done: 4000, refused: 10_000 };

/** Runs `work`, and tells `report` its text or why it failed. Anything else is a bug, and is thrown. */
async function attempt(work, report) {
  try {
    report("done", await work());
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Unreachable)) throw error;
    report("refused", error.message);
  }
}

/** One at a time. Disabling the element instead would take the focus from it. */
async function unlessBusy(element, work) {
  if (element.ariaBusy) return;
  element.ariaBusy = "true";
  try {
    await work();
  } finally {
    element.ariaBusy = null;
  }
}

/**
 * `send` gets the values and returns the words for success. The form is never redrawn, so input stays.
 * @param {{ fields?: any, submit?: string, send: (values: any) => any, buttons?: any, tone?: string }} options
 */
export function form({ fields, submit, send, buttons, tone = "primary" }) {
  const outcome = create("p.outcome", { role: "status" });
  const report = (kind, text) => {
    outcome.className = `outcome ${kind}`;
    patch(outcome, text);
    if (text) outcome.scrollIntoView({ block: "nearest" });
  };
  const onsubmit = (event) => {
    event.preventDefault();
    unlessBusy(element, () => {
      report("", "");
      return attempt(() => send(valuesOf(element)), report);
    });
  };
  const sender = submit && h("button", { type: "submit", class: tone }, submit);
  const element = create(
    "form",
    { onsubmit },
    create("div.fields", fields),
    create("div.buttons", buttons, sender),
    outcome,
  );
  return element;
}

const running = new WeakSet(); // by element, because each redraw brings a new handler

/** `work` may return words for a toast. */
export function button(label, work, tone) {
  const onclick = async ({ currentTarget: pressed }) => {
    if (running.has(pressed)) return;
    running.add(pressed);
    await attempt(work, toast).finally(() => running.delete(pressed));
  };
  return h("button", { type: "button", class: tone, key: label, onclick }, label);
}

export const toasts = create("div.toasts", { role: "status" });

export function toast(kind, text) {
  if (typeof text !== "string") return;
  const element = create("p.outcome", { class: kind, onclick: () => element.remove() }, text);
  toasts.querySelector(".done")?.remove(); // only refusals are worth piling up
  toasts.append(element);
  setTimeout(() => element.remove(), TOAST_MS[kind]);
}
