// The gallery, and the random expressions and words.

/** @import { Query } from "./view.js" */

const E = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

/** @type {[title: string, query: Query][]} */
export const GALLERY = [
  ["The paper: Figure 2, seven states", { expr: E, word: "aaa", via: "gradcomb", weights: "nat" }],
  ["The paper: Figure 1, infinite", { expr: E, word: "aab", via: "lincomb", weights: "nat" }],
  ["The paper: E·c*, infinite again", { expr: `${E} c*`, word: "aac", via: "gradcomb", weights: "nat" }],
  ["The paper: captures", { expr: "((a*)_x b $x)* c $x", word: "abaca", via: "set", weights: "bool" }],
  ["Brzozowski's DFA", { expr: "(a + b)* abb", word: "ababb", via: "maybe", weights: "bool" }],
  ["Antimirov's NFA", { expr: "(a + b)* abb", word: "ababb", via: "set", weights: "bool" }],
  ["Fibonacci numbers", { expr: "(a + aa)*", word: "aaaaaaaaa", via: "lincomb", weights: "nat" }],
  ["A binary number's value", { expr: "_* '1' ([2]*>_)*", word: "101010", via: "lincomb", weights: "nat" }],
  ["Intersection and complement", { expr: `_* '0'..='9' _* & !(_* "123" _*)`, word: "a124", via: "maybe", weights: "bool" }],
  ["The cheapest spelling", { expr: "([1]*>a + [1.5]*>ab + [1]*>b)*", word: "abab", via: "lincomb", weights: "tropical" }],
  ["A mean of two counts", { expr: "Mean(_* a _*, _* b _*)", word: "abb", via: "gradcomb", weights: "real" }],
  ["A transducer", { expr: `(["0"]*>a + ["1"]*>b + ["x"]*>ab)*`, word: "abb", via: "lincomb", weights: "lang" }],
  ["Squares in a word", { expr: "_* (_{1,})_x $x _*", word: "aaaa", via: "lincomb", weights: "nat" }],
];

/**
 * @template T
 * @param {T[]} items
 * @returns {T}
 */
function pick(items) {
  return items[Math.floor(Math.random() * items.length)];
}

/**
 * An expression that cannot match the empty word, so that its star is proper over any weights.
 * @param {number} depth
 * @returns {string}
 */
function nonEmpty(depth) {
  if (depth === 0) return pick(["a", "b", "a", "b", "c", "ab"]);
  const part = () => nonEmpty(depth - 1);
  return pick([() => `(${part()} + ${part()})`, () => `${part()} ${starred(depth - 1)}`, part])();
}

/**
 * @param {number} depth
 * @returns {string}
 */
function starred(depth) {
  const body = nonEmpty(depth);
  return /^(\w|\([^()]*\))$/.test(body) ? `${body}*` : `(${body})*`;
}

/**
 * @param {string} weights
 * @returns {string}
 */
export function randomExpression(weights) {
  const part = () => `${starred(1)} ${pick([starred, nonEmpty])(pick([0, 1]))}`;
  const plain = [() => `${part()} + ${part()}`, () => `${starred(2)} ${nonEmpty(1)}`, () => `${part()} & !(${part()})`];
  const numeric = [() => `Max(${part()}, ${part()})`, () => `ExtDist(${part()}, ${part()}, ${part()})`];
  return pick(weights === "lang" ? plain : [...plain, ...numeric])();
}

/**
 * A word of the symbols that `expr` seems to name.
 * @param {string} expr
 * @returns {string}
 */
export function randomWord(expr) {
  const symbols = expr.replace(/\[[^\]]*\]|[A-Z]\w*\(|\)_\w+|[$#]\w+|let \w+|\{[\d,]*\}/g, "").match(/[\p{L}\d]/gu) ?? ["a", "b"];
  return Array.from({ length: pick([2, 3, 4, 5, 6]) }, () => pick(symbols)).join("");
}
