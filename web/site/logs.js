// Playtest logs in IndexedDB, which holds far more than localStorage. Each record is one flush of
// one table, under the key [table, session, number], so reading in key order gives whole tables.

import { report } from "./input.js";
import { download } from "./sharing.js";

const NAME = "immunopolis-logs";
const RECORDS_PER_READ = 60;
/** An export reads ahead of the game by at most this many chunks. */
const READ_AHEAD = 16;

/** @type {Promise<IDBDatabase> | undefined} */
let opened;
/** @type {number | null} */
let total = null;
let counter = 0;
/**
 * Sessions that have lost rows. They take no more, so that no listed play has a hole in it.
 * @type {Set<string>}
 */
const broken = new Set();
/** @type {{chunks: [number, Uint8Array][], parts: Blob[], ending: unknown} | undefined} */
let running;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<IDBDatabase>} */
async function open() {
  const request = indexedDB.open(NAME, 1);
  request.onupgradeneeded = () => ["rows", "size"].forEach((store) => request.result.createObjectStore(store));
  return answer(request);
}

/**
 * Changes the rows and their total size together, or not at all.
 * @param {(rows: IDBObjectStore, size: number) => number | Promise<number>} change Returns the new size.
 */
async function update(change) {
  try {
    const transaction = (await (opened ??= open())).transaction(["rows", "size"], "readwrite");
    const sizes = transaction.objectStore("size");
    const done = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const changed = answer(sizes.get("bytes")).then(async (before) => {
      const size = await change(transaction.objectStore("rows"), before ?? 0);
      sizes.put(size, "bytes");
      return size;
    });
    [total] = await Promise.all([changed, done]);
  } catch (error) {
    // The connection may be what failed, so the next change opens another.
    opened = undefined;
    throw error;
  }
}

/** @returns {number | null} The bytes stored, once they are known. */
export function logBytes() {
  if (total === null && !opened) {
    total = 0;
    // Merely looking must not create a database: with no consent, nothing is stored.
    globalThis.indexedDB?.databases().then((all) => (all.some(({ name }) => name === NAME) ? update((_, size) => size) : undefined)).catch(console.warn);
  }
  return total;
}

/** @param {{session: string, rows: [string, string][]}} request */
export function appendLog({ session, rows }) {
  const number = counter++;
  update((store, size) => {
    for (const [table, text] of broken.has(session) ? [] : rows) {
      const bytes = new TextEncoder().encode(text);
      store.add(bytes, [table, session, number]);
      size += bytes.length;
    }
    return size;
  }).catch((error) => {
    if (!broken.has(session)) report({ Told: { CannotRecord: String(error) } });
    broken.add(session);
  });
}

/** @param {unknown} error */
function cannotDelete(error) {
  report({ Told: { CannotDelete: String(error) } });
}

/** @param {{player: string, tables: string[]}} request The first table is that of sessions. */
export function forgetPlayer({ player, tables }) {
  update(async (store, size) => {
    const listed = IDBKeyRange.bound([tables[0]], [tables[0], []]);
    const [keys, records] = await Promise.all([answer(store.getAllKeys(listed)), answer(store.getAll(listed))]);
    const own = /** @type {IDBValidKey[][]} */ (keys).filter((_, place) => new TextDecoder().decode(records[place]).split(",").includes(player));
    for (const [, session] of own) {
      for (const table of tables) {
        const range = IDBKeyRange.bound([table, session], [table, session, []]);
        for (const bytes of await answer(store.getAll(range))) size -= bytes.length;
        store.delete(range);
      }
    }
    return size;
  }).catch(cannotDelete);
}

export function deleteLogs() {
  update((store) => (store.clear(), 0)).catch(cannotDelete);
}

/**
 * The records of one table of one session, a few at a time.
 * @param {IDBDatabase} database
 * @param {string} table
 * @param {IDBValidKey} session
 * @returns {AsyncGenerator<Uint8Array>}
 */
async function* chunksOf(database, table, session) {
  /** @type {IDBValidKey} */
  let after = [table, session];
  for (;;) {
    const range = IDBKeyRange.bound(after, [table, session, []], true);
    const store = database.transaction("rows").objectStore("rows");
    const [keys, records] = await Promise.all([answer(store.getAllKeys(range, RECORDS_PER_READ)), answer(store.getAll(range, RECORDS_PER_READ))]);
    if (keys.length === 0) return;
    yield new Uint8Array(await new Blob(records).arrayBuffer());
    after = keys[keys.length - 1];
  }
}

/** @param {{tables: string[]}} request The first is the table of sessions. */
export async function startExport({ tables }) {
  /** @type {NonNullable<typeof running>} */
  const job = (running = { chunks: [], parts: [], ending: "Wait" });
  try {
    const database = await (opened ??= open());
    const listed = database.transaction("rows").objectStore("rows").getAllKeys(IDBKeyRange.bound([tables[0]], [tables[0], []]));
    const sessions = /** @type {IDBValidKey[][]} */ (await answer(listed)).map((key) => key[1]);
    for (const [index, table] of tables.entries()) {
      for (const session of sessions) {
        for await (const chunk of chunksOf(database, table, session)) {
          job.chunks.push([index, chunk]);
          while (running === job && job.chunks.length > READ_AHEAD) await new Promise((wake) => setTimeout(wake, 10));
          if (running !== job) return;
        }
      }
    }
    job.ending = "Done";
  } catch (error) {
    job.ending = { Failed: String(error) };
  }
}

/** @returns {unknown} A `Next` of src/platform/web/logs.rs. */
export function nextRows() {
  return running?.chunks.length ? { Rows: running.chunks[0][0] } : running?.ending;
}

/** @returns {Uint8Array | undefined} */
export function takeRows() {
  return running?.chunks.shift()?.[1];
}

/** @param {{bytes: Uint8Array<ArrayBuffer>}} request */
export function addToDownload({ bytes }) {
  running?.parts.push(new Blob([bytes]));
}

/** @param {{name: string}} request */
export function finishDownload({ name }) {
  download(name, new Blob(running?.parts, { type: "application/zip" }));
  cancelExport();
}

export function cancelExport() {
  running = undefined;
}
