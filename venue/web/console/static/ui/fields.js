// Form fields. A name with dots, such as `bid.price` or `legs.0.symbol`, makes nested JSON.

import { capitalised, words } from "../core/format.js";
import { follow, state, update } from "../core/state.js";
import { create, h, patch } from "./dom.js";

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

// Text, not type=number: a price must reach the venue exactly as it was typed.
export const number = (name, label, options) => input(name, label, { class: "figure", ...options });
export const reason = (options) => input("reason", "Reason", { required: true, wide: true, ...options });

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

export function symbolSelect(name, label, settings) {
  return directorySelect(name, label, () => state.directory.symbols.map((each) => [each, each]), settings);
}

/**
 * Shows and changes the instrument that all pages share.
 * @param {Settings} [settings]
 */
export function currentSymbol(settings = { wide: true }) {
  const onchange = (event) => update({ symbol: event.target.value });
  const field = symbolSelect("symbol", "Instrument", { blank: null, onchange, ...settings });
  follow(["symbol", "directory"], () => (field.querySelector("select").value = state.symbol));
  return field;
}

/** Ticked participants are sent as a list. `except()` gives the ids to leave out. */
export function participantChecks(name, label, except = () => []) {
  const boxes = create("div.choices");
  const box = (each) =>
    h(
      "label.check",
      { key: each.id, title: each.name },
      h("input", { type: "checkbox", name, value: each.id }),
      participantLabel(each),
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
  create("details.wide", h("summary", title), create("div.fields", fields));
export const row = (...fields) => create("div.row.wide", fields);

/** Rows of fields that the user can add to. `fields` gets each row's prefix for its names. */
export function repeated(name, noun, count, fields) {
  const rows = create("div.fields.wide");
  const add = () => rows.append(row(fields(`${name}.${rows.children.length}`)));
  while (rows.children.length < count) add();
  return [rows, h("button", { type: "button", onclick: add }, `Add a ${noun}`)];
}

/** What has been filled in. Empty fields are left out, so that the venue's defaults apply. */
export function valuesOf(form) {
  const values = {};
  for (const control of form.elements) {
    if (!control.name || control.disabled) continue;
    const isTickable = ["checkbox", "radio"].includes(control.type);
    if (isTickable ? !control.checked : !control.value.trim()) continue;
    if (control.type === "file") values[control.name] = control.files[0];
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
