// Forms and buttons that send commands, and say what came of them.

import { Refusal, Unreachable } from "../core/api.js";
import { create, h, patch } from "./dom.js";
import { clear, showFolded, valuesOf } from "./fields.js";
import { Ambiguity, setFigure } from "./figures.js";

const TOAST_MS = { done: 4000, refused: 10_000 };

/** Runs `work`, and tells `report` its text or why it failed. Anything else is a bug, and is thrown. */
async function attempt(work, report) {
  try {
    report("done", await work());
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Unreachable)) throw error;
    report("refused", error.message, error);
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

// The second click of a double click lands on whatever has taken the place of the first one's button.
addEventListener(
  "click",
  (event) => {
    const button = /** @type {Element} */ (event.target).closest("button:not(.repeatable)");
    if (event.detail < 2 || !button) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

/** A button for each reading of a number, which puts it in and sends the form again. */
function readingButtons({ control, choices }) {
  const choose = (choice) => {
    setFigure(control, choice);
    control.focus();
    control.form.dispatchEvent(new Event("input"));
    control.form.requestSubmit();
  };
  return h(
    "span.readings",
    choices.map((choice) => h("button", { type: "button", onclick: () => choose(choice) }, choice)),
  );
}

/**
 * `send` gets the values and returns the words for success. The form is never redrawn, so input stays.
 * With `clears`, success empties it, so that nothing is sent twice or carried over. `showDone` rewords success.
 * @param {{ fields?: any, submit?: string, send: (values: any) => any, buttons?: any, tone?: string,
 *   clears?: boolean }} options
 */
export function form({ fields, submit, send, buttons, tone = "primary", clears = false }) {
  const outcome = create("p.outcome", { role: "status" });
  const show = (kind, ...content) => {
    outcome.className = `outcome ${kind}`;
    patch(outcome, content);
  };
  const report = (kind, text, error) => {
    if (kind === "done" && clears) clear(element);
    if (error instanceof Ambiguity) show("warn", text, readingButtons(error));
    else show(kind, text);
    if (text) outcome.scrollIntoView({ block: "nearest" });
  };
  const onsubmit = (event) => {
    event.preventDefault();
    unlessBusy(element, () => {
      show("");
      return attempt(() => send(valuesOf(element)), report);
    });
  };
  const oninput = () => {
    if (outcome.matches(".warn")) show(""); // the question was about what has just been changed
    showFolded(element);
  };
  const sender = submit && h("button", { type: "submit", class: tone }, submit);
  const element = create(
    "form",
    { onsubmit, oninput, onreset: () => show("") },
    create("div.fields", fields),
    create("div.buttons", buttons, sender),
    outcome,
  );
  showFolded(element);
  return Object.assign(element, { showDone: (text) => show("done", text) });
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
