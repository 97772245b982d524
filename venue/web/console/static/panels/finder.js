// Narrows a long list of orders or trades to one instrument, or finds one by its number.

import { request } from "../core/api.js";
import { input, symbolSelect } from "../ui/fields.js";

/**
 * `one(id)` and `many(symbol)` give the two kinds of target.
 * `load` asks for either, and passes a single answer through `asList`, so that both are shown alike.
 */
export function finder({ one, many, asList }) {
  const symbol = symbolSelect("only", "Instrument", { blank: "All" });
  let wanted = "";
  const onchange = ({ target }) => (wanted = target.checkValidity() ? target.value.trim() : "");
  const number = input("find", "Number", { type: "search", size: 9, pattern: "\\s*\\d{1,18}\\s*", onchange });
  number.control.oninput = () => (wanted = number.control.value ? wanted : "");
  return {
    tools: [number, symbol],
    target: () => (wanted ? one(wanted) : many(symbol.control.value)),
    load: (target) => (wanted ? request(target).then(asList) : request(target)),
  };
}
