// Reads a form's number fields, and refuses to guess what one means.

import { Refusal } from "../core/api.js";
import { readings } from "../core/numbers.js";
import { state } from "../core/state.js";

/** What is in `control` can be read in two ways. */
export class Ambiguity extends Refusal {
  constructor(control, choices) {
    super(`${labelOf(control)}: which do you mean by ${control.value.trim()}?`);
    this.control = control;
    this.choices = choices;
  }
}

export function labelOf(control) {
  const label = control.closest("label");
  return (label.querySelector("span") ?? label).textContent;
}

/** Puts in a number that needs no question, because the venue wrote it or the user has just chosen it. */
export function setFigure(control, value) {
  control.value = value;
  control.dataset.settled = value;
}

/** Prices of gas have three decimals, so nobody takes 32.500 for thousands. */
function expectsThreeDecimals({ dataset, form }) {
  const symbol = dataset.priceOf || form.elements.symbol?.value;
  return "priceOf" in dataset && state.directory.finely_priced?.includes(symbol);
}

/** The number as the API spells it. A field that also takes words or a unit keeps them. */
export function figureIn(control) {
  const text = control.value.trim();
  if (text === control.defaultValue || text === control.dataset.settled) return text;
  const words = "words" in control.dataset ? text.match(/\D*$/)[0] : "";
  if (words === text) return text;
  const found = readings(text.slice(0, text.length - words.length)).map((number) => number + words);
  if (!found.length) {
    control.focus();
    throw new Refusal(`${labelOf(control)}: ${text} is not a number such as 1500, 60.25 or 60,25.`);
  }
  if (found.length > 1 && !expectsThreeDecimals(control)) throw new Ambiguity(control, found);
  return found.at(-1);
}

/** For a figure that is shown while the user types: null unless the number is clear. */
export function clearFigureIn(control) {
  if (control.disabled || !readings(control.value).length) return null;
  try {
    return figureIn(control);
  } catch (error) {
    if (error instanceof Ambiguity) return null;
    throw error;
  }
}
