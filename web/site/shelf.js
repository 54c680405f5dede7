// Saved cities in IndexedDB, which holds far more than localStorage. The game reads storage without
// waiting, so the whole shelf is loaded before it starts. See crates/campaign/src/shelf.rs for the slots.

import { answer, completion, exists } from "./database.js";

const NAME = "immunopolis-cities";
const STORE = "blobs";

/** @typedef {Map<string, string>} Blobs */

/** @type {Promise<IDBDatabase> | undefined} */
let opened;
/** False where the browser has no database to give. The cities then stay in localStorage. */
let isUsable = true;
/** @type {Blobs} What the database holds. */
let stored = new Map();
/** @type {Blobs} What was found in localStorage. It goes with every write until one succeeds. */
const carried = new Map();
/** @type {string[]} The keys of localStorage that it came from. */
let carriedKeys = [];
/** @type {Blobs[]} The writes of each frame that are not yet stored, oldest first. */
const waiting = [];
/** @type {Blobs | undefined} Those of this frame. */
let batch;
/** @type {unknown} Why the last batch was not stored. */
let failure;
let queue = Promise.resolve();
const otherTabs = new BroadcastChannel(NAME);

/** @param {number} slot */
const label = (slot) => `city-${slot}.name`;
/** @param {number} slot */
const file = (slot) => `city-${slot}.json`;

/**
 * @param {string} name
 * @returns {boolean} Whether the blob of that name belongs here.
 */
export function holds(name) {
  return isUsable && /^city-\d+\.(name|json)$/.test(name);
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function read(name) {
  return [stored, carried, ...waiting].reverse().find((blobs) => blobs.has(name))?.get(name);
}

/**
 * The writes of one frame are stored together, or not at all.
 * @param {string} name
 * @param {string} text
 */
export function write(name, text) {
  if (!batch) {
    const blobs = (batch = new Map());
    waiting.push(blobs);
    queueMicrotask(() => (batch = undefined));
    queue = queue.then(() => store(blobs)).then(() => void waiting.shift());
  }
  batch.set(name, text);
}

/** @returns {boolean} Whether the writes so far have ended. It throws if the last one failed. */
export function isStored() {
  if (waiting.length === 0 && failure) throw failure;
  return waiting.length === 0;
}

/**
 * Loads the shelf, and moves onto it any cities that localStorage holds.
 * @param {string} prefix Of the game's keys in localStorage.
 */
export async function load(prefix) {
  try {
    if (await exists(NAME)) await reload();
  } catch {
    isUsable = false;
    return;
  }
  otherTabs.onmessage = () => (queue = queue.then(reload).catch(console.warn));
  try {
    carry(prefix);
  } catch {
    // A browser that forbids localStorage has no cities in it.
  }
  if (carriedKeys.length > 0) await store(new Map());
  failure = undefined;
}

/**
 * Gives each city of localStorage a slot, and a name, that no other city has.
 * @param {string} prefix
 */
function carry(prefix) {
  /** @type {Map<string | undefined, string | undefined>} Each city's file, by its name. */
  const known = new Map();
  let free = 1;
  for (; stored.has(label(free)); free++) known.set(stored.get(label(free)), stored.get(file(free)));
  for (let slot = 1; localStorage.getItem(prefix + label(slot)) !== null; slot++) {
    const keys = [label(slot), file(slot)].map((name) => prefix + name);
    const [first, text] = keys.map((key) => localStorage.getItem(key));
    carriedKeys.push(...keys);
    if (!first || !text) continue;
    let name = first;
    for (let copy = 2; known.has(name) && known.get(name) !== text; copy++) name = `${first} ${copy}`;
    if (known.has(name)) continue;
    known.set(name, text);
    carried.set(label(free), name).set(file(free++), text);
  }
}

/** @returns {Promise<IDBDatabase>} */
function open() {
  const request = indexedDB.open(NAME, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return answer(request);
}

async function reload() {
  const blobs = (await (opened ??= open())).transaction(STORE).objectStore(STORE);
  const [names, texts] = await Promise.all([answer(blobs.getAllKeys()), answer(blobs.getAll())]);
  stored = new Map(names.map((name, place) => [String(name), texts[place]]));
}

/** @param {Blobs} blobs */
async function store(blobs) {
  try {
    const transaction = (await (opened ??= open())).transaction(STORE, "readwrite", { durability: "strict" });
    const [all, shelf] = [new Map([...carried, ...blobs]), transaction.objectStore(STORE)];
    for (const [name, text] of all) {
      // A tab that slept through another's save must not take the slot that it filled.
      const before = shelf.get(name);
      before.onsuccess = () => (before.result === stored.get(name) ? shelf.put(text, name) : transaction.abort());
    }
    await completion(transaction);
    stored = new Map([...stored, ...all]);
    carried.clear();
    // From the last, so that a kill leaves no gap before the rest.
    carriedKeys.reverse().forEach((key) => localStorage.removeItem(key));
    [carriedKeys, failure] = [[], undefined];
    otherTabs.postMessage("changed");
  } catch (error) {
    failure = error ?? "another tab has changed the saved cities; try again";
    // The connection may have been lost, so the next attempt makes its own.
    opened = undefined;
    if (!error && carried.size === 0) await reload().catch(console.warn);
  }
}
