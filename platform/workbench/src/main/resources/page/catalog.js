/** What the server has installed, followed as it changes on disk. */

import { call, Failure } from "./api.js";

const POLL_MS = 300;
const RETRY_MS = 3000;

/** @type {Catalog} */
export let catalog;

/** Why the server cannot be reached, if it cannot. @type {Failure | undefined} */
export let outage;

export async function loadCatalog() {
  catalog = await call("catalog");
}

/** @param {() => void} changed is told of each change on disk, and when the server goes or comes back */
export async function followCatalog(changed) {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, outage ? RETRY_MS : POLL_MS));
    const before = outage;
    const seen = catalog.changes;
    try {
      if ((await call("changes")).changes !== seen) {
        await loadCatalog();
      }
      outage = undefined;
    } catch (thrown) {
      outage = Failure.of(thrown);
    }
    if (catalog.changes !== seen || outage?.message !== before?.message) {
      changed();
    }
  }
}

/** @param {string} namespace a kind, or `source` for every kind of source */
export function providers(namespace) {
  return catalog.providers.filter((provider) => provider.namespace === namespace);
}

/**
 * @param {string} namespace
 * @param {Value | undefined} id
 */
export function provider(namespace, id) {
  return providers(namespace).find((candidate) => candidate.id === id);
}

/** The nodes that have parameters, each of which is a section of the scenario. */
export function sections() {
  return providers("node").filter((node) => node.parameters.length > 0 && !catalog.slots.includes(node.id));
}
