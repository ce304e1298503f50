// Writes the answer for a whole word into the page, and any answer's error and warnings.

/** @import { Part, Problem } from "./dom.js" */
/** @import { Match } from "./matches.js" */
import { definitions, element, make, prose, sentence } from "./dom.js";
import { describeCaptures } from "./matches.js";

/**
 * @typedef {Record<"view" | "expr" | "word" | "via" | "weights" | "text" | "bound" | "length" | "seed", string>} Query
 * @typedef {{ value: string, weight: string }} Step
 * @typedef {{ states: number, complete: boolean, svg: string, dot: string, live: (number | null)[][] }} Automaton
 * @typedef {{ count: number, first: { context: string, weight: string }[] }} Contexts
 * @typedef {{ via: string, weights: string } & Part<Step>} Cell
 * @typedef {object} Details
 * @property {Part<{ weight: string }>} result
 * @property {string} macro
 * @property {Record<string, string>} plan
 * @property {{ offset: number, message: string } | null} mismatch
 * @property {Part<Contexts> | null} contexts
 * @property {Part<Match> | null} captures
 * @property {Part<{ steps: Step[], automaton: Part<Automaton> }>} walk
 * @typedef {Part<Details> & { monads?: Cell[] }} Answer
 */

/** @type {Record<string, string>} */
const MONADS = { maybe: "Maybe", set: "Set", lincomb: "LinComb", gradcomb: "GradComb" };

/** @type {Record<string, string>} Why the plan's size is not the picture's. */
const SIZES = {
  table: "The table's states are not the picture's: it reads bytes, merges equal states, and counts the dead one.",
  registers: "Registers are not the picture's states: a constant one needs none, equal ones share one, and a function's arguments have their own.",
};

/**
 * Repeats the expression behind its field, with the guilty part marked.
 * @param {string} expr
 * @param {[number, number] | null} [span]
 * @returns {void}
 */
export function underline(expr, span) {
  const parts = span ? [expr.slice(0, span[0]), make("mark", "", expr.slice(...span)), expr.slice(span[1])] : [expr];
  element("underlay").replaceChildren(...parts, "\u200b");
}

/**
 * @param {string} expr
 * @param {Problem | null} error
 * @param {Problem[]} warnings
 * @returns {void}
 */
export function showProblems(expr, error, warnings) {
  element("problem").replaceChildren(...(error ? sentence(error) : []));
  element("warnings").replaceChildren(...warnings.map((warning) => make("p", "warning", ...sentence(warning))));
  element("expr").ariaInvalid = String(Boolean(error?.span));
  underline(expr, (error ?? warnings[0])?.span);
}

/**
 * @param {Query} query
 * @param {Answer} answer
 * @returns {void}
 */
export function showResult(query, answer) {
  const result = "error" in answer ? answer : answer.result;
  const weight = "error" in result ? "–" : result.weight;
  element("weight").textContent = weight;
  element("weight").classList.toggle("long", weight.length > 16);
  if ("error" in answer) return;
  if ("error" in result) element("problem").replaceChildren(...sentence(result.error));

  const wrong = wrongSymbol(query.word, answer);
  element("mismatch").textContent = answer.mismatch?.message.replace(/^at byte \d+/, `The word goes wrong after ${wrong} symbol${wrong === 1 ? "" : "s"}`) ?? "";
  element("macro").textContent = answer.macro;
  element("plan").replaceChildren(...definitions(Object.entries(answer.plan).map(([name, value]) => [name, ...prose(value)])));
  element("sizes").textContent = SIZES[answer.plan.plan] ?? "";
  element("captures").replaceChildren(...(answer.captures ? describeCaptures(query.word, answer.captures) : []));
  element("contexts").replaceChildren(...(answer.contexts ? describeContexts(answer.contexts) : []));
}

/**
 * @param {string} word
 * @param {Details} answer
 * @returns {number | null} The index of the symbol at which the word goes wrong.
 */
export function wrongSymbol(word, { mismatch }) {
  return mismatch && [...word.slice(0, mismatch.offset)].length;
}

/**
 * @param {Part<Contexts>} contexts
 * @returns {HTMLElement[]}
 */
function describeContexts(contexts) {
  if ("error" in contexts) return [make("p", "error", ...sentence(contexts.error))];
  const { count, first } = contexts;
  const title = `Final contexts of the whole word: ${count}${count > first.length ? `, the first ${first.length} shown` : ""}`;
  return [make("p", "quiet", title), make("dl", "", ...definitions(first.map((row) => [row.context, `weighs ${row.weight}`])))];
}

/**
 * @param {Query} query
 * @param {Cell[]} cells
 * @param {(cell: Cell) => void} choose
 * @returns {void}
 */
export function showMonads(query, cells, choose) {
  const monads = element("monads");
  const focused = [...monads.querySelectorAll("button")].findIndex((button) => button === document.activeElement);
  monads.replaceChildren(...cells.map((cell) => {
    const title = make("button", "", MONADS[cell.via] + (cell.via.endsWith("comb") ? `(${cell.weights})` : ""));
    title.title = "Step through this monad";
    title.addEventListener("click", () => choose(cell));
    const isPicked = cell.via === query.via && cell.weights === query.weights;
    const heading = make("div", "caption", title, make("strong", "", "error" in cell ? "" : cell.weight));
    const body = "error" in cell ? make("p", "quiet", ...prose(`Does not apply: ${cell.error.message}`)) : make("pre", "", cell.value);
    return make("div", isPicked ? "monad picked" : "monad", heading, body);
  }));
  monads.querySelectorAll("button")[focused]?.focus();
}

/**
 * @param {string[]} symbols
 * @param {number | null} wrong The index of the symbol at which the word goes wrong.
 * @param {(step: number) => void} go
 * @returns {void}
 */
export function showTape(symbols, wrong, go) {
  element("tape").replaceChildren(...["start", ...symbols].map((symbol, step) => {
    const button = make("button", step - 1 === wrong ? "wrong" : "", symbol === " " ? "␣" : symbol);
    // The two arrow buttons serve the keyboard, so a long word is not a long row of tab stops.
    button.tabIndex = -1;
    button.addEventListener("click", () => go(step));
    return button;
  }));
}

/**
 * @param {string[]} symbols
 * @param {Details["walk"]} walk
 * @param {number} step
 * @returns {(number | null)[]} The live states.
 */
export function showStep(symbols, walk, step) {
  [...element("tape").children].forEach((button, index) => {
    button.classList.toggle("read", index <= step);
    button.ariaCurrent = index === step ? "step" : null;
    if (index === step && button instanceof HTMLElement) element("tape").scrollTop = button.offsetTop - button.offsetHeight;
  });
  const read = step === 0 ? "Before any symbol" : `After ${JSON.stringify(symbols.slice(0, step).join(""))}`;
  element("step-title").textContent = "error" in walk ? "" : `${read}, the weight is ${walk.steps[step].weight} and the value is`;
  element("step-value").textContent = "error" in walk ? "" : walk.steps[step].value;

  const automaton = "error" in walk ? walk : walk.automaton;
  if ("error" in automaton) {
    element("automaton-note").replaceChildren(...sentence(automaton.error));
    return [];
  }
  const live = automaton.live.at(step) ?? [null];
  const size = automaton.complete
    ? `${automaton.states} state${automaton.states === 1 ? "" : "s"}, complete.`
    : `Cut at ${automaton.states} states: the orange ones lead further, perhaps for ever.`;
  const lit = describeLive(live);
  element("automaton-note").textContent = `${size} ${lit}`;
  return live;
}

/**
 * @param {(number | null)[]} live Each is `null` if it lies past the cut.
 * @returns {string}
 */
function describeLive(live) {
  if (live.length === 0) return "No state is live.";
  if (live.every((state) => state === null)) return live.length === 1 ? "The live state lies past the cut." : "All the live states lie past the cut.";
  return live.includes(null) ? "Live states are lit, but some lie past the cut." : "Live states are lit.";
}
