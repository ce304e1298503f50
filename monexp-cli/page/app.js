// The playground's state, which lives in the address, and its controls.

/** @import { Part, Problem } from "./dom.js" */
/** @import { Draws, Matches } from "./matches.js" */
/** @import { Answer, Automaton, Details, Query } from "./view.js" */
import { element, field, prose } from "./dom.js";
import { GALLERY, randomExpression, randomWord } from "./examples.js";
import { showDraws, showMatches } from "./matches.js";
import { Picture } from "./picture.js";
import { showMonads, showProblems, showResult, showStep, showTape, underline, wrongSymbol } from "./view.js";

/** Milliseconds of quiet typing before the server is asked. */
const PAUSE = 80;

const fields = {
  expr: field("expr", HTMLTextAreaElement),
  word: field("word", HTMLInputElement),
  via: field("via", HTMLSelectElement),
  weights: field("weights", HTMLSelectElement),
  text: field("text", HTMLTextAreaElement),
  bound: field("bound", HTMLInputElement),
  length: field("length", HTMLInputElement),
};
const FIELDS = /** @type {(keyof typeof fields)[]} */ (Object.keys(fields));
/** @type {Query} */
const DEFAULTS = { view: "word", expr: "", word: "", via: "gradcomb", weights: "nat", text: "", bound: "", length: "8", seed: "0" };
const KEYS = /** @type {(keyof Query)[]} */ (Object.keys(DEFAULTS));
/** @type {Record<string, { route: string, keys: (keyof Query)[] } | undefined>} What each view asks, and with which fields. */
const VIEWS = {
  word: { route: "evaluate", keys: ["expr", "word", "via", "weights"] },
  search: { route: "search", keys: ["expr", "text", "bound", "weights"] },
  draw: { route: "sample", keys: ["expr", "length", "weights"] },
};
const tabs = [...element("views").querySelectorAll("button")];
const gallery = field("gallery", HTMLSelectElement);
const picture = new Picture(element("picture"));

/** @type {Query} All that the user has typed or chosen, in any view. */
let state = DEFAULTS;
/** @type {{ symbols: string[], walk: Details["walk"], automaton: Automaton | null } | null} */
let shown = null;
/** @type {number} Symbols read so far; `Infinity` follows the end of the word. */
let step = Infinity;
/** @type {AbortController} Belongs to the newest question. Only its answer may be shown. */
let newest = new AbortController();

/** @returns {boolean} Whether the view has a monad that takes only `bool`. The chosen weights then wait for the next that takes any. */
function isBoolean() {
  return state.view === "word" && !state.via.endsWith("comb");
}

/** @returns {Query} What is asked. */
function query() {
  return isBoolean() ? { ...state, weights: "bool" } : state;
}

/** @returns {string} */
function address() {
  const typed = KEYS.filter((key) => ["view", "expr"].includes(key) || state[key] !== DEFAULTS[key]).map((key) => [key, state[key]]);
  const place = Number.isFinite(step) ? [["step", String(step)]] : [];
  return `#${new URLSearchParams([...typed, ...place])}`;
}

/** @returns {void} */
function remember() {
  history.replaceState(null, "", address());
}

/**
 * A change that replaces the user's work, which Back then restores.
 * @param {Partial<Query>} values
 * @returns {void}
 */
function replaceWork(values) {
  remember();
  change(values);
  history.pushState(null, "", address());
}

/**
 * @param {Partial<Query>} values
 * @param {number} [startAt]
 * @returns {void}
 */
function change(values, startAt = Infinity) {
  state = { ...state, ...values };
  step = startAt;
  showState();
  document.body.classList.add("waiting");
  offerResults(false);
  newest.abort();
  newest = new AbortController();
  const { signal } = newest;
  setTimeout(() => signal.aborted || void ask(signal), PAUSE);
}

/** @returns {void} */
function showState() {
  const asked = query();
  // To set a field that the user is typing in would move the caret.
  for (const key of FIELDS) if (fields[key].value !== asked[key]) fields[key].value = asked[key];
  fields.weights.disabled = isBoolean();
  document.body.dataset.view = state.view;
  for (const tab of tabs) tab.ariaPressed = String(tab.value === state.view);
  // An example's note stays while its word or text is changed.
  const defining = (VIEWS[state.view]?.keys ?? []).filter((key) => ["expr", "via", "weights"].includes(key));
  const isLike = (/** @type {Partial<Query>} */ example) => (example.view ?? "word") === state.view && defining.every((key) => example[key] === asked[key]);
  gallery.selectedIndex = 1 + GALLERY.findIndex(([, example]) => isLike(example));
  element("note").replaceChildren(...prose(GALLERY[gallery.selectedIndex - 1]?.[2] ?? ""));
  underline(state.expr);
}

/**
 * The buttons that copy or download are on only while the results are those of the present question.
 * @param {boolean} areCurrent
 * @returns {void}
 */
function offerResults(areCurrent) {
  for (const id of ["copy", "search-copy"]) field(id, HTMLButtonElement).disabled = !areCurrent;
  for (const id of ["save-svg", "save-dot"]) field(id, HTMLButtonElement).disabled = !areCurrent || !shown?.automaton;
}

/**
 * @param {Query} asked
 * @param {AbortSignal} signal
 * @returns {Promise<Part<Details & Matches & Draws> & { warnings?: Problem[] }>}
 */
async function answerTo(asked, signal) {
  if (asked.view === "draw" && !fields.length.checkValidity()) {
    return { error: { message: `the length must be a whole number from 0 to ${fields.length.max}` } };
  }
  const { route, keys } = VIEWS[asked.view] ?? { route: "", keys: [] };
  const numbers = asked.view === "draw" ? { length: Number(asked.length), seed: Number(asked.seed) } : {};
  const body = JSON.stringify({ ...Object.fromEntries(keys.map((key) => [key, asked[key]])), ...numbers });
  return fetch(`api/${route}`, { method: "POST", headers: { "content-type": "application/json" }, body, signal })
    .then((response) => response.json())
    .catch(() => ({ error: { message: "the server does not answer", help: "start `monexp serve` again" } }));
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
async function ask(signal) {
  const asked = query();
  remember();
  const answer = await answerTo(asked, signal);
  if (signal.aborted) return;

  showProblems(asked.expr, "error" in answer ? answer.error : null, answer.warnings ?? []);
  // The last good answer stays, dimmed, so that the page does not jump at each half-typed operator.
  document.body.classList.toggle("stale", "error" in answer);
  document.body.classList.remove("waiting");
  if (asked.view === "word") showWord(asked, answer);
  else if ("error" in answer) return;
  else if (asked.view === "search") showMatches(asked, answer);
  else showDraws(answer);
  offerResults(!("error" in answer));
}

/**
 * @param {Query} asked
 * @param {Answer} answer
 * @returns {void}
 */
function showWord(asked, answer) {
  showResult(asked, answer);
  // A mistake that all eight share is said once, under the expression.
  const cells = answer.monads ?? [];
  const isShared = cells.every((cell) => "error" in answer && "error" in cell && cell.error.message === answer.error.message);
  element("monads").classList.toggle("chosen", isShared);
  if (!isShared) showMonads(asked, cells, ({ via, weights }) => change(via.endsWith("comb") ? { via, weights } : { via }, step));
  if ("error" in answer) return;
  const { walk } = answer;
  shown = { symbols: [...asked.word], walk, automaton: "error" in walk || "error" in walk.automaton ? null : walk.automaton };
  picture.show(shown.automaton?.svg ?? "");
  element("drawing").classList.toggle("blank", !shown.automaton);
  showTape(shown.symbols, wrongSymbol(asked.word, answer), go);
  go(step);
}

/**
 * @param {number} target
 * @returns {void}
 */
function go(target) {
  if (!shown) return;
  const at = Math.max(0, Math.min(target, shown.symbols.length));
  step = at === shown.symbols.length ? Infinity : at;
  picture.light(showStep(shown.symbols, shown.walk, at));
  remember();
}

/**
 * @param {"svg" | "dot"} format
 * @returns {void}
 */
function download(format) {
  const href = URL.createObjectURL(new Blob([shown?.automaton?.[format] ?? ""], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: `automaton.${format}` }).click();
  URL.revokeObjectURL(href);
}

/**
 * @param {string} source
 * @param {string} button
 * @returns {Promise<void>}
 */
async function copy(source, button) {
  const text = element(source).textContent ?? "";
  element(button).textContent = await navigator.clipboard.writeText(text).then(() => "Copied", () => "Not allowed");
  setTimeout(() => { element(button).textContent = "Copy"; }, 1500);
}

/** @returns {void} */
function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/**
 * Whether a value from an address is one that the page can have.
 * @param {string} key
 * @param {string} value
 * @returns {boolean}
 */
function isValid(key, value) {
  if (key === "via" || key === "weights") return [...fields[key].options].some((option) => option.value === value);
  if (key === "seed") return /^\d{1,15}$/.test(value);
  return Object.hasOwn(DEFAULTS, key) && (key !== "view" || Object.hasOwn(VIEWS, value));
}

/** @returns {void} */
function readAddress() {
  const saved = new URLSearchParams(location.hash.slice(1));
  const values = saved.has("expr") ? Object.fromEntries([...saved].filter((pair) => isValid(...pair))) : GALLERY[0][1];
  change({ ...DEFAULTS, ...values }, /^\d+$/.test(saved.get("step") ?? "") ? Number(saved.get("step")) : Infinity);
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  "random-expr": () => replaceWork({ expr: randomExpression(query().weights) }),
  "random-word": () => replaceWork({ word: randomWord(state.expr) }),
  redraw: () => change({ seed: String(Number(state.seed) + 1) }),
  back: () => go(Math.min(step, shown?.symbols.length ?? 0) - 1),
  forward: () => go(step + 1),
  "zoom-in": () => picture.zoom(1.25),
  "zoom-out": () => picture.zoom(0.8),
  fit: () => picture.fit(),
  "save-svg": () => download("svg"),
  "save-dot": () => download("dot"),
  copy: () => copy("macro", "copy"),
  "search-copy": () => copy("search-macro", "search-copy"),
  theme: switchTheme,
};

for (const [id, action] of Object.entries(BUTTONS)) element(id).addEventListener("click", action);
for (const key of FIELDS) fields[key].addEventListener("input", () => change({ [key]: fields[key].value }));
for (const tab of tabs) tab.addEventListener("click", () => change({ view: tab.value }));
gallery.append(...GALLERY.map(([title]) => new Option(title)));
gallery.addEventListener("change", () => (gallery.selectedIndex ? replaceWork({ ...DEFAULTS, ...GALLERY[gallery.selectedIndex - 1][1] }) : showState()));
addEventListener("hashchange", readAddress);
readAddress();
