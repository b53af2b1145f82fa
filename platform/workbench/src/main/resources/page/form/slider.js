/** A slider over as much of a parameter's range as can be set by hand. It moves along when a value leaves it. */

import { h } from "../dom.js";
import { typed } from "../format.js";

const MOST_DECADES = 12;
const STEPS_PER_DECADE = 20;
const LINEAR_STEPS = 200;

/** @param {Parameter} parameter */
export function isLogarithmic({ type, scale, min, max }) {
  return type === "real" && (scale === "log" || ((min ?? 0) > 0 && (max ?? Infinity) >= 1e3 * (min ?? 0)));
}

/**
 * The stretch around a value, in decades of its magnitude if the parameter is logarithmic.
 * @param {Parameter} parameter
 * @param {number} value
 */
export function stretch(parameter, value) {
  const min = parameter.min ?? -Infinity;
  const max = parameter.max ?? Infinity;
  if (isLogarithmic(parameter)) {
    const [least, most] = value < 0 ? [-max, -min] : [min, max];
    const lowest = Math.log10(Math.max(least, 0));
    const centre = Math.round(Math.log10(Math.abs(value || Number(parameter.default) || 1)));
    const to = Math.min(Math.log10(most), Math.max(centre + MOST_DECADES / 2, lowest + MOST_DECADES));
    const snap = (/** @type {number} */ end, /** @type {(x: number) => number} */ round) =>
      round(Number((end * STEPS_PER_DECADE).toFixed(6))) / STEPS_PER_DECADE;
    return {
      from: snap(Math.max(lowest, to - MOST_DECADES), Math.ceil),
      to: snap(to, Math.floor),
      step: 1 / STEPS_PER_DECADE,
    };
  }
  const whole = Number.isFinite(max - min) && (value === 0 || max - min <= 50 * Math.abs(value));
  const reach = whole ? Infinity : 2 * Math.abs(value) || 1;
  const [from, to] = [Math.max(min, value - reach), Math.min(max, value + reach)];
  const step = Math.max(d3.tickStep(from, to, LINEAR_STEPS) || 1, parameter.type === "integer" ? 1 : 0);
  return { from: tidy(Math.ceil(tidy(from / step)) * step), to: tidy(Math.floor(tidy(to / step)) * step), step };
}

/** @param {number} value */
function tidy(value) {
  return Number(value.toPrecision(12));
}

/**
 * @param {Parameter} parameter
 * @param {import("../dom.js").Attributes} attributes
 * @param {(value: number) => void} moved
 */
export function slider(parameter, attributes, moved) {
  const logarithmic = isLogarithmic(parameter);
  const input = h("input", { type: "range", ...attributes });
  const ends = [h("span"), h("span")];
  const element = h("div", { class: "slider", hidden: true }, ends[0], input, ends[1]);
  let sign = 1;

  /** @param {number} position */
  function valueAt(position, digits = 3) {
    const value = logarithmic ? sign * Number((10 ** position).toPrecision(digits)) : position;
    return Math.min(parameter.max ?? Infinity, Math.max(parameter.min ?? -Infinity, value));
  }

  /** @param {number} value */
  function show(value) {
    const position = logarithmic ? Math.log10(Math.abs(value)) : value;
    const inside = position > Number(input.min) && position < Number(input.max) && Math.sign(value) !== -sign;
    if (element.hidden || !inside) {
      sign = value < 0 || (parameter.max ?? 1) <= 0 ? -1 : 1;
      const { from, to, step } = stretch(parameter, value);
      Object.assign(input, { min: from, max: to, step });
      [from, to].forEach((end, index) => {
        ends[index]?.replaceChildren(typed(valueAt(end, 1), 1e4));
      });
    }
    element.hidden = false;
    input.value = String(Math.max(position, Number(input.min)));
    describe(value);
  }

  /** @param {number} value */
  function describe(value) {
    input.setAttribute("aria-valuetext", `${typed(value)} ${parameter.unit ?? ""}`.trim());
  }

  input.addEventListener("input", () => {
    const value = valueAt(input.valueAsNumber);
    describe(value);
    moved(value);
  });
  input.addEventListener("change", () => show(valueAt(input.valueAsNumber)));
  return { element, show };
}
