import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { launchOptions, Phone, phoneOptions, serve } from "./phone.js";

test("once loaded, the game starts and plays with its server gone", async (t) => {
  const server = await serve();
  t.after(server.stop);
  const phone = await Phone.open(t, "", { address: server.address });
  await phone.page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.stop();
  await phone.reload();
  await phone.tap("refuse");
  await phone.tap("puzzle");
  await phone.tap("daily");
  await phone.sees(/moves/);
});

test("Chromium finds the game installable", async (t) => {
  // Nothing installs from the private windows that the other tests use.
  const [server, profile] = [await serve(), mkdtempSync(join(tmpdir(), "immunopolis-"))];
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions, ...phoneOptions });
  t.after(async () => {
    await Promise.all([context.close(), server.stop()]);
    rmSync(profile, { recursive: true });
  });
  const [page] = context.pages();
  await page.goto(server.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const devtools = await context.newCDPSession(page);
  assert.deepEqual((await devtools.send("Page.getInstallabilityErrors")).installabilityErrors, []);
  const { errors, data } = await devtools.send("Page.getAppManifest");
  assert.deepEqual([errors, JSON.parse(data).display], [[], "standalone"]);
});

test("whatever else fills the browser's storage leaves room for the save", async (t) => {
  const phone = await Phone.open(t);
  const [others, save] = await phone.page.evaluate(async () => {
    const { write } = await import("./storage.js");
    const fits = (name, length) => "Ok" in write({ name, text: "x".repeat(length) });
    let others = 0;
    for (const length of [500_000, 10_000, 100]) while (fits(`other-${others}.json`, length)) others++;
    return [others, fits("save.json", 140_000) && fits("save.spare.json", 140_000)];
  });
  assert.ok(others >= 8 && save);
});

test("the browser's Back goes one screen back", async (t) => {
  const phone = await Phone.open(t);
  await phone.tap("refuse");
  await phone.tap("puzzle");
  await phone.tap("code");
  for (const screen of ["puzzle-menu", "title"]) {
    await phone.page.evaluate(() => history.back());
    await phone.page.waitForFunction((name) => window.immunopolis.scene.screen === name, screen);
    await phone.settle();
  }
  await phone.page.waitForFunction(() => history.state === null);
});

test("a browser that forbids storage still plays, and says that nothing is saved", async (t) => {
  const forbid = () => Object.defineProperty(window, "localStorage", { get: () => { throw new Error("denied"); } });
  const phone = await Phone.open(t, "", { prepare: ({ page }) => page.addInitScript(forbid) });
  await phone.sees(/cannot be read/);
  await phone.tap("ok");
  await phone.tap("refuse");
  await phone.tap("puzzle");
  await phone.tap("play");
  await phone.sees(/moves/);
});
