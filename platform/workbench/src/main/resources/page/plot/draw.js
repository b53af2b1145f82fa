/** Draws a figure as SVG. On a logarithmic y axis a curve shows its magnitude, dashed where it is negative. */

import { svg } from "../dom.js";
import { runs } from "../format.js";
import { rangeOf, scaleOf, ticksOf } from "./axes.js";

const MARGIN = { top: 8, right: 14, bottom: 42 };
const FEW_POINTS = 25;
const CROSSING = [0.5, 0.2, 0.05];
let drawn = 0;

/**
 * A label as SVG.
 * @param {string} label
 * @param {import("../dom.js").Attributes} attributes
 */
export function text(label, attributes) {
  let shift = 0;
  const spans = runs(label).map((run) => {
    const level = run.mark === "_" ? 3 : run.mark === "^" ? -5 : 0;
    const span = svg("tspan", { dy: level - shift, class: run.mark && "script" }, run.text.replace(/^ /, "\u00a0"));
    shift = level;
    return span;
  });
  return svg("text", attributes, ...spans);
}

/** The classes that give a curve its colour and weight. @param {Curve} curve */
export function styleOf(curve) {
  return curve.role === "part" ? `part series-${(curve.colour ?? 0) % 8}` : curve.role;
}

/** @param {Figure} figure */
export function hasDashes(figure) {
  return figure.y.log && figure.curves.some((curve) => curve.y.some((value) => value < 0));
}

/**
 * @param {Figure} figure
 * @param {number} width
 * @param {number} height
 * @param {Zoom} [zoom]
 */
export function draw(figure, width, height, zoom) {
  const across =
    zoom?.x ??
    rangeOf(
      figure.curves.map((curve) => curve.x),
      figure.x,
      false,
    );
  const inView = (/** @type {Curve} */ curve) => curve.y.filter((_, i) => within(curve.x[i] ?? Number.NaN, across));
  const up = zoom?.y ?? rangeOf(figure.curves.map(inView), figure.y, true);
  const bottom = height - MARGIN.bottom;
  const upTicks = ticksOf(figure.y.log, up, Math.max(3, (bottom - MARGIN.top) / 36));
  const longest = d3.max(upTicks, (tick) => tick.label.replace(/[\^{}]/g, "").length) ?? 0;
  const left = 28 + 6.4 * Math.max(5, longest);
  const right = width - MARGIN.right;
  const x = scaleOf(figure.x.log, across, [left, right]);
  const y = scaleOf(figure.y.log, up, [bottom, MARGIN.top]);
  const acrossTicks = ticksOf(figure.x.log, across, Math.max(3, (right - left) / (figure.x.log ? 44 : 90)));
  const frame = { x: left, y: MARGIN.top, width: right - left, height: bottom - MARGIN.top };
  const major = (/** @type {{label: string}} */ tick) => tick.label !== "";
  const grid = [
    ...acrossTicks.filter(major).map((tick) => `M${x(tick.value)} ${bottom}V${MARGIN.top}`),
    ...upTicks.filter(major).map((tick) => `M${left} ${y(tick.value)}H${right}`),
  ];
  const marks = [
    ...acrossTicks.map((tick) => `M${x(tick.value)} ${bottom}v${major(tick) ? -6 : -3}`),
    ...upTicks.map((tick) => `M${left} ${y(tick.value)}h${major(tick) ? 6 : 3}`),
  ];
  const clip = `frame-${drawn++}`;
  const layers = d3.sort(figure.curves, (curve) => ["reference", "total", "part"].indexOf(curve.role));
  const element = svg(
    "svg",
    { class: "drawing", width, height, viewBox: `0 0 ${width} ${height}` },
    svg("clipPath", { id: clip }, svg("rect", frame)),
    svg("path", { class: "grid", d: grid.join("") }),
    svg("g", { "clip-path": `url(#${clip})` }, ...layers.map((curve) => trace(curve, figure, x, y))),
    svg("rect", { class: "frame", ...frame }),
    svg("path", { class: "frame", d: marks.join("") }),
    ...acrossTicks.filter(major).map(({ value, label }) => text(label, { class: "tick", x: x(value), y: bottom + 17 })),
    ...upTicks
      .filter(major)
      .map(({ value, label }) => text(label, { class: "tick end", x: left - 6, y: y(value) + 4 })),
    text(figure.x.label, { class: "axis", x: (left + right) / 2, y: height - 6 }),
    text(figure.y.label, { class: "axis", x: -(MARGIN.top + bottom) / 2, y: 13, transform: "rotate(-90)" }),
  );
  return { element, x, y, frame, range: { x: across, y: up } };
}

/**
 * @param {number} value
 * @param {Interval} range
 */
export function within(value, [from, to]) {
  return value >= from && value <= to;
}

/**
 * @param {Curve} curve
 * @param {Figure} figure
 * @param {Scale} x
 * @param {Scale} y
 */
function trace(curve, figure, x, y) {
  const points = (figure.y.log ? withCrossings(curve) : d3.zip(curve.x, curve.y)).map(([at = 0, value = 0]) => {
    const [across, up] = [x(at), y(figure.y.log ? Math.abs(value) : value)];
    return { across, up, sign: !Number.isFinite(across + up) ? 0 : figure.y.log ? Math.sign(value) : 1 };
  });
  const line = (/** @type {number} */ sign) =>
    d3
      .line(
        (/** @type {typeof points[number]} */ point) => point.across,
        (point) => point.up,
      )
      .defined((point) => point.sign === sign)
      .digits(1)(points) ?? "";
  const [floor = 0, ceiling = 0] = y.range();
  const shade = curve.shade ?? (curve.role === "reference" && /\bnoise\b/.test(curve.label) ? "below" : undefined);
  const area = d3
    .area(
      (/** @type {typeof points[number]} */ point) => point.across,
      shade === "above" ? ceiling : floor,
      (point) => point.up,
    )
    .defined((point) => point.sign === 1);
  const own = new Set(curve.x.length <= FEW_POINTS ? curve.x.map((at) => x(at)) : []);
  const dotted = points.filter(
    ({ sign, across }, i) =>
      sign && (own.has(across) || (points[i - 1]?.sign !== sign && points[i + 1]?.sign !== sign)),
  );
  return svg(
    "g",
    { class: styleOf(curve), "data-curve": curve.label },
    shade && svg("path", { class: "shade", d: (shade === "inside" ? line(1) : area(points)) ?? "" }),
    svg("path", { class: "line", d: line(1) }),
    svg("path", { class: "line negative", d: line(-1) }),
    ...dotted.map(({ across, up, sign }) =>
      svg("circle", { class: sign > 0 ? "dot" : "dot hollow", cx: across, cy: up, r: 2.2 }),
    ),
  );
}

/**
 * A curve's points, with more on the straight line to each zero, so that on a logarithmic axis it dips there.
 * @param {Curve} curve
 */
function withCrossings(curve) {
  return d3.zip(curve.x, curve.y).flatMap(([x1 = 0, y1 = 0], i) => {
    const [x0 = 0, y0 = 0] = [curve.x[i - 1], curve.y[i - 1]];
    const zero = x0 + ((x1 - x0) * y0) / (y0 - y1);
    const towards = (/** @type {number} */ x, /** @type {number} */ y) =>
      CROSSING.map((share) => [zero + share * (x - zero), share * y]);
    return y0 * y1 < 0 ? [...towards(x0, y0), ...towards(x1, y1).reverse(), [x1, y1]] : [[x1, y1]];
  });
}
