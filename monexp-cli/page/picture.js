// The automaton's picture: pan, zoom, and the live states.

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */

/** @type {Record<string, [number, number] | undefined>} */
const PANS = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] };
/** @type {Record<string, number | undefined>} */
const ZOOMS = { "+": 1.25, "=": 1.25, "-": 0.8 };

/** Pixels for each unit of the picture: at the least, a label is 12 pixels high when a picture opens. */
const [READABLE, LARGEST] = [12 / 14, 1.2];

export class Picture {
  /** @type {HTMLElement} */ #frame;
  /** @type {string} */ #source = "";
  /** @type {Box} */ #whole = { x: 0, y: 0, width: 1, height: 1 };
  /** @type {Box} */ #view = this.#whole;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    let last = { x: 0, y: 0 };
    frame.addEventListener("pointerdown", (event) => {
      last = event;
      frame.setPointerCapture(event.pointerId);
    });
    frame.addEventListener("pointermove", (event) => {
      if (!event.isPrimary || !frame.hasPointerCapture(event.pointerId)) return;
      this.#pan(event.x - last.x, event.y - last.y);
      last = event;
    });
    frame.addEventListener("wheel", (event) => {
      // Until the picture is chosen, the wheel scrolls the page.
      if (!event.ctrlKey && document.activeElement !== frame) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.1 : 1 / 1.1);
    }, { passive: false });
    frame.addEventListener("keydown", (event) => {
      const [pan, zoom] = [PANS[event.key], ZOOMS[event.key]];
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (pan) this.#pan(...pan);
      if (zoom) this.zoom(zoom);
      if (pan || zoom) event.preventDefault();
    });
  }

  /**
   * Shows an SVG document, or nothing. The same one again keeps its pan and zoom.
   * @param {string} source
   * @returns {void}
   */
  show(source) {
    if (source === this.#source) return;
    this.#source = source;
    const svg = source && new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    if (!(svg instanceof SVGSVGElement)) return this.#frame.replaceChildren();
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.#whole = { x, y, width, height };
    this.#frame.replaceChildren(svg);
    // The style sheet bounds the height.
    const clamp = (/** @type {number} */ scale) => Math.max(READABLE, Math.min(LARGEST, scale));
    this.#frame.style.height = `${height * clamp(this.#frame.clientWidth / width) + 2}px`;
    this.#look(this.#whole);
    this.zoom(clamp(this.#scale()) / this.#scale());
    this.#follow([...svg.querySelectorAll("#state-0")]);
  }

  /**
   * @param {(number | null)[]} states
   * @returns {void}
   */
  light(states) {
    for (const state of this.#frame.querySelectorAll(".state")) {
      state.classList.toggle("live", states.some((id) => state.id === `state-${id}`));
    }
    this.#follow([...this.#frame.querySelectorAll(".live")]);
  }

  /**
   * Unless these states are in view, centres them, or the last of them if they do not all fit.
   * @param {Element[]} states
   * @returns {void}
   */
  #follow(states) {
    const boxes = states.flatMap((state) => (state instanceof SVGGraphicsElement ? [state.getBBox()] : []));
    if (boxes.length === 0) return;
    const view = { ...this.#view };
    for (const [at, size] of /** @type {const} */ ([["x", "width"], ["y", "height"]])) {
      const seen = this.#frame[size === "width" ? "clientWidth" : "clientHeight"] / this.#scale();
      const start = view[at] + (view[size] - seen) / 2;
      const [low, high] = [Math.min(...boxes.map((box) => box[at])), Math.max(...boxes.map((box) => box[at] + box[size]))];
      if (start <= low && high <= start + seen) continue;
      const last = boxes[boxes.length - 1];
      const centre = high - low <= seen ? (low + high) / 2 : last[at] + last[size] / 2;
      const [first, final] = [this.#whole[at], this.#whole[at] + this.#whole[size] - seen];
      view[at] += (final < first ? (first + final) / 2 : Math.max(first, Math.min(final, centre - seen / 2))) - start;
    }
    this.#look(view);
  }

  /** @returns {void} */
  fit() {
    this.#look(this.#whole);
    // A small automaton is not blown up to fill the frame.
    this.zoom(Math.min(1, LARGEST / this.#scale()));
  }

  /**
   * @param {number} factor
   * @returns {void}
   */
  zoom(factor) {
    const { x, y, width, height } = this.#view;
    const shift = (1 - 1 / factor) / 2;
    this.#look({ x: x + width * shift, y: y + height * shift, width: width / factor, height: height / factor });
  }

  /** @returns {number} Pixels for each unit of the picture. */
  #scale() {
    return Math.min(this.#frame.clientWidth / this.#view.width, this.#frame.clientHeight / this.#view.height) || 1;
  }

  /**
   * @param {number} right
   * @param {number} down
   * @returns {void}
   */
  #pan(right, down) {
    this.#look({ ...this.#view, x: this.#view.x - right / this.#scale(), y: this.#view.y - down / this.#scale() });
  }

  /**
   * @param {Box} view
   * @returns {void}
   */
  #look(view) {
    this.#view = view;
    this.#frame.firstElementChild?.setAttribute("viewBox", `${view.x} ${view.y} ${view.width} ${view.height}`);
  }
}
