// Flies a figure's tracks in true proportion to time: the subject alone, or all the orbits in a race.
import { FLOWN, PLAY, all, calm, formatMessage, one } from "../dom.js";
import { colour, font, zoom } from "./look.js";
import { arrow, dot, fill, words } from "./paint.js";
import { pathBetween, stateAt } from "./track.js";
import { shownNumber } from "../language.js";

/** @import { Flight, Track } from "./types.js" */
/** @import { Plot } from "./plot.js" */

const FLIGHT_MS = 8000;
const SECTORS = 10;
const LONGEST_ARROW = 70;

/** Sent to a figure that flies on the clock of another, with the share of the flight that has passed. */
const SEEK = "orbitlab:seek";

export class Player {
  /** @param {Plot} plot */
  constructor(plot) {
    this.plot = plot;
    /** How much of the flight has passed, from 0 to 1. */
    this.share = 0;
    this.racing = false;
    this.started = false;
    this.frame = 0;
    plot.element.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLElement && target.matches("[data-fly], [data-race]")) this.toggle(target.matches("[data-race]"));
    });
    plot.element.addEventListener(PLAY, () => this.playFromStart());
    plot.element.addEventListener(SEEK, (event) => this.seek(/** @type {CustomEvent<number>} */ (event).detail));
    // A screen reader would say every value of a slider that moves while it has the focus.
    plot.element.querySelector(".player input")?.addEventListener("focus", () => {
      if (!this.frame) return;
      this.pause();
      this.load();
    });
    plot.element.addEventListener("input", ({ target }) => {
      if (!(target instanceof HTMLInputElement && target.closest(".player"))) return;
      this.pause();
      this.seek(Number(target.value) / Number(target.max));
    });
  }

  /** Takes up a new figure at the same share of its flight, or at rest if the figure shows its craft standing still. */
  load() {
    const { flight, marks } = this.plot.figure;
    if (!flight || marks.some((mark) => mark.still)) this.pause();
    if (marks.some((mark) => mark.still)) Object.assign(this, { started: false, share: 0 });
    if (flight && this.plot.element.querySelector(".player")) this.showControls(flight);
  }

  /** Plays without being asked, and so not for a visitor who has asked for less motion. */
  playFromStart() {
    if (calm() || !this.plot.figure.flight) return;
    this.pause();
    this.share = 0;
    this.toggle(false);
  }

  /** @param {boolean} racing */
  toggle(racing) {
    const pausing = this.frame !== 0 && racing === this.racing;
    const from = racing !== this.racing || this.share >= 1 ? 0 : this.share;
    this.pause();
    this.racing = racing;
    // With reduced motion, each press moves on by one sector and nothing glides.
    if (calm()) return this.seek(Math.min(1, (Math.round(from * SECTORS) + 1) / SECTORS));
    if (pausing) return this.seek(this.share);
    const length = FLIGHT_MS * Math.min(4, Math.sqrt(this.duration() / this.tracks()[0].span));
    const start = performance.now() - from * length;
    const tick = () => {
      const share = Math.min(1, (performance.now() - start) / length);
      this.frame = share < 1 ? requestAnimationFrame(tick) : 0;
      this.seek(share);
    };
    tick();
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
  }

  /** @param {number} share */
  seek(share) {
    const { figure, element } = this.plot;
    const moving = figure.marks.filter((mark) => !mark.still);
    if (moving.length < figure.marks.length) {
      figure.marks = moving;
      this.plot.rebuild();
    }
    this.share = share;
    this.started = true;
    this.load();
    this.plot.repaint();
    element.dispatchEvent(new CustomEvent(FLOWN, { bubbles: true, detail: this.plot }));
    for (const other of all(`[data-clock-of="${element.id}"]`, HTMLElement)) other.dispatchEvent(new CustomEvent(SEEK, { detail: share }));
  }

  tracks() {
    return (this.plot.figure.flight?.tracks ?? []).filter((track) => this.racing || track.role !== "rival");
  }

  duration() {
    return Math.max(...this.tracks().map((track) => track.duration));
  }

  /** @param {Flight} flight */
  showControls(flight) {
    const time = this.share * this.duration();
    const { vx, vy } = stateAt(flight.tracks[0], time);
    const clock = one(".clock", HTMLElement, this.plot.element);
    const digits = Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(this.duration()))));
    const elapsed = formatMessage(clock.dataset.elapsed, shownNumber(time.toFixed(digits)), shownNumber(this.duration().toFixed(digits)), flight.timeUnit);
    const rounded = (Math.hypot(vx, vy) * flight.speedFactor).toPrecision(3);
    const speed = `${shownNumber(rounded.includes("e+") ? Number(rounded) : rounded)} ${flight.speedUnit}`;
    clock.textContent = this.racing || !flight.speedUnit ? elapsed : `${elapsed} · ${speed}`;
    const scrubber = one(".player input", HTMLInputElement, this.plot.element);
    scrubber.value = String(this.share * Number(scrubber.max));
    scrubber.setAttribute("aria-valuetext", clock.textContent);
    for (const button of all(".player button", HTMLElement, this.plot.element)) {
      button.dataset.idle ??= button.textContent ?? "";
      const label = button.dataset[this.frame && button.matches("[data-race]") === this.racing ? "pause" : "idle"] ?? "";
      if (button.textContent !== label) button.textContent = label;
    }
  }

  paint() {
    const { flight } = this.plot.figure;
    if (!this.started || !flight) return;
    const time = this.share * this.duration();
    const pen = this.plot.chart.ctx;
    for (const track of this.tracks().reverse()) {
      const at = this.plot.pixel(stateAt(track, time));
      if (track.role === "subject" && !this.racing) this.paintSubject(track, time);
      dot(pen, at, 8, colour("paper"), track.marker);
      dot(pen, at, 6, colour(track.hue), track.marker);
      if (track.role === "companion") words(pen, track.label ?? "", { x: at.x, y: at.y - 17 * zoom() }, colour(track.hue));
    }
    if (this.racing) this.paintArrivals(time, flight.timeUnit);
  }

  /**
   * The areas swept in equal times, which are equal, and the velocity.
   * @param {Track} track
   * @param {number} time
   */
  paintSubject(track, time) {
    const pen = this.plot.chart.ctx;
    const each = track.span / SECTORS;
    const until = Math.min(time, track.span);
    // Areas swept from the origin mean something only where the origin is the centre of attraction: on a map with no axes.
    for (let i = 0; i * each < until && !this.plot.figure.x.title; i++) {
      const rim = pathBetween(track, i * each, Math.min(until, (i + 1) * each));
      fill(pen, [{ x: 0, y: 0 }, ...rim].map((point) => this.plot.pixel(point)), colour(track.hue, i % 2 ? 0.08 : 0.22));
    }
    const state = stateAt(track, time);
    const from = this.plot.pixel(state);
    const scale = (LONGEST_ARROW * zoom()) / Math.max(...track.vx.map((vx, i) => Math.hypot(vx, track.vy[i])));
    arrow(pen, from, { x: from.x + scale * state.vx, y: from.y - scale * state.vy }, colour("ink"), 2);
  }

  /**
   * @param {number} time
   * @param {string} unit
   */
  paintArrivals(time, unit) {
    const { ctx: pen, chartArea: area } = this.plot.chart;
    const home = this.tracks().filter((track) => track.duration <= time);
    home.sort((a, b) => a.duration - b.duration);
    pen.font = font();
    for (const [place, track] of home.entries()) {
      const text = `${place + 1}. ${track.label}: ${shownNumber(Number(track.duration.toPrecision(4)))} ${unit}`;
      const at = { x: area.left + 4 + pen.measureText(text).width / 2, y: area.top + (12 + 17 * place) * zoom() };
      words(pen, text, at, colour(track.hue));
    }
  }
}
