// Numbers as people type them, and arithmetic that loses no digit.

const plain = (sign, whole, decimals = "") => {
  const kept = decimals.replace(/0+$/, "");
  return `${sign}${BigInt(whole)}${kept && `.${kept}`}`;
};

/**
 * What `text` can mean, each spelt as the API wants it: nothing, one number, or two with the larger first.
 * `60,5` and `1.000,5` have one reading. `1.000` has two, because it is a thousand in Spain.
 */
export function readings(text) {
  const [, minus, digits] = text.trim().match(/^(?:\+|([-−]))?(.*)$/s);
  const sign = minus ? "-" : "";
  const found = [];
  const grouped = digits.match(/^([1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/);
  if (grouped) found.push(plain(sign, grouped[1].replace(/\D/g, ""), grouped[3]));
  const simple = digits.match(/^(?=.*\d)(\d*)(?:[.,](\d*))?$/);
  if (simple) found.push(plain(sign, simple[1], simple[2]));
  return found;
}

/** The exact product, without its sign and with at least `minDecimals` decimals. */
export function productOf(factors, minDecimals = 0) {
  const parts = factors.map((factor) => String(factor).replace("-", "").split("."));
  const places = parts.reduce((sum, [, decimals = ""]) => sum + decimals.length, 0);
  const product = parts.reduce((total, each) => total * BigInt(each.join("")), 1n);
  const digits = String(product).padStart(places + 1, "0");
  const point = digits.length - places;
  const decimals = digits.slice(point).replace(/0+$/, "").padEnd(minDecimals, "0");
  return `${digits.slice(0, point)}${decimals && `.${decimals}`}`;
}
