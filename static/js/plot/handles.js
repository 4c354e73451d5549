// The handles over a plot. Each can be dragged, and is a slider, so that a screen reader lets it have the arrow keys.
import { UNITS } from "../announcer.js";
import { commit, preview } from "../live/form.js";
import { outrun } from "../live/updates.js";
import { spokenText } from "../speech.js";
import { inWords, notch, read, settle, turn, typed } from "./dials.js";
import { holdPlots } from "./hold.js";

/** @import { Dial, Handle, Point } from "./types.js" */
/** @import { Plot } from "./plot.js" */

const KEY_PIXELS = 25;
const SETTLE_MS = 700;
/** ARIA takes a number only as a plain decimal. */
const LARGEST = 1e20;

/** @type {Record<string, [number, number]>} whether each key is for the second dial, and its way */
const KEYS = { ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowUp: [1, 1], ArrowDown: [1, -1] };

export class Handles {
  /** @param {Plot} plot */
  constructor(plot) {
    this.plot = plot;
    /** @type {Map<string, Grip>} */
    this.grips = new Map();
  }

  /** Puts a grip on each of the figure's handles. */
  place() {
    const { handles } = this.plot.figure;
    for (const handle of handles) {
      const grip = this.grips.get(handle.name) ?? new Grip(this.plot, handle);
      this.grips.set(handle.name, grip);
      grip.follow(handle);
    }
    for (const [name, grip] of this.grips) grip.element.hidden ||= !handles.some((handle) => handle.name === name);
  }
}

class Grip {
  /**
   * @param {Plot} plot
   * @param {Handle} handle
   */
  constructor(plot, handle) {
    this.plot = plot;
    this.handle = handle;
    /** @type {Point} */
    this.at = handle;
    /** @type {Point | null} from the pointer to the handle's centre, while it is held */
    this.offset = null;
    const element = plot.frame.appendChild(Object.assign(document.createElement("div"), { className: "handle", tabIndex: 0 }));
    element.setAttribute("role", "slider");
    this.element = element;
    element.dataset.handle = handle.name;
    element.addEventListener("pointerdown", (event) => this.grab(event));
    element.addEventListener("pointermove", (event) => this.drag(event));
    element.addEventListener("lostpointercapture", (event) => this.drop(event));
    element.addEventListener("keydown", (event) => this.press(event));
    element.addEventListener("blur", () => this.describe());
    if (handle.anywhere) plot.chart.canvas.addEventListener("click", (event) => this.jump(event));
  }

  /**
   * Takes up the server's place for the handle, unless the visitor has already moved on.
   * @param {Handle} handle
   */
  follow(handle) {
    this.handle = handle;
    if (!this.offset && !outrun()) this.at = handle;
    this.element.setAttribute("aria-label", handle.label);
    // While it has the focus, only a key changes its words, so that no value is said twice.
    if (!this.element.hasAttribute("aria-valuenow") || !(outrun() || document.activeElement === this.element)) this.describe();
    this.show();
  }

  /** @param {[Dial, number][]} [moved] the values that a screen reader is to say, if not all */
  describe(moved) {
    /** @type {[Dial, number][]} */
    const values = this.handle.dials.map((dial) => [dial, read(dial, this.fromOrigin(this.at), this.plot.view)]);
    // A screen reader says the words only when the number changes, so the number is the sum of all the dials.
    const sum = (/** @type {(dial: Dial, value: number) => number} */ part) => values.reduce((total, [dial, value]) => total + part(dial, value) / dial.size, 0);
    const range = { now: sum((_, value) => value), min: sum((dial) => dial.min), max: sum((dial) => dial.max) };
    for (const [name, number] of Object.entries(range)) this.element.setAttribute(`aria-value${name}`, Math.max(-LARGEST, Math.min(LARGEST, number)).toFixed(9));
    this.element.setAttribute("aria-valuetext", spokenText((moved ?? values).map((it) => inWords(...it)).join(", "), UNITS));
  }

  show() {
    const { x, y } = this.plot.pixel(this.at);
    const { width, height } = this.plot.chart;
    this.element.hidden = !this.offset && document.activeElement !== this.element && !(x >= 0 && x <= width && y >= 0 && y <= height);
    this.element.style.left = `${Math.max(0, Math.min(width, x))}px`;
    this.element.style.top = `${Math.max(0, Math.min(height, y))}px`;
  }

  /** @param {PointerEvent} event */
  grab(event) {
    if (event.button !== 0) return;
    const [centre, pointer] = [this.plot.pixel(this.at), this.plot.pointer(event)];
    this.offset = { x: centre.x - pointer.x, y: centre.y - pointer.y };
    this.element.setPointerCapture(event.pointerId);
    this.element.classList.add("held");
    holdPlots();
  }

  /** @param {PointerEvent} event */
  drag(event) {
    if (!this.offset) return;
    const pointer = this.plot.pointer(event);
    this.moveTo({ x: pointer.x + this.offset.x, y: pointer.y + this.offset.y });
  }

  /** @param {PointerEvent} event */
  drop(event) {
    this.offset = null;
    this.element.classList.remove("held");
    // A touch screen has no hover, so after a touch the scale stays until “Fit the view” is pressed.
    holdPlots(event.pointerType === "mouse" ? SETTLE_MS : undefined);
    commit();
  }

  /** @param {MouseEvent} event */
  jump(event) {
    const pointer = this.plot.pointer(event);
    if (!this.plot.chart.isPointInArea(pointer)) return;
    this.moveTo(pointer);
    commit();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [upright, way] = KEYS[event.key];
    const { dials } = this.handle;
    const dial = dials.find(({ reads }) => (reads === "y" || reads === "radius") === Boolean(upright)) ?? dials[0];
    const step = this.notch(dial, KEY_PIXELS);
    // The left arrow turns a point anticlockwise, as it would move one at the top of its circle.
    const sign = dial.reads === "angle" && !upright ? -way : way;
    const value = read(dial, this.fromOrigin(this.at), this.plot.view) + sign * step * (event.shiftKey ? 10 : 1);
    holdPlots(SETTLE_MS);
    this.set([[dial, settle(dial, value, step, false)]]);
    commit(this.handle.name);
  }

  /** @param {Point} pixel */
  moveTo(pixel) {
    const { left, right, top, bottom } = this.plot.chart.chartArea;
    const place = this.plot.value({ x: Math.max(left, Math.min(right, pixel.x)), y: Math.max(top, Math.min(bottom, pixel.y)) });
    this.set(this.handle.dials.map((dial) => [dial, settle(dial, read(dial, this.fromOrigin(place), this.plot.view), this.notch(dial, 2), true)]));
  }

  /** @param {[Dial, number][]} values */
  set(values) {
    const { x, y } = values.reduce((at, [dial, value]) => turn(dial, value, at, this.plot.view), this.fromOrigin(this.at));
    this.at = { x: x + this.handle.origin.x, y: y + this.handle.origin.y };
    this.show();
    this.describe(values);
    preview(values.map(([dial, value]) => [dial.field, typed(dial, value)]));
  }

  /** @param {Point} place */
  fromOrigin({ x, y }) {
    return { x: x - this.handle.origin.x, y: y - this.handle.origin.y };
  }

  /**
   * @param {Dial} dial
   * @param {number} pixels
   */
  notch(dial, pixels) {
    const [here, next] = [this.plot.value({ x: 0, y: 1 }), this.plot.value({ x: 1, y: 0 })];
    return notch(dial, pixels, this.at, { x: next.x - here.x, y: next.y - here.y }, this.plot.view);
  }
}
