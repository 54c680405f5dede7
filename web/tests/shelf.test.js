import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { native, Phone } from "./phone.js";

const folder = mkdtempSync(join(tmpdir(), "immunopolis-"));
after(() => rmSync(folder, { recursive: true }));

/** The text of a city's file. */
function generated(name, size, seed = 1) {
  const file = join(folder, "city.json");
  native("city", "generate", "--size", size, "--seed", String(seed), "--name", name, "--out", file);
  return readFileSync(file, "utf8");
}

/** Drops a file on the game. */
async function drop(phone, text) {
  await phone.page.evaluate((content) => {
    const dataTransfer = new window.DataTransfer();
    dataTransfer.items.add(new window.File([content], "city.json"));
    window.document.querySelector("canvas").dispatchEvent(new window.DragEvent("drop", { dataTransfer, cancelable: true }));
  }, text);
}

/** Shares the city in the panel, and gives its file's name and content. */
async function shared(phone) {
  await phone.tap("share");
  const [download] = await Promise.all([phone.page.waitForEvent("download"), phone.tap("json")]);
  return [download.suggestedFilename(), JSON.parse(readFileSync(await download.path(), "utf8"))];
}

/** Fills the slots of localStorage, as the first release did. */
function storeLocally(phone, cities) {
  return phone.page.evaluate((slots) => {
    for (const [place, [name, text]] of slots.entries()) {
      localStorage.setItem(`immunopolis/city-${place + 1}.name`, name);
      localStorage.setItem(`immunopolis/city-${place + 1}.json`, text);
    }
  }, cities);
}

test("cities in localStorage move to IndexedDB, and none is lost or replaced", async (t) => {
  const phone = await Phone.open(t);
  const [north, ward, otherWard] = [generated("Città Nord", "small"), generated("Ward", "small", 2), generated("Ward", "small", 3)];
  await phone.tap("refuse");
  await storeLocally(phone, [["Città Nord", north], ["", ""], ["Ward", ward]]);
  await phone.reload();
  // A tab of the first release that was still open has saved one of them again, and another.
  await storeLocally(phone, [["Ward", otherWard], ["Città Nord", north]]);
  await phone.reload();
  assert.deepEqual(await phone.page.evaluate(() => Object.keys(localStorage).filter((key) => /city-\d/.test(key))), []);

  await phone.taps("city panel");
  for (const [place, [name, text]] of [["Città Nord", north], ["Ward", ward], ["Ward 2", otherWard]].entries()) {
    await phone.taps(`open saved-${place}`);
    assert.deepEqual(await shared(phone), [`${name}.json`, { ...JSON.parse(text), name }]);
  }
  await phone.tap("open");
  assert.ok(!(await phone.scene()).targets.some(({ id }) => id === "saved-3"));
});

/** The names on the shelf, after a reload. */
async function shelved(phone) {
  await phone.reload();
  await phone.taps("city panel open");
  return (await phone.text()).split("\n").filter((line) => /^(Large|Small)/.test(line)).sort();
}

test("more cities are kept than localStorage holds", async (t) => {
  const phone = await Phone.open(t);
  await phone.tap("refuse");
  const large = generated("Large 0", "large");
  const names = Array.from({ length: Math.ceil(6e6 / large.length) }, (_, place) => `Large ${place + 1}`);
  for (const name of names) {
    await drop(phone, large.replace("Large 0", name));
    await phone.sees(new RegExp(`^${name}$`));
  }
  await phone.settle();
  assert.deepEqual(await shelved(phone), names.sort());
  await phone.tap("saved-0");
  assert.equal((await shared(phone))[1].fingerprint, JSON.parse(large).fingerprint);
});

test("a full store is explained, and loses no city", async (t) => {
  const phone = await Phone.open(t);
  await phone.tap("refuse");
  const [small, large] = [generated("Small", "small"), generated("Large", "large")];
  // Chromium remembers for a while how much room there was, so the quota comes before any write.
  const origin = new URL(phone.page.url()).origin;
  await phone.page.waitForFunction(() => navigator.serviceWorker.controller);
  const { usage } = await phone.page.evaluate(() => navigator.storage.estimate());
  await phone.devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: usage + large.length / 2 });
  await drop(phone, small);
  await phone.sees(/^Small$/);
  await phone.settle();
  await drop(phone, large);
  await phone.sees(/no room left/);
  assert.doesNotMatch(await phone.text(), /Quota/);
  assert.deepEqual(await shelved(phone), ["Small"]);
  assert.ok(!(await phone.scene()).targets.some(({ id }) => id === "saved-1"));
});
