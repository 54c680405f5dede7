// Touches, keys and the page's comings and goings, queued for the game's next frame.

import { frameNow, frameSoon, onBack } from "./frames.js";

/**
 * Each is a `Report` of src/platform/report.rs.
 * @type {unknown[]}
 */
export const reports = [];

/** In the order of `gesture::Phase::ALL`. */
const PHASES = /** @type {const} */ (["pointerdown", "pointermove", "pointerup", "pointercancel"]);
/** @type {Record<string, string>} */
const KEYS = {
  Escape: "Back",
  ArrowUp: "Up",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  Enter: "Enter",
  Tab: "Tab",
  Backspace: "Backspace",
};
const LINE_DP = 16;
/** Browsers do not tell a screen's real size. Phones have about 155 CSS pixels an inch, desktops 96. */
const MM_PER_DP = 25.4 / (matchMedia("(pointer: coarse)").matches ? 155 : 96);

/** @param {unknown} event */
export function report(event) {
  reports.push(event);
  frameSoon();
}

/** @returns {object} A `Display` of src/platform/mod.rs. */
export function display() {
  const safe = getComputedStyle(document.getElementById("safe-area") ?? canvas);
  return {
    width: canvas.clientWidth,
    height: canvas.clientHeight,
    px_per_dp: devicePixelRatio,
    mm_per_dp: MM_PER_DP,
    insets: [safe.paddingLeft, safe.paddingTop, safe.paddingRight, safe.paddingBottom].map((px) => parseFloat(px) || 0),
  };
}

/**
 * @param {PointerEvent} event
 * @param {number} phase
 */
function onPointer(event, phase) {
  const isMouse = event.pointerType === "mouse";
  if (event.type === "pointerdown") {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
  } else if (event.type === "pointermove" && !(event.buttons & 1)) {
    return report({ Hover: [event.clientX, event.clientY] });
  }
  const between = event.type === "pointermove" ? event.getCoalescedEvents?.() : undefined;
  for (const sample of between?.length ? between : [event]) {
    // Screens that measure neither report a pressure of 0.5 and a size of 1.
    const pressure = isMouse || sample.pressure === 0.5 || sample.pressure === 0 ? null : sample.pressure;
    const across = Math.max(sample.width, sample.height);
    const size = across > 1 ? across * MM_PER_DP : null;
    report({ Touch: [sample.timeStamp, event.pointerId >>> 0, phase, sample.clientX, sample.clientY, pressure, size] });
  }
}

/** @returns {boolean} Whether the keyboard is the page's own text field's. */
function isTyping() {
  return document.querySelector("dialog[open]") !== null;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || isTyping()) return;
  const named = event.key === "Tab" && event.shiftKey ? "ShiftTab" : KEYS[event.key];
  if (named && event.repeat && (named === "Back" || named === "Enter")) return;
  if (named || [...event.key].length === 1) {
    event.preventDefault();
    report({ Key: named ?? { Char: event.key } });
  }
}

/** @param {boolean} inForeground */
function onPresence(inForeground) {
  report(inForeground ? "Resumed" : "Paused");
  // A hidden page gets no more frames, and this one has to save and fall silent.
  if (!inForeground) queueMicrotask(frameNow);
}

export function listen() {
  PHASES.forEach((name, phase) => canvas.addEventListener(name, (event) => onPointer(event, phase)));
  // Safari shares, copies and opens files only while it handles the touch that asked for it.
  canvas.addEventListener("touchend", frameNow);
  canvas.addEventListener("mouseup", frameNow);
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => report({ Wheel: event.deltaY * (event.deltaMode ? LINE_DP : 1) }), { passive: true });
  addEventListener("keydown", onKey);
  addEventListener("paste", (event) => isTyping() || report({ Pasted: event.clipboardData?.getData("text") ?? "" }));
  addEventListener("resize", frameSoon);
  addEventListener("blur", () => onPresence(false));
  addEventListener("focus", () => onPresence(true));
  document.addEventListener("visibilitychange", () => onPresence(!document.hidden));
  onBack(() => {
    document.querySelector("dialog")?.close();
    report({ Key: "Back" });
  });
}
