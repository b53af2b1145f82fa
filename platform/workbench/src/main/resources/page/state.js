/** All that the user has set. It lives in the address, so that a reload or a link brings it back. */

import { isMap } from "./scenario.js";

const FORMAT = 1;
/** Browsers refuse to rewrite the address much more often. */
const SAVE_MS = 350;

/** @type {State} */
export const state = {
  format: FORMAT,
  view: "explore",
  scenario: {},
  pins: [],
  tables: {},
  outputs: ["heating", "thermal-history", "branching", "anisotropy-change"],
  limit: {},
};

/** @type {((reshaped: boolean) => void)[]} */
const listeners = [];
let savedAt = Number.NEGATIVE_INFINITY;
let timer = 0;

/** @param {(reshaped: boolean) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** Call it after changing a value that its own control already shows. */
export function changed() {
  announce(false);
}

/** Call it after a change for which the forms must be built anew. */
export function reshaped() {
  announce(true);
}

/** @param {boolean} anew */
function announce(anew) {
  for (const listener of listeners) {
    listener(anew);
  }
  clearTimeout(timer);
  timer = setTimeout(save, savedAt + SAVE_MS - performance.now());
}

function save() {
  savedAt = performance.now();
  history.replaceState(null, "", fragment());
}

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text */
export function fromBase64(text) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/**
 * The uploaded tables that something names.
 * @param {unknown} user
 */
export function tablesOf(user) {
  const text = JSON.stringify(user);
  return Object.entries(state.tables).filter(([name]) => text.includes(JSON.stringify(name)));
}

/** The state as the end of an address. */
export function fragment() {
  const tables = Object.fromEntries(tablesOf([state.scenario, state.pins]));
  const text = toBase64(new TextEncoder().encode(JSON.stringify({ ...state, tables })));
  return `#${text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Takes the state from the address, and returns whether it held a whole one. */
export function restore() {
  try {
    const bytes = fromBase64(location.hash.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
    /** @type {State} */
    const saved = JSON.parse(new TextDecoder().decode(bytes));
    const whole =
      saved.format === FORMAT &&
      [saved.scenario, saved.limit, ...saved.pins.map((pin) => pin.scenario)].every(isMap) &&
      [saved.view, ...saved.outputs.values(), ...saved.pins.map((pin) => pin.name)].every(isText) &&
      Object.values(saved.tables).every((table) => isText(table.name) && isText(table.base64));
    Object.assign(state, whole ? saved : {});
    return whole;
  } catch {
    return false;
  }
}

/** @param {unknown} value */
function isText(value) {
  return typeof value === "string";
}
