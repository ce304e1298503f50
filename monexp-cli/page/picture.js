// The automaton's picture: pan, zoom, and the live states.

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {Point & { width: number, height: number }} Box */

/** @type {Record<string, [number, number] | undefined>} */
const PANS = { ArrowLeft: [40, 0], ArrowRight: [-40, 0], ArrowUp: [0, 40], ArrowDown: [0, -40] };
/** @type {Record<string, number | undefined>} */
const ZOOMS = { "+": 1.25, "=": 1.25, "-": 0.8 };
const AXES = /** @type {const} */ ([["x", "width"], ["y", "height"]]);

/** Pixels for each unit of the picture. It opens between the first two, where a label is at least 12 pixels high. */
const [READABLE, COMFORTABLE, CLOSEST] = [12 / 14, 1.2, 5];

/**
 * @param {number} value
 * @param {number} bound
 * @param {number} other The other bound, which may be the lower.
 * @returns {number}
 */
function between(value, bound, other) {
  return Math.max(Math.min(bound, other), Math.min(value, Math.max(bound, other)));
}

/**
 * @param {Point[]} pointers One or two.
 * @returns {Point & { spread: number }} Their middle, and how far apart they are.
 */
function grip([first, second = first]) {
  return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, spread: Math.hypot(first.x - second.x, first.y - second.y) };
}

export class Picture {
  /** @type {HTMLElement} */ #frame;
  /** @type {string} */ #source = "";
  /** @type {Box} */ #whole = { x: 0, y: 0, width: 1, height: 1 };
  /** @type {Point} The point of the picture in the middle of the frame. */ #centre = { x: 0, y: 0 };
  /** @type {number} Pixels for each unit of the picture. */ #scale = 1;
  /** @type {number} That of the frame when the picture was last laid out. */ #width = 0;
  /** @type {Map<number, Point>} The fingers or the mouse that hold it. */ #pointers = new Map();

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    frame.addEventListener("pointerdown", (event) => {
      this.#pointers.set(event.pointerId, event);
      frame.setPointerCapture(event.pointerId);
    });
    frame.addEventListener("pointermove", (event) => this.#drag(event));
    frame.addEventListener("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
    // One finger that moves up or down scrolls the page. Two belong to the picture.
    frame.addEventListener("touchmove", (event) => event.touches.length > 1 && event.cancelable && event.preventDefault(), { passive: false });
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
    // Laying out changes the frame's height, which must not happen while that is being observed.
    new ResizeObserver(() => requestAnimationFrame(() => this.#resize())).observe(frame);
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
    this.#layOut("#state-0");
  }

  /**
   * @param {(number | null)[]} states
   * @returns {void}
   */
  light(states) {
    for (const state of this.#frame.querySelectorAll(".state")) {
      state.classList.toggle("live", states.some((id) => state.id === `state-${id}`));
    }
    this.#follow(".live");
  }

  /** @returns {void} */
  fit() {
    this.#look(this.#middle(), Math.min(this.#fitting(), COMFORTABLE));
  }

  /**
   * @param {number} factor
   * @returns {void}
   */
  zoom(factor) {
    this.#look(this.#centre, this.#scale * factor);
  }

  /**
   * Sizes the frame, and opens the picture at a scale that can be read, with these states in view.
   * @param {string} selector
   * @returns {void}
   */
  #layOut(selector) {
    this.#width = this.#frame.clientWidth;
    // The style sheet bounds the height.
    this.#frame.style.height = `${this.#whole.height * between(this.#width / this.#whole.width, READABLE, COMFORTABLE) + 2}px`;
    this.#look(this.#middle(), between(this.#fitting(), READABLE, COMFORTABLE));
    this.#follow(selector);
  }

  /** @returns {void} */
  #resize() {
    if (this.#frame.clientWidth === 0) return;
    if (this.#frame.clientWidth === this.#width) this.zoom(1);
    else this.#layOut(".live");
  }

  /**
   * Unless these states are in view, centres them, or the last of them if they do not all fit.
   * @param {string} selector
   * @returns {void}
   */
  #follow(selector) {
    const boxes = [...this.#frame.querySelectorAll(selector)].flatMap((state) => (state instanceof SVGGraphicsElement ? [state.getBBox()] : []));
    const [last, centre, seen] = [boxes.at(-1), { ...this.#centre }, this.#seen()];
    if (!last) return;
    for (const [at, size] of AXES) {
      const [low, high] = [Math.min(...boxes.map((box) => box[at])), Math.max(...boxes.map((box) => box[at] + box[size]))];
      if (centre[at] - seen[size] / 2 <= low && high <= centre[at] + seen[size] / 2) continue;
      centre[at] = high - low <= seen[size] ? (low + high) / 2 : last[at] + last[size] / 2;
    }
    this.#look(centre, this.#scale);
  }

  /**
   * @param {PointerEvent} event
   * @returns {void}
   */
  #drag(event) {
    if (!this.#pointers.has(event.pointerId)) return;
    const before = grip([...this.#pointers.values()]);
    const now = grip([...this.#pointers.set(event.pointerId, event).values()]);
    if (before.spread > 0 && now.spread > 0) this.zoom(now.spread / before.spread);
    this.#pan(now.x - before.x, now.y - before.y);
  }

  /**
   * @param {number} right
   * @param {number} down
   * @returns {void}
   */
  #pan(right, down) {
    this.#look({ x: this.#centre.x - right / this.#scale, y: this.#centre.y - down / this.#scale }, this.#scale);
  }

  /** @returns {Point} */
  #middle() {
    return { x: this.#whole.x + this.#whole.width / 2, y: this.#whole.y + this.#whole.height / 2 };
  }

  /** @returns {number} The scale at which the whole picture just fits the frame. */
  #fitting() {
    return Math.min(this.#frame.clientWidth / this.#whole.width, this.#frame.clientHeight / this.#whole.height) || 1;
  }

  /** @returns {{ width: number, height: number }} How much of the picture the frame shows. */
  #seen() {
    return { width: this.#frame.clientWidth / this.#scale, height: this.#frame.clientHeight / this.#scale };
  }

  /**
   * Goes as near to this view as it may. A picture that is larger than the frame covers it, and a smaller one stays inside it.
   * @param {Point} centre
   * @param {number} scale
   * @returns {void}
   */
  #look(centre, scale) {
    this.#scale = between(scale, Math.min(this.#fitting(), READABLE), CLOSEST);
    const [whole, seen] = [this.#whole, this.#seen()];
    const [x, y] = AXES.map(([at, size]) => between(centre[at], whole[at] + seen[size] / 2, whole[at] + whole[size] - seen[size] / 2));
    this.#centre = { x, y };
    this.#frame.firstElementChild?.setAttribute("viewBox", `${x - seen.width / 2} ${y - seen.height / 2} ${seen.width} ${seen.height}`);
  }
}
