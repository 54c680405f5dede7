// The longest frame in the browser while a large city is made in the panel, and built to be driven.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Phone } from "./phone.js";

const MOST_MS = 50;

function timeFrames() {
  const request = window.requestAnimationFrame;
  window.framesMs = [];
  window.requestAnimationFrame = (frame) =>
    request((now) => {
      const start = performance.now();
      frame(now);
      window.framesMs.push(performance.now() - start);
    });
}

test("building a large city", async (t) => {
  const phone = await Phone.open(t, "", { prepare: ({ page }) => page.addInitScript(timeFrames) });
  await phone.taps("refuse city panel");
  await phone.page.evaluate(() => (window.framesMs = []));
  await phone.taps("more-0 more-0 drive set-off");
  await phone.find("start");
  const longest = await phone.page.evaluate(() => Math.max(...window.framesMs));
  console.log(`The longest frame: ${longest.toFixed(1)} ms, of at most ${MOST_MS}`);
  assert.ok(longest <= MOST_MS, "the target is missed");
});
