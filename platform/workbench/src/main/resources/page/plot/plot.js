/** An interactive plot. It keeps its zoom, scale and hidden curves as new data arrives. */

import { button, h, replace, svg } from "../dom.js";
import { number, typeset } from "../format.js";
import { draw, hasDashes, styleOf, within } from "./draw.js";
import { saveCsv, savePng, saveSvg } from "./save.js";

const LEAST_DRAG = 8;
const HELP = "Drag to zoom, and double-click to return. Keys: ← → read values, + − zoom, Esc returns.";

export class Plot {
  /** @type {Figure | undefined} */
  #figure;
  /** @type {ReturnType<typeof draw> | undefined} */
  #drawing;
  /** @type {Zoom | undefined} */
  #zoom;
  /** @type {[number, number] | undefined} */
  #dragStart;
  /** The cursor's place across, in pixels. @type {number | undefined} */
  #cursor;
  /** @type {Set<string>} */
  #hidden = new Set();
  #otherScale = false;
  #legendKey = "";
  #title = h("h3");
  #legend = h("div", { class: "legend" });
  #overlay = svg("g", { class: "overlay" });
  #values = h("div", { class: "values", role: "status", hidden: true });
  #canvas = h("div", { class: "canvas", tabindex: 0, role: "group", "aria-description": HELP }, this.#values);
  #reset = button("Reset", () => this.#zoomTo(undefined), { hidden: true });
  #scale = button("log", () => this.#switchScale(), { title: "Logarithmic y axis" });
  element = h(
    "figure",
    { class: "panel plot" },
    h(
      "figcaption",
      {},
      this.#title,
      h(
        "div",
        { class: "tools" },
        this.#reset,
        this.#scale,
        button("CSV", () => saveCsv(this.#shown()), { title: "Save the data" }),
        button("SVG", () => saveSvg(this.#shown(), this.#zoom), { title: "Save the plot" }),
        button("PNG", () => savePng(this.#shown(), this.#zoom), { title: "Save the plot" }),
      ),
    ),
    this.#canvas,
    this.#legend,
  );

  constructor() {
    const canvas = this.#canvas;
    new ResizeObserver(() => this.#redraw()).observe(canvas);
    canvas.addEventListener("pointerdown", (event) => {
      this.#dragStart = event.button === 0 ? d3.pointer(event, canvas) : undefined;
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", (event) => this.#point(d3.pointer(event, canvas)));
    canvas.addEventListener("pointerup", (event) => this.#endDrag(d3.pointer(event, canvas)));
    for (const leaving of ["pointerleave", "pointercancel", "blur"]) {
      canvas.addEventListener(leaving, () => {
        this.#dragStart = undefined;
        this.#moveCursor(undefined);
      });
    }
    canvas.addEventListener("dblclick", () => this.#zoomTo(undefined));
    canvas.addEventListener("keydown", (event) => this.#press(event));
  }

  /** @param {Figure} figure */
  show(figure) {
    if (figure.x.label !== this.#figure?.x.label || figure.y.label !== this.#figure.y.label) {
      this.#zoom = undefined;
    }
    this.#figure = figure;
    this.element.dataset.figure = figure.name;
    this.#title.replaceChildren(typeset(figure.title));

    this.#canvas.setAttribute("aria-label", `${figure.title}: ${figure.y.label} against ${figure.x.label}`);
    this.#redraw();
  }

  /** The figure as the user has set it. @returns {Figure} */
  #shown() {
    const figure = /** @type {Figure} */ (this.#figure);
    return {
      ...figure,
      y: { ...figure.y, log: figure.y.log !== this.#otherScale },
      curves: figure.curves.filter((curve) => !this.#hidden.has(curve.label)),
    };
  }

  #redraw() {
    if (!this.#figure || !this.element.isConnected) {
      return;
    }
    const shown = this.#shown();
    this.#listCurves(this.#figure.curves, hasDashes(shown));
    this.#scale.setAttribute("aria-pressed", String(shown.y.log));
    this.#reset.hidden = !this.#zoom;
    this.#drawing?.element.remove();
    this.#drawing = draw(
      shown,
      Math.max(200, this.#canvas.clientWidth),
      Math.max(120, this.#canvas.clientHeight),
      this.#zoom,
    );
    this.#drawing.element.append(this.#overlay);
    this.#canvas.prepend(this.#drawing.element);
    this.#moveCursor(this.#cursor);
  }

  /**
   * @param {Curve[]} curves
   * @param {boolean} dashes
   */
  #listCurves(curves, dashes) {
    const zero = curves.map((curve) => curve.y.every((value) => value === 0));
    const key = JSON.stringify([curves.map((curve) => [curve.label, styleOf(curve)]), zero, dashes]);
    if (key === this.#legendKey) {
      return;
    }
    this.#legendKey = key;
    const entries = curves.map((curve, index) => {
      const entry = h(
        "button",
        { type: "button", "aria-pressed": String(!this.#hidden.has(curve.label)), title: "Show or hide" },
        h("span", { class: `stroke ${styleOf(curve)}` }),
        curve.label + (zero[index] ? " (zero)" : ""),
      );
      entry.addEventListener("click", () => {
        const shown = this.#hidden.delete(curve.label) || !this.#hidden.add(curve.label);
        entry.setAttribute("aria-pressed", String(shown));
        this.#redraw();
      });
      return entry;
    });
    const note = h("span", {}, h("span", { class: "stroke negative" }), "negative");
    replace(this.#legend, ...entries, dashes && note);
  }

  #switchScale() {
    this.#otherScale = !this.#otherScale;
    this.#zoomTo(this.#zoom && { x: this.#zoom.x });
  }

  /** @param {Zoom | undefined} zoom */
  #zoomTo(zoom) {
    const usable = (/** @type {Interval} */ [from, to]) =>
      to - from > 1e-9 * Math.abs(to) && Number.isFinite(to - from);
    if (!zoom || (usable(zoom.x) && usable(zoom.y ?? zoom.x))) {
      this.#zoom = zoom;
    }
    this.#redraw();
  }

  /** @param {[number, number]} place */
  #point([across, up]) {
    const start = this.#dragStart;
    this.#moveCursor(start ? undefined : across);
    if (start) {
      const [x, y] = [Math.min(start[0], across), Math.min(start[1], up)];
      this.#overlay.append(svg("rect", { x, y, width: Math.abs(across - start[0]), height: Math.abs(up - start[1]) }));
    }
  }

  /** A flat drag zooms across alone. @param {[number, number]} place */
  #endDrag([across, up]) {
    const start = this.#dragStart;
    this.#dragStart = undefined;
    if (start && this.#drawing && Math.abs(across - start[0]) >= LEAST_DRAG) {
      const { x, y } = this.#drawing;
      const flat = Math.abs(up - start[1]) < LEAST_DRAG;
      this.#zoomTo({ x: between(x, start[0], across), y: flat ? undefined : between(y, start[1], up) });
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#drawing || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const { x, frame } = this.#drawing;
    const at = this.#cursor ?? frame.x + frame.width / 2;
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
    if (move) {
      this.#moveCursor(Math.min(frame.x + frame.width, Math.max(frame.x, at + (move * frame.width) / 60)));
    } else if (factor) {
      this.#zoomTo({ x: between(x, at + factor * (frame.x - at), at + factor * (frame.x + frame.width - at)) });
    } else if (event.key === "Escape") {
      this.#zoomTo(undefined);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Marks each curve's point that is nearest to a place, and lists the values. @param {number | undefined} across */
  #moveCursor(across) {
    this.#cursor = across;
    this.#overlay.replaceChildren();
    this.#values.hidden = true;
    if (across === undefined || !this.#drawing) {
      return;
    }
    const { x, y, frame, range } = this.#drawing;
    const figure = this.#shown();
    const points = figure.curves.flatMap((curve) => {
      const candidates = d3.range(curve.x.length).map((i) => ({ curve, x: curve.x[i] ?? 0, y: curve.y[i] ?? 0 }));
      const inView = candidates.filter((point) => within(point.x, range.x) && Number.isFinite(point.y));
      return d3.least(inView, (point) => Math.abs(x(point.x) - across)) ?? [];
    });
    const nearest = d3.least(points, (point) => Math.abs(x(point.x) - across));
    if (!nearest || !within(across, [frame.x, frame.x + frame.width])) {
      return;
    }
    const near = points.filter((point) => Math.abs(x(point.x) - x(nearest.x)) < frame.width / 20);
    this.#overlay.append(svg("path", { d: `M${x(nearest.x)} ${frame.y}v${frame.height}` }));
    for (const point of near) {
      const size = figure.y.log ? Math.abs(point.y) : point.y;
      if (within(size, range.y)) {
        this.#overlay.append(svg("circle", { class: styleOf(point.curve), cx: x(point.x), cy: y(size), r: 3.5 }));
      }
    }
    const rows = near.flatMap(({ curve, y: value }) => [
      h("span", {}, h("span", { class: `stroke ${styleOf(curve)}` }), curve.label),
      number(value),
    ]);
    this.#values.replaceChildren(typeset(figure.x.label), number(nearest.x, 4), ...rows);
    this.#values.classList.toggle("left", across > frame.x + frame.width / 2);
    this.#values.hidden = false;
  }
}

/**
 * The values between two places on an axis.
 * @param {Scale} scale
 * @param {number} one
 * @param {number} other
 * @returns {Interval}
 */
function between(scale, one, other) {
  const ends = [scale.invert(one), scale.invert(other)];
  return [Math.min(...ends), Math.max(...ends)];
}
