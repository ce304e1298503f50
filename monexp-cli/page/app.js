// The playground's state, which lives in the address, and its controls.

/** @import { Answer, Automaton, Details, Query } from "./view.js" */
import { GALLERY, randomExpression, randomWord } from "./examples.js";
import { Picture } from "./picture.js";
import { element, field, showMonads, showResult, showStep, showTape, underline } from "./view.js";

/** Milliseconds of quiet typing before the server is asked. */
const PAUSE = 80;

const fields = {
  expr: field("expr", HTMLTextAreaElement),
  word: field("word", HTMLInputElement),
  via: field("via", HTMLSelectElement),
  weights: field("weights", HTMLSelectElement),
};
const KEYS = /** @type {const} */ (["expr", "word", "via", "weights"]);
const gallery = field("gallery", HTMLSelectElement);
const picture = new Picture(element("picture"));

/** @type {{ symbols: string[], walk: Details["walk"], automaton: Automaton | null } | null} */
let shown = null;
/** @type {number} Symbols read so far; `Infinity` follows the end of the word. */
let step = Infinity;
/** @type {AbortController} Belongs to the newest question. Only its answer may be shown. */
let newest = new AbortController();

/** @returns {Query} */
function query() {
  return { expr: fields.expr.value, word: fields.word.value, via: fields.via.value, weights: fields.weights.value };
}

/** @returns {void} */
function remember() {
  const place = Number.isFinite(step) ? [["step", String(step)]] : [];
  history.replaceState(null, "", `#${new URLSearchParams([...Object.entries(query()), ...place])}`);
}

/**
 * @param {Partial<Query>} values
 * @param {number} [startAt]
 * @returns {void}
 */
function change(values, startAt = Infinity) {
  for (const key of KEYS) fields[key].value = values[key] ?? fields[key].value;
  fields.via.value ||= "gradcomb";
  fields.weights.value ||= "nat";
  fields.weights.disabled = !fields.via.value.endsWith("comb");
  if (fields.weights.disabled) fields.weights.value = "bool";
  gallery.selectedIndex = 1 + GALLERY.findIndex(([, example]) => KEYS.every((key) => example[key] === fields[key].value));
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
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(asked), signal };
  /** @type {Answer} */
  const answer = await fetch("api/evaluate", request)
    .then((response) => response.json())
    .catch(() => ({ error: { message: "the server does not answer", help: "start `monexp serve` again" } }));
  if (signal.aborted) return;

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
  for (const id of ["save-svg", "save-dot"]) field(id, HTMLButtonElement).disabled = !shown.automaton;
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
  change("expr" in saved ? { word: "", via: "", weights: "", ...saved } : GALLERY[0][1], /^\d+$/.test(saved.step) ? Number(saved.step) : Infinity);
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  "random-expr": () => change({ expr: randomExpression(fields.weights.value) }),
  "random-word": () => change({ word: randomWord(fields.expr.value) }),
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
gallery.append(...GALLERY.map(([title]) => new Option(title)));
gallery.addEventListener("change", () => change(GALLERY[gallery.selectedIndex - 1]?.[1] ?? {}));
addEventListener("hashchange", readAddress);
readAddress();
