// Tables. A column is a title and a function from a row to a cell's content.

import { h } from "./dom.js";
import { empty } from "./parts.js";

export const column = (title, cell, kind) => ({ title, cell, kind });
export const figure = (title, cell) => column(title, cell, "figure");
export const prose = (title, cell) => column(title, cell, "prose");
export const actions = (cell) => column("", cell, "actions");

/**
 * `key` names a row for as long as it lives. `none` is shown in place of no rows.
 * With `choose`, rows are chosen by mouse or keyboard, and `chosen` is the key of the marked one.
 * @param {any[]} columns
 * @param {any[]} rows
 * @param {{ key: (row: any) => any, none?: string, choose?: (row: any) => void, chosen?: any,
 *   kind?: (row: any) => string | false }} options
 */
export function table(columns, rows, { key, none, choose, chosen, kind }) {
  if (!rows.length) return empty(none);
  const shown = columns.filter(Boolean);
  const entry = rows.find((row) => key(row) === chosen) ?? rows[0];
  const line = (row) =>
    h(
      "tr",
      {
        key: key(row),
        class: kind?.(row),
        "aria-current": key(row) === chosen && "true",
        tabindex: choose && (row === entry ? 0 : -1),
        onclick: choose && (() => choose(row)),
      },
      shown.map((each) => h("td", { class: each.kind }, [each.cell(row)])),
    );
  const titles = shown.map((each) => h("th", { class: each.kind, scope: "col" }, each.title));
  return h("table", h("thead", h("tr", titles)), h("tbody", rows.map(line)));
}
