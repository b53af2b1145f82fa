/** The results on show. The distortion has a lane to itself, and all else follows it in a second one. */

import { catalog, provider } from "./catalog.js";
import { Feed, Lane } from "./lane.js";
import { state } from "./state.js";

export const MAIN_OUTPUT = "distortion";

/** The distortion of the scenario in the form. */
export const main = new Feed("view");

/** @type {Map<string, Feed<"view">>} */
const others = new Map();
let listener = () => {};

const background = new Lane(
  () => listener(),
  () => !main.pending,
);
const foreground = new Lane(() => {
  listener();
  background.advance();
});

/** @param {() => void} answered */
export function onResult(answered) {
  listener = answered;
}

/** The outputs that are switched on and installed, the main one first. */
export function outputs() {
  return [...new Set([MAIN_OUTPUT, ...state.outputs.filter((id) => provider("node", id)?.output)])];
}

/**
 * The feed of one output, of the form's scenario or of a pinned one.
 * @param {string} output
 * @param {Pin} [pin]
 */
export function feedOf(output, pin) {
  if (!pin && output === MAIN_OUTPUT) {
    return main;
  }
  const name = JSON.stringify([output, pin?.scenario]);
  const feed = others.get(name) ?? new Feed("view");
  others.set(name, feed);
  return feed;
}

/**
 * Brings a feed up to date with its scenario.
 * @param {string} output
 * @param {Pin} [pin]
 */
export function ask(output, pin) {
  const { analysis, ...scenario } = pin?.scenario ?? state.scenario;
  // A half-made analysis must not stop the plots, so it goes only to the output that is about it.
  const asked = { ...scenario, analysis: output === "likelihood" ? analysis : undefined, outputs: [output] };
  return feedOf(output, pin).ask({ scenario: asked }, catalog.changes);
}

/** @param {Feed<keyof Replies>[]} wanted beside the main one */
export function refresh(wanted) {
  foreground.serve([ask(MAIN_OUTPUT)]);
  background.serve(wanted.filter((feed) => feed !== main));
  const pinned = state.pins.map((pin) => JSON.stringify(pin.scenario));
  for (const name of others.keys()) {
    const [, scenario] = JSON.parse(name);
    if (scenario && !pinned.includes(JSON.stringify(scenario))) {
      others.delete(name);
    }
  }
}
