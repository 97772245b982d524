// Form fields. A name with dots, such as `bid.price` or `legs.0.symbol`, makes nested JSON.

import { capitalised, words } from "../core/format.js";
import { follow, state, update } from "../core/state.js";
import { create, h, patch } from "./dom.js";
import { figureIn, labelOf } from "./figures.js";
import { participant } from "./parts.js";

/** @typedef {HTMLLabelElement & { control: HTMLInputElement }} Field */
/** @typedef {{ wide?: boolean, [attribute: string]: any }} Settings */

/** @type {(label: string, control: HTMLElement, wide?: boolean) => any} */
const labelled = (label, control, wide) =>
  create("label.field", { class: wide && "wide" }, h("span", label), control);

/** @type {(name: string, label: string, settings?: Settings) => Field} */
export function input(name, label, { wide, ...attributes } = {}) {
  return labelled(
    label,
    create("input", { name, autocomplete: "off", spellcheck: "false", ...attributes }),
    wide,
  );
}

// Text, not type=number, which would round a price and guess at its separators.
export const number = (name, label, options) => input(name, label, { class: "figure", ...options });
/** A number that may have a unit after it, or be a word instead. */
export const numberOrWords = (name, label, options) =>
  number(name, label, { "data-words": true, ...options });
/** @type {(name: string, label: string, settings?: Settings) => Field} `symbol` is by default the form's. */
export const price = (name, label, { symbol, ...options } = {}) =>
  number(name, label, { "data-price-of": symbol ?? "", ...options });
export const reason = (options) => input("reason", "Reason", { required: true, wide: true, ...options });

/** @type {(name: string, label: string, settings?: Settings) => Field} */
export function lines(name, label, { wide = true, ...attributes } = {}) {
  return labelled(label, create("textarea", { name, rows: 3, spellcheck: "false", ...attributes }), wide);
}

export function check(name, label, checked = false) {
  return create("label.check", create("input", { type: "checkbox", name, checked }), label);
}

/**
 * A choice is a value, or a value and its label.
 * @type {(name: string, label: string, choices: any[], settings?: Settings) => Field}
 */
export function select(name, label, choices, { wide, value, ...attributes } = {}) {
  const control = create("select", { name, ...attributes });
  offer(control, choices, value);
  return labelled(label, control, wide);
}

/** Gives a select its choices. If `chosen` is not among them, the first is taken. */
export function offer(control, choices, chosen = control.value) {
  const pairs = choices.map((each) => (Array.isArray(each) ? each : [each, capitalised(words(each))]));
  patch(
    control,
    pairs.map(([value, label]) => h("option", { value, key: value }, label)),
  );
  control.value = pairs.some(([value]) => value === chosen) ? chosen : pairs[0]?.[0];
}

/** A select that keeps up with the directory, and keeps its choice meanwhile. */
function directorySelect(name, label, choices, { blank = "", ...settings } = {}) {
  const all = () => [...(blank === null ? [] : [["", blank]]), ...choices()];
  const field = select(name, label, all(), settings);
  const control = field.querySelector("select");
  follow(["directory"], () => offer(control, all()), field);
  return field;
}

const participantLabel = (each) => (each.simulated ? `${each.id} (simulated)` : each.id);

export function participantSelect(name, label, settings) {
  const choices = () => state.directory.participants.map((each) => [each.id, participantLabel(each)]);
  return directorySelect(name, label, choices, settings);
}

const symbolChoices = new Set(); // those of lasting forms, which may be on a page that is not on screen

export function symbolSelect(name, label, settings) {
  const choices = () => state.directory.symbols.map((each) => [each, each]);
  const field = directorySelect(name, label, choices, settings);
  for (const each of symbolChoices) if (each.closest("dialog:not([open])")) symbolChoices.delete(each);
  symbolChoices.add(field.control);
  return field;
}

function emptyFigures(form) {
  for (const figure of form.querySelectorAll("input.figure")) figure.value = "";
  form.dispatchEvent(new Event("input"));
}

/** Empties the numbers of every form that names `symbol`. */
export function clearFigures(symbol) {
  for (const { form, value } of symbolChoices) if (form && value === symbol) emptyFigures(form);
}

/**
 * Shows and changes the instrument that all pages share. A change empties the form's numbers, which were
 * meant for another instrument, perhaps on a page that was not on screen.
 * @param {Settings} [settings]
 */
export function currentSymbol(settings = { wide: true }) {
  const onchange = (event) => update({ symbol: event.target.value });
  const field = symbolSelect("symbol", "Instrument", { blank: null, onchange, ...settings });
  let shown = state.symbol;
  follow(["symbol", "directory"], () => {
    field.control.value = state.symbol;
    const { form } = field.control;
    if (form && shown !== state.symbol) emptyFigures(form);
    shown = state.symbol;
  });
  return field;
}

/** Ticked participants are sent as a list. `except()` gives the ids to leave out. */
export function participantChecks(name, label, except = () => []) {
  const boxes = create("div.choices");
  const box = (each) =>
    h(
      "label.check",
      { key: each.id },
      h("input", { type: "checkbox", name, value: each.id }),
      participant(each.id),
    );
  follow(
    ["directory", "actingFor"],
    () => {
      patch(boxes, state.directory.participants.filter((each) => !except().includes(each.id)).map(box));
    },
    boxes,
  );
  return create("fieldset.wide", h("legend", label), boxes);
}

export const more = (title, ...fields) =>
  create("details.wide", create("summary", title, create("span.folded")), create("div.fields", fields));

/** The label and the value of each field in `section` that will be sent. A tick has no value. */
export function filledIn(section) {
  return [...section.querySelectorAll("[name]")]
    .filter(isFilled)
    .map((control) => [labelOf(control), control.type === "checkbox" ? "" : control.value.trim()]);
}

/** Nothing is sent unseen: a folded section lists what is set in it. */
export function showFolded(form) {
  for (const section of form.querySelectorAll("details")) {
    const settings = filledIn(section).map((pair) => pair.filter(Boolean).join(": "));
    patch(section.querySelector(".folded"), settings.join(" · "));
  }
}

/** Empties a form, but for its instrument and its buy or sell switch. */
export function clear(form) {
  const [symbol, side] = [form.elements.symbol, form.querySelector("[type=radio]:checked")];
  const chosen = symbol?.value;
  form.reset();
  if (symbol) symbol.value = chosen;
  if (side) side.checked = true;
  form.dispatchEvent(new Event("input"));
}

function isFilled(control) {
  const isTickable = ["checkbox", "radio"].includes(control.type);
  return control.name && !control.disabled && (isTickable ? control.checked : control.value.trim());
}

export const row = (...fields) => create("div.row.wide", fields);

/** Rows of fields that the user can add to. `fields` gets each row's prefix for its names. */
export function repeated(name, noun, count, fields) {
  const rows = create("div.fields.wide");
  const add = () => rows.append(row(fields(`${name}.${rows.children.length}`)));
  while (rows.children.length < count) add();
  return [rows, h("button.repeatable", { type: "button", onclick: add }, `Add a ${noun}`)];
}

/** What has been filled in. Empty fields are left out, so that the venue's defaults apply. */
export function valuesOf(form) {
  const values = {};
  for (const control of form.elements) {
    if (!isFilled(control)) continue;
    if (control.type === "file") values[control.name] = control.files[0];
    else if (control.matches(".figure")) put(values, control.name.split("."), figureIn(control));
    else if (control.type !== "checkbox") put(values, control.name.split("."), control.value.trim());
    else if (control.hasAttribute("value"))
      values[control.name] = [...(values[control.name] ?? []), control.value];
    else put(values, control.name.split("."), true);
  }
  const withoutEmptyRows = ([name, value]) => [name, Array.isArray(value) ? value.filter(Boolean) : value];
  return Object.fromEntries(Object.entries(values).map(withoutEmptyRows));
}

function put(target, names, value) {
  const [key, ...rest] = names;
  if (rest.length) {
    target[key] ??= /^\d+$/.test(rest[0]) ? [] : {};
    put(target[key], rest, value);
  } else target[key] = value;
}
