// Form fields. A name with dots, such as `bid.price` or `legs.0.symbol`, makes nested JSON.

import { capitalised, words } from "../core/format.js";
import { follow, state, update } from "../core/state.js";
import { h, patch } from "./dom.js";

const labelled = (label, control, wide) =>
  h("label.field", { class: wide && "wide" }, h("span", label), control);

export function input(name, label, { wide, ...attributes } = {}) {
  return labelled(label, h("input", { name, autocomplete: "off", spellcheck: "false", ...attributes }), wide);
}

// Text, not type=number: a price must reach the venue exactly as it was typed.
export const number = (name, label, options) => input(name, label, { class: "figure", ...options });
export const reason = (options) => input("reason", "Reason", { required: true, wide: true, ...options });

export function check(name, label, checked = false) {
  return h("label.check", h("input", { type: "checkbox", name, checked }), label);
}

/** A choice is a value, or a value and its label. */
export function select(name, label, choices, { wide, value, ...attributes } = {}) {
  return labelled(label, h("select", { name, ...attributes }, options(choices, value)), wide);
}

function options(choices, chosen) {
  return choices.map((choice) => {
    const [value, label] = Array.isArray(choice) ? choice : [choice, capitalised(words(choice))];
    return h("option", { value, selected: value === chosen, "data-key": value }, label);
  });
}

/** A select that keeps up with the directory, and keeps its choice meanwhile. */
function directorySelect(name, label, choices, { blank = "", ...settings } = {}) {
  const all = () => [...(blank === null ? [] : [["", blank]]), ...choices()];
  const field = select(name, label, all(), settings);
  const control = field.querySelector("select");
  follow(["directory"], () => patch(control, options(all(), control.value)), field);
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

/** Shows and changes the instrument that all pages share. */
export function currentSymbol(settings = { wide: true }) {
  const onchange = (event) => update({ symbol: event.target.value });
  const field = symbolSelect("symbol", "Instrument", { blank: null, onchange, ...settings });
  follow(["symbol", "directory"], () => (field.querySelector("select").value = state.symbol));
  return field;
}

/** Ticked participants are sent as a list. `except()` gives the ids to leave out. */
export function participantChecks(name, label, except = () => []) {
  const boxes = h("div.choices");
  const box = (each) =>
    h(
      "label.check",
      { "data-key": each.id, title: each.name },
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
  return h("fieldset.wide", h("legend", label), boxes);
}

export const more = (title, ...fields) => h("details.wide", h("summary", title), h("div.fields", fields));
export const row = (...fields) => h("div.row.wide", fields);

/** Rows of fields that the user can add to. `fields` gets each row's prefix for its names. */
export function repeated(name, noun, count, fields) {
  const rows = h("div.fields.wide");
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
    else if (control.hasAttribute("value")) (values[control.name] ??= []).push(control.value);
    else put(values, control.name.split("."), true);
  }
  const withoutEmptyRows = ([name, value]) => [name, Array.isArray(value) ? value.filter(Boolean) : value];
  return Object.fromEntries(Object.entries(values).map(withoutEmptyRows));
}

function put(target, [key, ...rest], value) {
  if (rest.length) put((target[key] ??= /^\d+$/.test(rest[0]) ? [] : {}), rest, value);
  else target[key] = value;
}
