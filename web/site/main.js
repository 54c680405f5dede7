// Loads the game, and keeps it for offline play.

import { connect } from "./host.js";
import { listen } from "./input.js";
import { openStorage } from "./storage.js";

/** @param {unknown} cause */
function fail(cause) {
  document.getElementById("splash")?.classList.remove("done");
  const status = document.getElementById("status");
  if (status) status.textContent = `The game cannot run here. ${cause}`;
}

async function start() {
  if (!document.createElement("canvas").getContext("webgl")) throw new Error("WebGL is off.");
  const [response] = await Promise.all([fetch("immunopolis.wasm"), openStorage()]);
  if (!response.ok) throw new Error(`immunopolis.wasm: HTTP ${response.status}.`);
  // Not every host sends the media type that compiling wasm demands.
  const wasm = new Blob([await response.arrayBuffer()], { type: "application/wasm" });
  miniquad_add_plugin({ name: "immunopolis", version: 1, register_plugin: connect });
  listen();
  load(URL.createObjectURL(wasm));
}

addEventListener("error", (event) => {
  if (event.error instanceof WebAssembly.RuntimeError) fail("Reload to carry on.");
});
// Everything is saved as it happens, so starting again is the simplest way to get textures back.
canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
canvas.addEventListener("webglcontextrestored", () => location.reload());

await start().catch(fail);
// Browsers offer service workers only over HTTPS and on loopback.
navigator.serviceWorker?.register("offline.js").catch(console.warn);
