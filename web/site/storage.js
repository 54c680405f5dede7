// The save lives in localStorage, whose writes are immediate and whole.

/** Other sites may share this origin, as they do on many static hosts. */
const PREFIX = "immunopolis/";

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
  return attempt(() => localStorage.getItem(PREFIX + name));
}

/** @param {{name: string, text: string}} request */
export function write({ name, text }) {
  return attempt(() => localStorage.setItem(PREFIX + name, text));
}

/** @param {{from: string, to: string}} request */
export function rename({ from, to }) {
  return attempt(() => {
    localStorage.setItem(PREFIX + to, localStorage.getItem(PREFIX + from) ?? "");
    localStorage.removeItem(PREFIX + from);
  });
}

// An installed game asks not to be evicted. In a tab, Firefox would put up a prompt for this.
if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
