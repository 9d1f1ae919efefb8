// A panel in the book: controls that choose among frames, which Python has drawn ahead.

import { Picture } from "../../live/picture.js";
import { add, press } from "./dom.js";
import { addGhost, loadFrames, svgOf } from "./frames.js";
import { Settings } from "./settings.js";

/**
 * A choice has `options`, and the index of one as its value. Labels and captions are HTML.
 * @typedef {{name: string, label: string, value: number, text?: string, options?: string[],
 *   low: number, high: number, log?: boolean}} Control
 * @typedef {{caption: string, frames?: string, controls?: Control[],
 *   presets?: [string, number[]][]}} Description
 */

const TRACK = 10000;
/** @type {Control} */
const TURN = { name: "view-turn", label: "the view", value: 0, low: -180, high: 180 };
const UNLOADED = "The pictures of this panel could not be loaded. Reload the page to try again.";

/** Where a value lies, from 0 to 1. @param {Control} control @param {number} value */
function shareOf({ options, low, high, log }, value) {
  if (options) return value / options.length;
  return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** @param {Control} control @param {number[]} values @param {number[]} inPresets */
function axisOf(control, values, inPresets) {
  const shares = values.map((value) => shareOf(control, value));
  const named = inPresets.filter((x) => x !== control.value).map((x) => shareOf(control, x));
  if (control.options) return { shares, named, weight: 1000, least: control.options.length };
  return { shares, named, weight: control === TURN ? 0.5 : 1, least: 3 };
}

export class BookPanel {
  /** @param {HTMLElement} root Holds the first frame. @param {number} number */
  constructor(root, number) {
    /** @type {Description} */
    const { caption, frames, controls = [], presets = [] } = JSON.parse(root.dataset.panel ?? "");
    const first = /** @type {SVGElement} */ (root.querySelector("svg"));
    const notes = [...root.querySelectorAll(".needs-python")];
    root.replaceChildren();
    root.id = `panel-${number}`;
    this.root = root;
    this.file = frames;
    this.controls = [...controls, TURN];
    this.presets = presets;
    /** @type {Promise<void> | undefined} */
    this.loading = undefined;
    /** @type {{data: import("./frames.js").Frames, settings: Settings} | undefined} */
    this.drawn = undefined;
    this.frame = -1;
    this.frozen = -1;
    this.snapped = "";
    /** @type {number | undefined} */
    this.moved = undefined;

    const rows = add(root, "div", { className: "controls" });
    this.inputs = controls.map((control, axis) => this.addControl(rows, control, axis));
    this.tools = this.addTools(add(root, "div", { className: "tools" }));
    this.viewport = add(root, "div", { className: "viewport" });
    this.picture = new Picture(add(this.viewport, "div"), {
      drag: (name, share) => this.go("moved", controls.findIndex((c) => c.name === name), share),
      turn: () => [this.values()[controls.length], 0],
      turnTo: ([around], byKey) => this.turnTo(around, byKey),
    });
    this.picture.show(first.outerHTML);
    this.caption = add(root, "p", { className: "caption-text", innerHTML: caption });
    this.status = add(root, "p", { className: "status", role: "status" });
    root.append(...notes);
  }

  /** @param {HTMLElement} rows @param {Control} control @param {number} axis */
  addControl(rows, control, axis) {
    const row = add(rows, "div");
    const id = `${this.root.id}-${axis}`;
    add(row, "label", { htmlFor: id, innerHTML: control.label });
    if (control.options) {
      const menu = add(row, "select", { id });
      control.options.forEach((text) => add(menu, "option", { text }));
      menu.selectedIndex = control.value;
      menu.onchange = () => this.go("moved", axis, shareOf(control, menu.selectedIndex));
      return menu;
    }
    const slider = add(row, "input", { id, type: "range", max: `${TRACK}` });
    add(row, "span", { className: "readout", ariaHidden: "true" });
    setSlider(slider, control, control);
    let isDragged = false;
    slider.onpointerdown = () => (isDragged = true);
    slider.onkeydown = slider.onblur = () => void (isDragged = false);
    slider.oninput = () => {
      this.go(isDragged ? "moved" : "stepped", axis, slider.valueAsNumber / TRACK);
    };
    return slider;
  }

  /** @param {HTMLElement} bar */
  addTools(bar) {
    const isLive = this.controls.length > 1;
    const preset = add(bar, "select", { ariaLabel: "Presets", hidden: !this.presets.length });
    ["Presets…", ...this.presets.map(([name]) => name)].forEach((text) => {
      add(preset, "option", { text });
    });
    preset.onchange = () => {
      const [, values] = this.presets[preset.selectedIndex - 1] ?? [];
      if (values) this.jump([...values, this.values()[values.length]]);
    };
    const reset = add(bar, "button", { textContent: "Reset", hidden: !this.file });
    reset.onclick = () => {
      this.frozen = -1;
      press(freeze, false);
      this.jump(this.controls.map(({ value }) => value));
    };
    const freeze = add(bar, "button", { textContent: "Freeze", hidden: !isLive });
    freeze.title = "Keep the present curves as a ghost to compare with";
    freeze.onclick = async () => {
      await this.load();
      this.frozen = press(freeze) ? this.frame : -1;
      this.show(this.frame);
    };
    const enlarge = add(bar, "button", { textContent: "Enlarge", className: "enlarge" });
    enlarge.onclick = () => {
      this.viewport.tabIndex = this.root.classList.toggle("enlarged", press(enlarge)) ? 0 : -1;
    };
    [freeze, enlarge].forEach((button) => press(button, false));
    const link = add(bar, "a", { textContent: "Link to this setting", hidden: !isLive });
    link.href = `#${this.root.id}`;
    return { preset, link };
  }

  load() {
    this.loading ??= this.unpack().catch(() => {
      this.status.textContent = UNLOADED;
      // Or the controls would show a setting that is not drawn.
      this.inputs.forEach((input) => input.parentElement?.remove());
    });
    return this.loading;
  }

  async unpack() {
    if (!this.file) return;
    const data = await loadFrames(this.file);
    const axes = this.controls.map((control, axis) =>
      axisOf(
        control,
        data.stops[axis].map(({ value }) => value),
        this.presets.map(([, values]) => values[axis]),
      ),
    );
    const settings = new Settings(data.frames.at, axes);
    this.drawn = { data, settings };
    this.show(settings.nearest(this.controls.map((control) => shareOf(control, control.value))));
    this.root.classList.add("loaded");
  }

  /** The value of each control in a frame, and last the turn. */
  values(frame = this.frame) {
    if (!this.drawn) return this.controls.map(({ value }) => value);
    const { stops, frames } = this.drawn.data;
    return frames.at[frame].map((stop, axis) => stops[axis][stop].value);
  }

  /** @param {"moved" | "stepped"} how @param {number} axis @param {number} share */
  async go(how, axis, share) {
    await this.load();
    if (!this.drawn) return;
    const wanted = this.values();
    const frame = this.drawn.settings[how](this.frame, axis, share);
    wanted[axis] = this.values(frame)[axis];
    this.show(frame, wanted, axis);
  }

  /** @param {number[]} values */
  async jump(values) {
    await this.load();
    const shares = this.controls.map((control, axis) => shareOf(control, values[axis]));
    if (this.drawn) this.show(this.drawn.settings.nearest(shares), values);
  }

  /** @param {number} around @param {boolean} [byKey] */
  turnTo(around, byKey) {
    const axis = this.inputs.length;
    const share = shareOf(TURN, around);
    const wrapped = share - Math.floor(share);
    if (!byKey) this.go("moved", axis, wrapped);
    else if (share === wrapped || share === 1) this.go("stepped", axis, share);
    else this.go("moved", axis, share < 0 ? 1 : 0);
  }

  /** Goes to a setting such as "e=1.2&rule=rule+1". @param {string} query */
  open(query) {
    const given = new URLSearchParams(query);
    return this.jump(
      this.controls.map((control) => {
        const text = given.get(control.name) ?? "";
        const value = control.options ? control.options.indexOf(text) : parseFloat(text);
        const isKnown = control.options ? value >= 0 : Number.isFinite(shareOf(control, value));
        return isKnown ? value : control.value;
      }),
    );
  }

  /** @param {number} frame @param {number[]} [wanted] @param {number} [moved] An axis. */
  show(frame, wanted, moved) {
    if (!this.drawn) return;
    const { data } = this.drawn;
    this.frame = frame;
    const values = this.values();
    this.picture.svg.querySelector(".bachmann-ghost")?.remove();
    this.picture.show(svgOf(data, frame));
    if (this.frozen >= 0) addGhost(this.picture.svg, data, this.frozen, frame);
    this.caption.innerHTML = data.frames.caption[frame];
    this.root.classList.toggle("refused", !data.frames.plots[frame]);
    this.caption.role = data.frames.plots[frame] ? null : "alert";

    this.inputs.forEach((input, axis) => {
      if (input instanceof HTMLSelectElement) input.selectedIndex = values[axis];
      else setSlider(input, this.controls[axis], data.stops[axis][data.frames.at[frame][axis]]);
    });
    this.tools.preset.selectedIndex =
      1 + this.presets.findIndex(([, preset]) => preset.every((x, axis) => x === values[axis]));
    const query = new URLSearchParams();
    this.controls.forEach(({ name, options }, axis) => {
      query.set(name, options?.[values[axis]] ?? `${values[axis]}`);
    });
    if (!values[this.inputs.length]) query.delete(TURN.name);
    this.tools.link.href = `#${this.root.id}&${query}`;

    // A remark on other controls stays for as long as this one is being moved.
    const snapped = this.describe(frame, wanted ?? values);
    if (snapped || moved === undefined || moved !== this.moved) this.snapped = snapped;
    this.moved = moved;
    const frozenAt = this.frozen < 0 ? "" : this.describe(this.frozen, values);
    const remarks = [
      this.snapped && `The nearest picture has ${this.snapped}.`,
      this.frozen >= 0 && (frozenAt ? `Pale curves: frozen at ${frozenAt}.` : "Frozen."),
    ];
    const status = remarks.filter(Boolean).join(" ");
    if (this.status.innerHTML !== status) this.status.innerHTML = status;
  }

  /** Where a frame differs, as HTML. @param {number} frame @param {number[]} from */
  describe(frame, from) {
    const values = this.values(frame);
    const parts = this.controls.map(({ label, options }, axis) => {
      if (values[axis] === from[axis]) return "";
      const stop = this.drawn?.data.stops[axis].find(({ value }) => value === values[axis]);
      const text = options?.[values[axis]] ?? stop?.text ?? `${values[axis]}°`;
      return `${label} = ${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}`;
    });
    return parts.filter(Boolean).join(", ");
  }
}

/**
 * @param {HTMLInputElement} slider
 * @param {Control} control
 * @param {{value: number, text?: string}} stop
 */
function setSlider(slider, control, { value, text = "" }) {
  slider.valueAsNumber = Math.round(TRACK * shareOf(control, value));
  slider.setAttribute("aria-valuetext", text);
  slider.nextElementSibling?.replaceChildren(text);
}
