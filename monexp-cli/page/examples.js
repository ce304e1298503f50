// The gallery, and the random expressions and words.

/** @import { Query } from "./view.js" */

const E = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

/** @type {[title: string, query: Partial<Query>, note: string][]} */
export const GALLERY = [
  ["The paper: Figure 2, seven states", { expr: E, word: "aaa", via: "gradcomb", weights: "nat" },
    "Step through the word: `ExtDist` stays on the arrows, so seven states are enough for every word."],
  ["The paper: Figure 1, infinite", { expr: E, word: "aab", via: "lincomb", weights: "nat" },
    "In LinComb the counts end up inside the states, so each `a` leads to a new one, for ever."],
  ["The paper: E·c*, infinite again", { expr: `${E} c*`, word: "aac", via: "gradcomb", weights: "nat" },
    "With `c*` after the function even GradComb never ends, yet the plan needs only a few registers."],
  ["The paper: captures", { expr: "((a*)_x b $x)* c $x", word: "abaca", via: "set", weights: "bool" },
    "Step through the word, and watch the value remember what `x` has captured for `$x` to repeat."],
  ["Brzozowski's DFA", { expr: "(a + b)* abb", word: "ababb", via: "maybe", weights: "bool" },
    "Step through the word: exactly one state is lit at a time."],
  ["Antimirov's NFA", { expr: "(a + b)* abb", word: "ababb", via: "set", weights: "bool" },
    "The same expression in Set has smaller states, and several are lit at once."],
  ["Fibonacci numbers", { expr: "(a + aa)*", word: "aaaaaaaaa", via: "lincomb", weights: "nat" },
    "The weight counts the ways to cut the word into ones and twos: add an `a` for the next Fibonacci number."],
  ["A binary number's value", { expr: "_* '1' ([2]*>_)*", word: "101010", via: "lincomb", weights: "nat" },
    "Each way to match picks a `1` and doubles it for each digit after it, so the ways add up to the number."],
  ["Intersection and complement", { expr: `_* '0'..='9' _* & !(_* "123" _*)`, word: "a124", via: "maybe", weights: "bool" },
    "A word needs a digit and no `123`: change the `4` to `3`, and no state stays lit."],
  ["The cheapest spelling", { expr: "([1]*>a + [1.5]*>ab + [1]*>b)*", word: "abab", via: "lincomb", weights: "tropical" },
    "Tropical weights keep the cheapest way: `ab` twice costs 3, and four single letters would cost 4."],
  ["A mean of two counts", { expr: "Mean(_* a _*, _* b _*)", word: "abb", via: "gradcomb", weights: "real" },
    "The dashed box takes the mean of the number of `a`s and the number of `b`s."],
  ["A transducer", { expr: `(["0"]*>a + ["1"]*>b + ["x"]*>ab)*`, word: "abb", via: "lincomb", weights: "lang" },
    "The weight is a set of outputs, one for each way to cut the word."],
  ["Squares in a word", { expr: "_* (_{1,})_x $x _*", word: "aaaa", via: "lincomb", weights: "nat" },
    "The weight counts the parts that come twice in a row, and the final contexts say which they are."],
  ["Search with typos", { view: "search", expr: `"detective"~{swap = 1}`, weights: "tropical", bound: "2",
    text: "The detective, a detectvie and the defective detctiv met a deputy." },
  "Each match weighs its number of edits, which are underlined: lower the bound to 1, and one match goes."],
  ["Search with look-around", { view: "search", expr: `(?<='$') (Re("[0-9]+"))_dollars ('.' (Re("[0-9]{2}"))_cents)?`, weights: "bool",
    text: "2 teas at $3.50, and 12 cakes for $20." },
  "Only the numbers after a `$` are marked, and the `$` itself is no part of a match."],
  ["Sampling", { view: "draw", expr: `Re("[abc01]*") & Re(".*[01].*") & !(_* aa _*)`, weights: "nat", length: "8" },
    "Every word with a digit and no `aa` is equally likely, and the total says how many there are."],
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
