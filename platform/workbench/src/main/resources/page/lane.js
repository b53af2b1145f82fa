/** Keeps replies up to date with what is asked of them. */

import { call, Failure } from "./api.js";

/** A request that is no longer wanted is given this long, since its reply is still newer than the one on show. */
const PATIENCE_MS = 400;
/** A request that took longer than this waits until the user has paused for `PAUSE_MS`. */
const DEAR_MS = 150;
const PAUSE_MS = 300;

/**
 * One question that is asked again as the scenario changes.
 * @template {keyof Replies} C
 */
export class Feed {
  /** The last good reply. @type {Replies[C] | undefined} */
  reply;
  /** Why the latest request has no reply. @type {Failure | undefined} */
  failure;
  fields = {};
  wanted = "";
  answered = "";
  answeredAt = 0;
  milliseconds = 0;

  /** @param {C} command */
  constructor(command) {
    this.command = command;
  }

  /**
   * @param {object} fields
   * @param {number} changes the count of changes on disk, after which the same fields may give another reply
   */
  ask(fields, changes) {
    this.wanted = JSON.stringify([fields, changes]);
    this.fields = structuredClone(fields);
    return this;
  }

  get pending() {
    return this.wanted !== this.answered;
  }
}

/** Serves feeds one request at a time, so that replies arrive in order and a late one never replaces a newer one. */
export class Lane {
  /** @type {Feed<keyof Replies>[]} */
  #feeds = [];
  /** @type {{feed: Feed<keyof Replies>, key: string, since: number, abort: AbortController} | undefined} */
  #running;
  #askedAt = 0;
  #timer = 0;
  #answered;
  #mayStart;

  /**
   * @param {() => void} answered is told of each reply
   * @param {() => boolean} [mayStart] given for a background lane, which also holds dear requests back for a pause
   */
  constructor(answered, mayStart) {
    this.#answered = answered;
    this.#mayStart = mayStart;
  }

  /** @param {Feed<keyof Replies>[]} feeds */
  serve(feeds) {
    this.#feeds = feeds;
    this.#askedAt = performance.now();
    this.advance();
  }

  advance() {
    clearTimeout(this.#timer);
    const now = performance.now();
    const running = this.#running;
    if (running) {
      if (running.feed.wanted !== running.key || !this.#feeds.includes(running.feed)) {
        this.#timer = setTimeout(() => running.abort.abort(), running.since + PATIENCE_MS - now);
      }
      return;
    }
    const cost = (/** @type {Feed<keyof Replies>} */ feed) => Math.max(feed.milliseconds, DEAR_MS);
    const [next] = this.#feeds
      .filter((feed) => feed.pending)
      .sort((a, b) => cost(a) - cost(b) || a.answeredAt - b.answeredAt);
    if (!next || this.#mayStart?.() === false) {
      return;
    }
    if (this.#mayStart && next.milliseconds > DEAR_MS && now < this.#askedAt + PAUSE_MS) {
      this.#timer = setTimeout(() => this.advance(), this.#askedAt + PAUSE_MS - now);
    } else {
      void this.#run(next);
    }
  }

  /** @param {Feed<keyof Replies>} feed */
  async #run(feed) {
    const running = { feed, key: feed.wanted, since: performance.now(), abort: new AbortController() };
    this.#running = running;
    try {
      feed.reply = await call(feed.command, feed.fields, { signal: running.abort.signal });
      feed.failure = undefined;
      feed.answered = running.key;
    } catch (thrown) {
      if (feed.wanted === running.key && !running.abort.signal.aborted) {
        feed.failure = Failure.of(thrown);
        feed.answered = running.key;
      }
    }
    feed.answeredAt = performance.now();
    feed.milliseconds = feed.answeredAt - running.since;
    this.#running = undefined;
    this.advance();
    this.#answered();
  }
}
