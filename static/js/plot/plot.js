// One figure on one canvas.
import { one } from "../dom.js";
import { datasets, options } from "./config.js";
import { paintAbove, paintBelow, paintCurves } from "./decor.js";
import { Handles } from "./handles.js";
import { held } from "./hold.js";
import { Player } from "./player.js";
import { paintLit, watchPointer } from "./pointer.js";

/** @import { Figure, Mark, Point } from "./types.js" */

export class Plot {
  /** @param {HTMLElement} element a figure.plot */
  constructor(element) {
    this.element = element;
    this.frame = one(".frame", HTMLElement, element);
    this.source = this.read();
    /** @type {Figure} */
    this.figure = JSON.parse(this.source);
    /** The figure whose ranges are in force: an earlier one, while a gesture holds the scale. */
    this.view = this.figure;
    /** Whether Chart.js still holds the lines of an earlier figure, so that ours are painted in their place. */
    this.sketched = false;
    this.handles = new Handles(this);
    this.player = new Player(this);
    const layers = {
      id: "layers",
      beforeDraw: () => this.clipped(paintBelow),
      beforeDatasetsDraw: () => {
        if (this.sketched) this.clipped(paintCurves);
        return !this.sketched;
      },
      afterDraw: () => this.clipped(paintLit, paintAbove, () => this.player.paint()),
      afterUpdate: () => this.chart && this.handles.place(),
    };
    /** @type {import("chart.js").Chart} */
    this.chart = new Chart(one("canvas", HTMLCanvasElement, element), /** @type {any} */ ({ type: "scatter", options: options(this.figure, () => this.view), plugins: [layers] }));
    this.fit();
    this.rebuild();
    this.sizes = new ResizeObserver(() => this.fit());
    this.sizes.observe(this.frame);
    watchPointer(this);
  }

  /** Sizes the canvas in whole pixels, since Chart.js's own fractions of one blur it. */
  fit() {
    const { clientWidth: width, clientHeight: height } = this.frame;
    if (width !== this.chart.width || height !== this.chart.height) this.chart.resize(width, height);
    Object.assign(this.chart.canvas.style, { width: `${width}px`, height: `${height}px` });
  }

  stale() {
    return this.element.isConnected && this.read() !== this.source;
  }

  /**
   * Takes up the figure's data, if an update has changed it or the scale has been let go.
   * @param {boolean} [hurried] whether it is one frame of a gesture
   */
  refresh(hurried = false) {
    const source = this.read();
    const changed = source !== this.source;
    if (changed) {
      this.source = source;
      this.figure = JSON.parse(source);
    }
    const keep = held() && this.figure.equal && this.view.x.size === this.figure.x.size;
    if (hurried && (keep || axesOf(this.view) === axesOf(this.figure))) {
      this.sketch();
    } else if (changed || this.sketched || (!keep && this.view !== this.figure)) {
      if (!keep) this.view = this.figure;
      this.rebuild();
    }
    const refit = this.frame.querySelector(".refit");
    if (refit instanceof HTMLElement) refit.hidden = !farApart(this.view, this.figure);
  }

  /** Paints new marks on the axes that are there, which takes a fraction of the time that Chart.js needs to lay them out. */
  sketch() {
    this.sketched = true;
    this.player.load();
    this.handles.place();
    this.repaint();
  }

  rebuild() {
    this.sketched = false;
    this.player.load();
    // Chart.js keeps its elements for a dataset object that it has seen before.
    const before = this.chart.data.datasets;
    this.chart.data.datasets = /** @type {any} */ (datasets(this.figure).map((fresh, i) => Object.assign(before[i] ?? {}, fresh)));
    this.chart.options = /** @type {any} */ (options(this.figure, () => this.view));
    this.chart.update("none");
  }

  repaint() {
    if (this.chart.ctx) this.chart.draw();
  }

  destroy() {
    this.player.pause();
    this.sizes.disconnect();
    this.chart.destroy();
  }

  /** @param {Point} point in the axes' units */
  pixel({ x, y }) {
    return { x: this.chart.scales.x.getPixelForValue(x), y: this.chart.scales.y.getPixelForValue(y) };
  }

  /** @param {Mark} mark */
  pixels(mark) {
    return mark.x.map((x, i) => (x === null ? { x: NaN, y: NaN } : this.pixel({ x, y: mark.y[i] ?? NaN })));
  }

  /** @param {Point} pixel */
  value({ x, y }) {
    return { x: this.chart.scales.x.getValueForPixel(x) ?? 0, y: this.chart.scales.y.getValueForPixel(y) ?? 0 };
  }

  /** @param {MouseEvent} event */
  pointer(event) {
    const frame = this.frame.getBoundingClientRect();
    return { x: event.clientX - frame.left, y: event.clientY - frame.top };
  }

  read() {
    return one("script", HTMLScriptElement, this.element).text;
  }

  /** @param {((plot: Plot) => void)[]} painters */
  clipped(...painters) {
    // Chart.js draws once from inside its constructor.
    if (!this.chart) return;
    const { ctx: pen, chartArea: area } = this.chart;
    pen.save();
    pen.beginPath();
    pen.rect(area.left, area.top, area.width, area.height);
    pen.clip();
    for (const paint of painters) paint(this);
    pen.restore();
  }
}

/** @param {Figure} figure */
function axesOf({ x, y }) {
  return JSON.stringify([x, y]);
}

/**
 * Whether the view that is held differs plainly from the one that would suit.
 * @param {Figure} view
 * @param {Figure} wanted
 */
function farApart(view, wanted) {
  const span = Math.max(view.x.max - view.x.min, view.y.max - view.y.min);
  const shifts = [view.x.min - wanted.x.min, view.x.max - wanted.x.max, view.y.min - wanted.y.min, view.y.max - wanted.y.max];
  return shifts.some((shift) => Math.abs(shift) > span / 10);
}
