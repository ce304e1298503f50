// Finding and making elements. Whatever the user typed goes in as text, never as markup.

/** @typedef {{ message: string, help?: string | null, span?: [number, number] | null }} Problem */

/**
 * @template T
 * @typedef {T | { error: Problem }} Part
 */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function field(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function element(id) {
  return field(id, HTMLElement);
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 * @returns {HTMLElement}
 */
export function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * A message, with what it has in backticks set as code.
 * @param {string} text
 * @returns {(string | Node)[]}
 */
export function prose(text) {
  return text.split(/`('`'|.+?)`/s).map((part, index) => (index % 2 ? make("code", "", part) : part));
}

/**
 * @param {Problem} problem
 * @returns {(string | Node)[]}
 */
export function sentence({ message, help }) {
  return prose(help ? `${message}; ${help}` : message);
}

/**
 * @param {[term: string, ...meaning: (string | Node)[]][]} rows
 * @returns {HTMLElement[]}
 */
export function definitions(rows) {
  return rows.flatMap(([term, ...meaning]) => [make("dt", "", term), make("dd", "", ...meaning)]);
}
