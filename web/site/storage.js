// The save lives in localStorage, whose writes are immediate and whole. Saved cities go to shelf.js.

import * as shelf from "./shelf.js";

/** Other sites may share this origin, as they do on many static hosts. */
const PREFIX = "immunopolis/";
/** Whatever else is stored leaves this many characters free, so that the save can always grow. */
const ROOM_FOR_THE_SAVE = 300_000;
const RESERVE = `${PREFIX}reserve`;

/**
 * @param {() => unknown} action
 * @returns {{Ok: unknown} | {Err: string}}
 */
function attempt(action) {
  try {
    return { Ok: action() ?? null };
  } catch (error) {
    return { Err: String(error) };
  }
}

/** @param {{name: string}} request */
export function read({ name }) {
  return attempt(() => (shelf.holds(name) ? shelf.read(name) : localStorage.getItem(PREFIX + name)));
}

/** @param {{name: string, text: string}} request */
export function write({ name, text }) {
  if (shelf.holds(name)) return attempt(() => shelf.write(name, text));
  return attempt(() => {
    try {
      // The bookmark's index is small, and is written every second.
      if (text && !/^(save\.|play\.json)/.test(name)) localStorage.setItem(RESERVE, " ".repeat(ROOM_FOR_THE_SAVE));
      localStorage.setItem(PREFIX + name, text);
    } finally {
      localStorage.removeItem(RESERVE);
    }
  });
}

/** @param {{from: string, to: string}} request */
export function rename({ from, to }) {
  return attempt(() => {
    localStorage.setItem(PREFIX + to, localStorage.getItem(PREFIX + from) ?? "");
    localStorage.removeItem(PREFIX + from);
  });
}

/** @param {{name: string}} request */
export function remove({ name }) {
  return attempt(() => localStorage.removeItem(PREFIX + name));
}

export function isShelfStored() {
  return attempt(shelf.isStored);
}

/** @returns {Promise<void>} Settles when the storage can be read. */
export function openStorage() {
  return shelf.load(PREFIX);
}

// An installed game asks not to be evicted. In a tab, Firefox would put up a prompt for this.
if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
