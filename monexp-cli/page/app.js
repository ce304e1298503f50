// The playground's state, which lives in the address, and its controls.

/** @import { Part, Problem } from "./dom.js" */
/** @import { Draws, Matches } from "./matches.js" */
/** @import { Answer, Automaton, Details, Query } from "./view.js" */
import { element, field, prose } from "./dom.js";
import { GALLERY, randomExpression, randomWord } from "./examples.js";
import { showDraws, showMatches } from "./matches.js";
import { Picture } from "./picture.js";
import { showMonads, showProblems, showResult, showStep, showTape, underline } from "./view.js";

/** Milliseconds of quiet typing before the server is asked. */
const PAUSE = 80;

const fields = {
  view: field("view", HTMLInputElement),
  expr: field("expr", HTMLTextAreaElement),
  word: field("word", HTMLInputElement),
  via: field("via", HTMLSelectElement),
  weights: field("weights", HTMLSelectElement),
  text: field("text", HTMLTextAreaElement),
  bound: field("bound", HTMLInputElement),
  length: field("length", HTMLInputElement),
};
/** @type {Query} */
const DEFAULTS = { view: "word", expr: "", word: "", via: "gradcomb", weights: "nat", text: "", bound: "", length: "8" };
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

/** @type {{ symbols: string[], walk: Details["walk"], automaton: Automaton | null } | null} */
let shown = null;
/** @type {number} Symbols read so far; `Infinity` follows the end of the word. */
let step = Infinity;
/** @type {number} */
let seed = 0;
/** @type {AbortController} Belongs to the newest question. Only its answer may be shown. */
let newest = new AbortController();

/** @returns {Query} */
function query() {
  return /** @type {Query} */ (Object.fromEntries(KEYS.map((key) => [key, fields[key].value])));
}

/** @returns {[keyof Query, string][]} The fields that the view shows. */
function visible() {
  return (VIEWS[fields.view.value]?.keys ?? []).map((key) => [key, fields[key].value]);
}

/** @returns {void} */
function remember() {
  const place = Number.isFinite(step) ? [["step", String(step)]] : [];
  history.replaceState(null, "", `#${new URLSearchParams([["view", fields.view.value], ...visible(), ...place])}`);
}

/**
 * @param {Partial<Query>} values
 * @param {number} [startAt]
 * @returns {void}
 */
function change(values, startAt = Infinity) {
  for (const key of KEYS) fields[key].value = values[key] ?? fields[key].value;
  if (!Object.hasOwn(VIEWS, fields.view.value)) fields.view.value = DEFAULTS.view;
  fields.via.value ||= DEFAULTS.via;
  fields.weights.value ||= DEFAULTS.weights;
  const view = (document.body.dataset.view = fields.view.value);
  for (const tab of tabs) tab.ariaPressed = String(tab.value === view);
  fields.weights.disabled = view === "word" && !fields.via.value.endsWith("comb");
  if (fields.weights.disabled) fields.weights.value = "bool";
  // An example's note stays while its word or text is changed.
  const isLike = (/** @type {Partial<Query>} */ example) => (example.view ?? "word") === view &&
    visible().every(([key, value]) => !["expr", "via", "weights"].includes(key) || example[key] === value);
  gallery.selectedIndex = 1 + GALLERY.findIndex(([, example]) => isLike(example));
  element("note").replaceChildren(...prose(GALLERY[gallery.selectedIndex - 1]?.[2] ?? ""));
  step = startAt;
  underline(fields.expr.value);
  newest.abort();
  newest = new AbortController();
  const { signal } = newest;
  setTimeout(() => signal.aborted || void ask(signal), PAUSE);
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
async function ask(signal) {
  const asked = query();
  remember();
  if (asked.view === "draw" && !fields.length.checkValidity()) {
    document.body.classList.add("stale");
    return showProblems(asked.expr, { message: `the length must be a whole number from 0 to ${fields.length.max}` }, []);
  }
  const numbers = asked.view === "draw" ? { length: Number(asked.length), seed } : {};
  const body = JSON.stringify({ ...Object.fromEntries(visible()), ...numbers });
  /** @type {Part<Details & Matches & Draws> & { warnings?: Problem[] }} */
  const answer = await fetch(`api/${VIEWS[asked.view]?.route}`, { method: "POST", headers: { "content-type": "application/json" }, body, signal })
    .then((response) => response.json())
    .catch(() => ({ error: { message: "the server does not answer", help: "start `monexp serve` again" } }));
  if (signal.aborted) return;

  showProblems(asked.expr, "error" in answer ? answer.error : null, answer.warnings ?? []);
  // The last good answer stays, dimmed, so that the page does not jump at each half-typed operator.
  document.body.classList.toggle("stale", "error" in answer);
  if (asked.view === "word") showWord(asked, answer);
  else if ("error" in answer) return;
  else if (asked.view === "search") showMatches(asked.text, answer);
  else showDraws(answer);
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
  if (!isShared) showMonads(asked, cells, ({ via, weights }) => change({ via, weights }, step));
  if ("error" in answer) return;
  const { walk } = answer;
  shown = { symbols: [...asked.word], walk, automaton: "error" in walk || "error" in walk.automaton ? null : walk.automaton };
  picture.show(shown.automaton?.svg ?? "");
  element("drawing").classList.toggle("blank", !shown.automaton);
  showTape(shown.symbols, go);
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

/** @returns {Promise<void>} */
async function copy() {
  const text = element("macro").textContent ?? "";
  element("copy").textContent = await navigator.clipboard.writeText(text).then(() => "Copied", () => "Not allowed");
  setTimeout(() => { element("copy").textContent = "Copy"; }, 1500);
}

/** @returns {void} */
function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

/** @returns {void} */
function readAddress() {
  const saved = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  change("expr" in saved ? { ...DEFAULTS, ...saved } : { ...DEFAULTS, ...GALLERY[0][1] }, /^\d+$/.test(saved.step) ? Number(saved.step) : Infinity);
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  "random-expr": () => change({ expr: randomExpression(fields.weights.value) }),
  "random-word": () => change({ word: randomWord(fields.expr.value) }),
  redraw: () => {
    seed += 1;
    change({});
  },
  back: () => go(Math.min(step, shown?.symbols.length ?? 0) - 1),
  forward: () => go(step + 1),
  "zoom-in": () => picture.zoom(1.25),
  "zoom-out": () => picture.zoom(0.8),
  fit: () => picture.fit(),
  "save-svg": () => download("svg"),
  "save-dot": () => download("dot"),
  copy,
  theme: switchTheme,
};

for (const [id, action] of Object.entries(BUTTONS)) element(id).addEventListener("click", action);
for (const key of KEYS) fields[key].addEventListener("input", () => change({}));
for (const tab of tabs) tab.addEventListener("click", () => change({ view: tab.value }));
gallery.append(...GALLERY.map(([title]) => new Option(title)));
gallery.addEventListener("change", () => change(gallery.selectedIndex ? { ...DEFAULTS, ...GALLERY[gallery.selectedIndex - 1][1] } : {}));
addEventListener("hashchange", readAddress);
readAddress();
