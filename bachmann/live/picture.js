// A panel's picture in the browser. Python draws every frame; this module shows it, and tells
// where a handle is dragged and how the view is turned.

/**
 * @typedef {[number, number]} Pair
 * @typedef {{control: string, plot: number, at: Pair, track: Pair[]}} Handle
 * @typedef {{turning: number[][], handles: Handle[]}} Grips
 * @typedef {object} Host Whoever supplies the frames.
 * @property {(control: string, share: number, plot: number, isHeld: boolean) => void} drag
 * @property {() => Pair} turn Degrees around and above.
 * @property {(turn: Pair, byKey?: boolean) => void} turnTo
 */

const DEGREES_PER_PIXEL = 0.4;
/** @type {Record<string, Pair>} */
const TURN_KEYS = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -8],
  ArrowDown: [0, 8],
};
const OVERDUE_MS = 1200;
const GONE =
  "This picture no longer follows the controls: its kernel has stopped. " +
  "Run the notebook again, or in a presentation reload the page.";
const SILENT =
  "This picture does not follow the controls, because its kernel does not answer. " +
  "If no cell is still running, run the notebook again, or in a presentation reload the page.";

/** Shows frames in `root`, under grips that outlast them, so that a drag or the focus goes on. */
export class Picture {
  /** @param {HTMLElement} root @param {Host} host */
  constructor(root, host) {
    this.root = root;
    this.host = host;
    /** @type {Grips} */
    this.grips = { turning: [], handles: [] };
    /** @type {HTMLElement[]} */
    this.knobs = [];
    /** @type {HTMLElement[]} */
    this.areas = [];
    this.size = [1, 1];
    this.svg = root.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    root.classList.add("bachmann-picture");
  }

  /** @param {string} frame An SVG. It goes inline: as an image it takes some 25 ms longer. */
  show(frame) {
    const parsed = document.createElement("template");
    parsed.innerHTML = frame;
    const svg = parsed.content.querySelector("svg");
    if (!svg) return;
    this.grips = JSON.parse(svg.dataset.grips ?? '{"turning": [], "handles": []}');
    this.size = ["width", "height"].map((name) => Number(svg.getAttribute(name)));
    patch(this.svg, svg);
    const { turning, handles } = this.grips;
    this.keep(this.areas, turning.length, (area) => this.makeTurnable(area));
    this.keep(this.knobs, handles.length, (knob, index) => this.makeDraggable(knob, index));
    turning.forEach(([left, top, right, bottom], index) => {
      this.place(this.areas[index], { left, top, width: right - left, height: bottom - top });
    });
    handles.forEach(({ control, at: [left, top] }, index) => {
      this.knobs[index].dataset.control = control;
      this.place(this.knobs[index], { left, top });
    });
  }

  /**
   * Has `count` of the elements on show. Spare ones stay, since one may be in the midst of a drag.
   * @param {HTMLElement[]} elements
   * @param {number} count
   * @param {(element: HTMLElement, index: number) => void} prepare
   */
  keep(elements, count, prepare) {
    while (elements.length < count) {
      const element = this.root.appendChild(document.createElement("div"));
      prepare(element, elements.push(element) - 1);
    }
    elements.forEach((element, index) => {
      element.style.visibility = index < count ? "" : "hidden";
    });
  }

  /** @param {HTMLElement} element @param {Record<string, number>} box In the frame's pixels. */
  place(element, box) {
    for (const [side, pixels] of Object.entries(box)) {
      const whole = this.size[side === "left" || side === "width" ? 0 : 1];
      element.style.setProperty(side, `${(100 * pixels) / whole}%`);
    }
  }

  /** @param {HTMLElement} knob @param {number} index */
  makeDraggable(knob, index) {
    knob.className = "bachmann-handle";
    knob.title = "Drag me";
    onDrag(knob, () => {
      const { control, plot, at, track } = this.grips.handles[index];
      const scale = this.size[0] / this.svg.getBoundingClientRect().width;
      return ([dx, dy], isHeld) => {
        const share = shareAlong(track, [at[0] + scale * dx, at[1] + scale * dy]);
        this.host.drag(control, share, plot, isHeld);
      };
    });
  }

  /** @param {HTMLElement} area */
  makeTurnable(area) {
    area.className = "bachmann-turn";
    area.tabIndex = 0;
    area.setAttribute("role", "application");
    area.setAttribute("aria-label", "The girder in space. Drag, or use the arrow keys, to turn it.");
    // Or JupyterLab would take the arrow keys to go to the next cell.
    area.dataset.lmSuppressShortcuts = "true";
    /** @type {(from: Pair, by: Pair, byKey?: boolean) => void} */
    const turn = ([around, above], by, byKey) =>
      this.host.turnTo([around + by[0], Math.min(Math.max(above + by[1], 0), 90)], byKey);
    onDrag(area, () => {
      const from = this.host.turn();
      return ([dx, dy]) => turn(from, [dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL]);
    });
    area.addEventListener("keydown", (event) => {
      if (!(event.key in TURN_KEYS)) return;
      event.preventDefault();
      event.stopPropagation();
      turn(this.host.turn(), TURN_KEYS[event.key], true);
    });
  }
}

/**
 * Makes `old` like `fresh`. Nodes that have not changed stay, and cost no layout or painting.
 * @param {Element} old
 * @param {Element} fresh
 */
function patch(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  const [had, wanted] = [[...old.childNodes], [...fresh.childNodes]];
  had.slice(wanted.length).forEach((node) => node.remove());
  wanted.forEach((node, index) => {
    const was = had[index];
    if (!was) old.append(node);
    else if (was.isEqualNode(node)) return;
    else if (was instanceof Element && node instanceof Element && was.tagName === node.tagName) {
      patch(was, node);
    } else was.replaceWith(node);
  });
}

/**
 * Follows a mouse, a pen or a finger. `begin` gives the function that takes each move.
 * @param {HTMLElement} element
 * @param {() => (moved: Pair, isHeld: boolean) => void} begin
 */
function onDrag(element, begin) {
  element.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    const follow = begin();
    const listening = new AbortController();
    /** @type {Pair | undefined} */
    let moved;
    element.setPointerCapture(down.pointerId);
    /** @param {PointerEvent} event */
    const move = (event) => {
      moved = [event.clientX - down.clientX, event.clientY - down.clientY];
      follow(moved, true);
    };
    const release = () => {
      listening.abort();
      if (moved) follow(moved, false);
    };
    element.addEventListener("pointermove", move, { signal: listening.signal });
    element.addEventListener("lostpointercapture", release, { signal: listening.signal });
  });
}

/**
 * How far along a track of equal shares the point nearest to (x, y) lies, from 0 to 1.
 * @param {Pair[]} track
 * @param {Pair} point
 */
function shareAlong(track, [x, y]) {
  let [least, share] = [Infinity, 0];
  track.slice(1).forEach(([x1, y1], index) => {
    const [x0, y0] = track[index];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.min(Math.max(along, 0), 1);
    const distance = Math.hypot(x0 + t * dx - x, y0 + t * dy - y);
    if (distance < least) [least, share] = [distance, (index + t) / (track.length - 1)];
  });
  return share;
}

/**
 * What was typed over a slider's number, as the slider can read it: it would stop at a comma.
 * `1,200` is twelve hundred only if 1.2 is off the slider. Other text gives "", which it ignores.
 * @param {string} typed
 * @param {number} low
 * @param {number} high
 */
export function plainNumber(typed, low, high) {
  const text = typed.replace(/[−–]/g, "-").replace(/[\s'’]/g, "");
  const [, digits] = text.match(/^([-+]?[\d.,]+(?:e[-+]?\d+)?)[^\d]*$/i) ?? ["", ""];
  const point = Math.max(digits.lastIndexOf(","), digits.lastIndexOf("."));
  const decimal = digits.replace(/[.,]/g, (_, index) => (index === point ? "." : ""));
  const isGrouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(digits);
  const fits = low <= Number(decimal) && Number(decimal) <= high;
  return isGrouped && !fits ? digits.replaceAll(",", "") : decimal;
}

/** @param {Event} event Mends a slider's typed number, just before the slider reads it. */
function mendReadout(event) {
  const readout = event.target;
  if (!(readout instanceof HTMLElement) || !readout.matches(".widget-readout")) return;
  if (event.type === "input") readout.dataset.typed = "yes";
  if (event.type === "blur" && readout.dataset.typed) {
    // The slider reads on Enter alone, and would go on showing a number that it does not have.
    const enter = { key: "Enter", keyCode: 13, bubbles: true };
    readout.dispatchEvent(new KeyboardEvent("keydown", enter));
  }
  if (!(event instanceof KeyboardEvent) || event.key !== "Enter") return;
  delete readout.dataset.typed;
  const knob = readout.parentElement?.querySelector(".noUi-handle");
  const [low, high] = ["min", "max"].map((end) => Number(knob?.getAttribute(`aria-value${end}`)));
  readout.textContent = plainNumber(readout.textContent ?? "", low, high);
}

/**
 * @typedef {object} Model The part of anywidget's model that is used here.
 * @property {(name: string) => any} get
 * @property {(name: string, value: unknown) => void} set
 * @property {() => void} save_changes
 * @property {(content: unknown) => void} send
 * @property {(event: string, listener: () => void) => void} on
 */

/**
 * Says so in the picture when the kernel is gone. Gives the function to call after any input.
 * @param {Model} model
 * @param {HTMLElement} root
 */
function watchKernel(model, root) {
  const notice = root.appendChild(document.createElement("div"));
  notice.className = "bachmann-silence";
  notice.setAttribute("role", "alert");
  let timer = 0;
  /** @param {string} message */
  const say = (message) => {
    clearTimeout(timer);
    timer = 0;
    if (notice.textContent !== message) notice.textContent = message;
    root.classList.toggle("bachmann-stale", message !== "");
  };
  const ask = () => {
    timer = setTimeout(() => say(SILENT), 2 * OVERDUE_MS);
    model.send("there?");
  };
  model.on("change:value", () => say(""));
  model.on("msg:custom", () => say(""));
  model.on("comm_live_update", () => say(GONE));
  return () => {
    if (!timer && notice.textContent !== GONE) timer = setTimeout(ask, OVERDUE_MS);
  };
}

/** @param {{model: Model, el: HTMLElement}} widget */
function render({ model, el }) {
  // The model holds a change back until the kernel has answered, then sends only the latest.
  /** @type {(name: string, value: unknown) => void} */
  const tell = (name, value) => {
    model.set(name, value);
    model.save_changes();
  };
  const picture = new Picture(el, {
    drag: (...grip) => tell("grip", [...grip, Date.now()]),
    turn: () => model.get("turn"),
    turnTo: (turn) => tell("turn", turn),
  });
  picture.show(model.get("value"));
  model.on("change:value", () => picture.show(model.get("value")));

  const expectAnswer = watchKernel(model, el);
  const listening = new AbortController();
  // The panel around the picture does not exist yet, so its events are caught on their way down.
  /** @type {(types: string[], listener: (event: Event) => void) => void} */
  const inPanel = (types, listener) => {
    /** @param {Event} event */
    const filtered = (event) => {
      const panel = el.closest(".bachmann-panel");
      if (event.target instanceof Node && panel?.contains(event.target)) listener(event);
    };
    for (const type of types) {
      document.addEventListener(type, filtered, { capture: true, signal: listening.signal });
    }
  };
  inPanel(["input", "keydown", "blur"], mendReadout);
  inPanel(["keydown", "pointerdown", "pointerup", "change"], expectAnswer);
  return () => listening.abort();
}

export default { render };
