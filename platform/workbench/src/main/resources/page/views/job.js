/** A long command that the user starts, with its progress, a way to cancel it, and its last result. */

import { call, Failure } from "../api.js";
import { catalog } from "../catalog.js";
import { button, h } from "../dom.js";

/** @template {"forecast" | "limit"} C */
export class Job {
  /** @type {Replies[C] | undefined} */
  #reply;
  /** @type {AbortController | undefined} */
  #running;
  #askedFor = "";
  #command;
  #fields;
  #finished;
  #start;
  #bar = h("progress", { hidden: true, "aria-label": "Progress" });
  #status;
  #fault = h("p", { class: "fault", role: "alert" });
  /** Holds the result. */
  output = h("div", { class: "stack" });

  /**
   * @param {C} command
   * @param {() => object} fields those of the request, as the forms stand
   * @param {(reply: Replies[C]) => void} finished fills `output`
   */
  constructor(command, fields, finished) {
    this.#command = command;
    this.#fields = fields;
    this.#finished = finished;
    this.#start = button("Run", () => (this.#running ? this.#running.abort() : this.#run()), {
      id: `run-${command}`,
      class: "primary",
    });
    this.#status = h("span", { class: "help", role: "status", id: `status-${command}` });
    this.controls = h("div", {}, h("div", { class: "row job" }, this.#start, this.#bar, this.#status), this.#fault);
  }

  #key() {
    return JSON.stringify([this.#fields(), catalog.changes]);
  }

  async #run() {
    const running = new AbortController();
    const key = this.#key();
    const since = performance.now();
    this.#setRunning(running, "Starting…");
    let ending = "Cancelled.";
    try {
      const reply = await call(this.#command, this.#fields(), {
        signal: running.signal,
        progress: (progress) => this.#advance(progress),
      });
      this.#reply = reply;
      this.#askedFor = key;
      this.#finished(reply);
      this.output.append(
        ...(reply.warnings ?? []).map((text) =>
          h("p", { class: "notice warning" }, h("strong", {}, "Warning."), ` ${text}`),
        ),
      );
      ending = `Done in ${((performance.now() - since) / 1000).toFixed(1)} s.`;
    } catch (thrown) {
      if (!running.signal.aborted) {
        this.#fault.textContent = Failure.of(thrown)
          .faults.map((fault) => fault.text)
          .join("\n");
        ending = "";
      }
    }
    this.#setRunning(undefined, ending);
    this.show();
  }

  /**
   * @param {AbortController | undefined} running
   * @param {string} status
   */
  #setRunning(running, status) {
    this.#running = running;
    this.#start.textContent = running ? "Cancel" : "Run";
    this.#start.classList.toggle("primary", !running);
    this.#bar.hidden = !running;
    this.#bar.removeAttribute("value");
    this.#status.textContent = status;
    if (running) {
      this.#fault.textContent = "";
    }
  }

  /** @param {Progress} progress */
  #advance({ stage, what, done, total, seconds_left: left }) {
    if (done !== undefined && total) {
      this.#bar.value = done / total;
      this.#status.textContent = `${done} of ${total} ${what}${left ? `, about ${Math.ceil(left)} s left` : ""}`;
    } else if (this.#bar.position < 0) {
      this.#status.textContent = `${stage}…`;
    }
  }

  /** Marks a result that the forms have moved on from. */
  show() {
    const outdated = this.#reply !== undefined && this.#askedFor !== this.#key();
    this.output.classList.toggle("outdated", outdated);
    this.#status.classList.toggle("rerun", outdated && !this.#running);
    return [];
  }
}
