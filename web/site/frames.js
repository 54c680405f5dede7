// Decides when the next frame runs, and keeps the browser's Back button inside the game.

let timer = 0;
let request = 0;
let running = false;
/** Whether the history is stepping back because the game asked, and not the player. */
let leaving = false;

/** Runs a frame at once. */
export function frameNow() {
  if (!running) return;
  cancelAnimationFrame(request);
  clearTimeout(timer);
  request = 0;
  // A frame that fails never reaches `endFrame`, which stops the game for good.
  running = false;
  wasm_exports.frame();
}

/** Runs a frame when the screen is next refreshed. */
export function frameSoon() {
  if (running) request ||= requestAnimationFrame(frameNow);
}

/** @param {{rest: number, nested: boolean, scene: object | null}} frame */
export function endFrame({ rest, nested, scene }) {
  running = true;
  clearTimeout(timer);
  if (rest > 0) timer = window.setTimeout(frameSoon, rest - 8);
  else frameSoon();
  document.getElementById("splash")?.classList.add("done");
  if (scene) window.immunopolis = { scene, frames: (window.immunopolis?.frames ?? 0) + 1 };

  // One history entry stands for all the game's screens, so Back leaves the page only from the title.
  if (leaving || nested === (history.state === "nested")) return;
  if (nested) history.pushState("nested", "");
  else {
    leaving = true;
    history.back();
  }
}

/** @param {() => void} action What to do when the player goes back. */
export function onBack(action) {
  addEventListener("popstate", () => {
    if (!leaving && history.state !== "nested") action();
    leaving = false;
  });
}
