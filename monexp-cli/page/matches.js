// Writes matches, captures and drawn words into the page. Spans count UTF-16 units.

/** @import { Part } from "./dom.js" */
import { definitions, element, make, prose, sentence } from "./dom.js";

/**
 * @typedef {[start: number, end: number]} Span
 * @typedef {{ kind: string, span: Span, cost: string, expected: string }} Edit
 * @typedef {{ span: Span, weight: string, groups: { name: string, spans: Span[] }[], edits: Edit[] }} Match
 * @typedef {{ count: number, matches: Match[], macro: string }} Matches
 * @typedef {{ words: { word: string, weight: string }[], total: Part<{ weight: string }> }} Draws
 */

/**
 * The part `whole` of `text`, with each of `parts`, which are in order, replaced by its mark.
 * @template {{ span: Span }} T
 * @param {string} text
 * @param {Span} whole
 * @param {T[]} parts
 * @param {(part: T) => Node} mark
 * @returns {(string | Node)[]}
 */
function marked(text, [start, end], parts, mark) {
  const pieces = parts.flatMap((part, index) => [text.slice(parts[index - 1]?.span[1] ?? start, part.span[0]), mark(part)]);
  return [...pieces, text.slice(parts.at(-1)?.span[1] ?? start, end)];
}

/**
 * @param {string} text
 * @param {Match} match
 * @returns {HTMLElement}
 */
function withEdits(text, { span, edits }) {
  return make("mark", "match", ...marked(text, span, edits, (edit) => make("u", "edit", text.slice(...edit.span))));
}

/**
 * @param {string} text
 * @param {Edit} edit
 * @returns {string}
 */
function describeEdit(text, { kind, span, cost, expected }) {
  const [found, wanted] = [text.slice(...span), expected].map((part) => JSON.stringify(part));
  const what = { insert: `an extra ${found}`, delete: `no ${wanted}` }[kind] ?? `${found} for ${wanted}`;
  return `${what} costs ${cost}`;
}

/**
 * @param {{ text: string, bound: string }} query
 * @param {Matches} answer
 * @returns {void}
 */
export function showMatches({ text, bound }, { count, matches, macro }) {
  element("search-macro").textContent = macro;
  element("search-method").replaceChildren(...prose(`Its \`${bound.trim() ? "find_within(text, bound)" : "find_iter(text)"}\` gives these matches.`));
  const cut = count > matches.length ? `, the first ${matches.length} shown` : "";
  element("match-count").textContent = `${count} match${count === 1 ? "" : "es"}${cut}`;
  const labelled = (/** @type {Match} */ match) => make("span", "", withEdits(text, match), make("sup", "", match.weight === "true" ? "" : match.weight));
  element("marked").replaceChildren(...marked(text, [0, text.length], matches, labelled));

  const quoted = (/** @type {Span} */ span) => JSON.stringify(text.slice(...span));
  /** @type {[title: string, cell: (match: Match) => (string | Node)[]][]} */
  const all = [
    ["Match", (match) => [withEdits(text, match)]],
    ["Weight", (match) => [match.weight]],
    ["Groups", (match) => match.groups.map(({ name, spans }) => make("div", "", `${name}: ${spans.map(quoted).join(", ") || "unset"}`))],
    ["Edits", (match) => match.edits.map((edit) => make("div", "", describeEdit(text, edit)))],
  ];
  const columns = all.filter(([, cell]) => matches.some((match) => cell(match).length > 0));
  const rows = matches.map((match) => make("tr", "", ...columns.map(([, cell]) => make("td", "", ...cell(match)))));
  element("matches").replaceChildren(make("tr", "", ...columns.map(([title]) => make("th", "", title))), ...rows);
}

/**
 * A copy of the word for each group, with all that the group captured marked.
 * @param {string} word
 * @param {Part<Match>} captures
 * @returns {HTMLElement[]}
 */
export function describeCaptures(word, captures) {
  if ("error" in captures) return [make("p", "error", ...sentence(captures.error))];
  const mark = (/** @type {{ span: Span }} */ { span }) => make("mark", "match", word.slice(...span));
  const rows = definitions(captures.groups.map(({ name, spans }) => {
    // A group inside another of its name is shown as part of that one.
    const outermost = spans.filter(([start, end], index) => !spans.slice(index + 1).some((later) => later[0] < end && later[0] <= start));
    return [name, ...marked(word, [0, word.length], outermost.map((span) => ({ span })), mark)];
  }));
  return [make("p", "quiet", "What each group captures in the preferred way to match:"), make("dl", "", ...rows)];
}

/**
 * @param {Draws} answer
 * @returns {void}
 */
export function showDraws({ words, total }) {
  element("total").replaceChildren(...("error" in total ? sentence(total.error) : [`All the words of this length together weigh ${total.weight}.`]));
  element("draws").replaceChildren(...definitions(words.map(({ word, weight }) => [JSON.stringify(word), `weighs ${weight}`])));
}
