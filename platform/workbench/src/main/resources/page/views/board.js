/** A grid of plots, each of which keeps its place and its settings while its figure is replaced. */

import { h } from "../dom.js";
import { Plot } from "../plot/plot.js";
import { main } from "../results.js";

/**
 * What one output has to show.
 * @typedef {object} Panel
 * @property {string} output
 * @property {unknown[]} from the replies that it is made of: it is drawn again only when one is new
 * @property {() => Figure[]} figures
 * @property {boolean} pending
 * @property {import("../api.js").Failure | undefined} failure
 * @property {string} [summary] shown if there is no figure
 */

export class Board {
  element = h("div", { class: "board" });
  /** @type {Map<string, {from: unknown[], plots: Map<string, Plot>, note: HTMLElement}>} */
  #outputs = new Map();

  /** @param {Panel[]} panels */
  show(panels) {
    const drawings = /** @type {(() => void)[]} */ ([]);
    const elements = panels.flatMap((panel) => this.#place(panel, drawings));
    for (const child of [...this.element.children].filter((old) => !elements.some((element) => element === old))) {
      child.remove();
    }
    elements.forEach((element, index) => {
      if (this.element.children[index] !== element) {
        this.element.insertBefore(element, this.element.children[index] ?? null);
      }
    });
    for (const draw of drawings) {
      draw();
    }
  }

  /**
   * @param {Panel} panel
   * @param {(() => void)[]} drawings
   */
  #place(panel, drawings) {
    const kept = this.#outputs.get(panel.output) ?? {
      from: [],
      plots: new Map(),
      note: h("div", { class: "panel note" }),
    };
    this.#outputs.set(panel.output, kept);
    if (panel.from.length !== kept.from.length || panel.from.some((reply, index) => reply !== kept.from[index])) {
      kept.from = panel.from;
      kept.plots = new Map(
        panel.figures().map((figure) => {
          const plot = kept.plots.get(figure.name) ?? new Plot();
          drawings.push(() => plot.show(figure));
          return [figure.name, plot];
        }),
      );
    }
    const text = (/** @type {import("../api.js").Failure | undefined} */ failure) =>
      failure?.faults.map((fault) => fault.text).join("\n") ?? "";
    const ownFault = !panel.pending && text(panel.failure) !== text(main.failure) ? text(panel.failure) : "";
    const status = panel.pending ? "Computing…" : panel.failure ? "Waiting for a valid scenario." : "It has no plot.";
    const noted = ownFault !== "" || kept.plots.size === 0;
    if (noted) {
      kept.note.replaceChildren(
        h("h3", {}, panel.output),
        ownFault
          ? h("p", { class: "fault" }, ownFault)
          : panel.summary
            ? h("pre", {}, panel.summary)
            : h("p", { class: "help" }, status),
      );
    }
    const elements = [...[...kept.plots.values()].map((plot) => plot.element), ...(noted ? [kept.note] : [])];
    for (const element of elements) {
      element.setAttribute("aria-busy", String(panel.pending));
      element.classList.toggle("outdated", panel.failure !== undefined && element !== kept.note);
    }
    return elements;
  }
}
