// Answers the requests of src/platform/web/host.rs.

import { askForMotion, device, sense } from "./device.js";
import { endFrame } from "./frames.js";
import { display, reports } from "./input.js";
import * as logs from "./logs.js";
import { paste, pickFile, share, shareFile, takeFile } from "./sharing.js";
import { isShelfStored, read, remove, rename, write } from "./storage.js";
import { askForText } from "./typing.js";

/** @type {Record<string, (request: any) => unknown>} */
const handlers = {
  start: () => ({
    device: device(),
    address: location.origin + location.pathname,
    has_audio: "AudioContext" in window,
    query: takeQuery(),
  }),
  now: () => performance.now(),
  date: () => ({ unix_ms: Date.now(), minutes_ahead_of_utc: -Math.round(new Date().getTimezoneOffset()) }),
  poll: () => reports.splice(0),
  vibrate: ({ ms }) => navigator.userActivation?.hasBeenActive && navigator.vibrate?.(ms),
  import: pickFile,
  display,
  read,
  write,
  rename,
  remove,
  isShelfStored,
  share,
  shareFile,
  paste,
  askForText,
  takeFile,
  endFrame,
  askForMotion,
  sense,
  ...logs,
};

/**
 * The address's query, which is then dropped so that a reload resumes and does not start over.
 * @returns {Record<string, string>}
 */
function takeQuery() {
  const query = Object.fromEntries(new URLSearchParams(location.search));
  history.replaceState(history.state, "", "probe" in query ? "?probe" : location.pathname);
  return query;
}

/**
 * Mends half a surrogate pair, which JavaScript allows in a string and Rust does not.
 * @param {string} _key
 * @param {unknown} value
 * @returns {unknown}
 */
function wellFormed(_key, value) {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}

/** @param {{env: Record<string, unknown>}} imports */
export function connect({ env }) {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  /** @type {Uint8Array} */
  let reply = new Uint8Array();
  /** @type {(address: number, length: number, bytesAddress: number, count: number) => number} */
  env.host_call = (address, length, bytesAddress, count) => {
    const request = JSON.parse(decoder.decode(new Uint8Array(wasm_memory.buffer, address, length)));
    const answer = handlers[request.do]({ ...request, bytes: new Uint8Array(wasm_memory.buffer, bytesAddress, count) });
    reply = answer instanceof Uint8Array ? answer : encoder.encode(JSON.stringify(answer ?? null, wellFormed));
    return reply.length;
  };
  /** @type {(address: number) => void} */
  env.host_reply = (address) => new Uint8Array(wasm_memory.buffer).set(reply, address);
}
