import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { native, Phone } from "./phone.js";
import { exported, repeat, shows, stroke, table, things } from "./playing.js";

const wave = (fields) => `[[wave]]\n${fields.replace(/, (?=[a-z])/g, "\n")}\n`;
const LEVELS = {
  swipe: `format = 1\nmode = "swipe"\nlives = 9\n${wave('at = 0, kind = "oxygen", count = 12, every = 1, speed = 40, size = 2, lanes = [0.5, 0.5]')}${wave('at = 14, kind = "bacterium", count = 3, speed = 30, size = 2, lanes = [0.5, 0.5]')}`,
  tap: `format = 1\nmode = "tap"\nlives = 9\n${wave('at = 0, kind = "pollen", count = 6, every = 1, speed = 30, size = 2')}`,
  drag: `format = 1\nmode = "drag"\n${wave('at = 0, kind = "cholesterol", count = 2, every = 1, speed = 30, size = 2, lanes = [0.2, 0.8]')}`,
};

/** Opens a level file as a designer would, by dropping it on the game, and starts it. */
async function start(phone, mode) {
  await phone.page.evaluate(([text, name]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, [LEVELS[mode], `${mode}.toml`]);
  await phone.sees(new RegExp(`^${mode}.toml$`));
  await phone.settle();
  await phone.tap("start");
  const hasBegun = async () => (await phone.scene()).targets.some(({ id }) => /^(oxygen|pollen|cholesterol)-/.test(id));
  await repeat(phone, () => sleep(300), hasBegun);
}

const score = async (phone) => Number((await phone.text()).match(/^(\d+)\n×\d/m)?.[1] ?? 0);

async function playSwipe(phone) {
  await start(phone, "swipe");
  const launch = () => stroke(phone, { x: 195, y: 600 }, { x: 195, y: 420 }).then(() => sleep(500));
  const hold = async () => {
    await phone.touch("Start", { x: 195, y: 500 });
    await sleep(700);
    await phone.touch("End");
  };
  const pinch = async () => {
    const fingers = (apart) => [{ id: 1, x: 195 - apart, y: 500 }, { id: 2, x: 195 + apart, y: 500 }];
    await phone.touch("Start", ...fingers(25));
    for (const apart of [60, 110]) await phone.touch("Move", ...fingers(apart));
    await phone.touch("End");
  };
  await repeat(phone, () => launch().then(pinch), shows(phone, /^×8$/m));
  const enlarged = async () => (await phone.rect("launcher"))[2] > 50;
  await repeat(phone, () => launch().then(hold), enlarged);
}

async function playTap(phone) {
  await start(phone, "tap");
  const tapped = [];
  const tapOne = async () => {
    const [pollen] = await things(phone, "pollen");
    if (!pollen) return sleep(200);
    tapped.push(pollen);
    await phone.touch("Start", pollen);
    await phone.touch("End");
  };
  await repeat(phone, tapOne, async () => (await score(phone)) > 300);
  return tapped;
}

async function playDrag(phone) {
  await start(phone, "drag");
  const chase = async () => {
    const [[monocyte], [prey]] = [await things(phone, "monocyte"), await things(phone, "cholesterol")];
    if (!monocyte || !prey) return sleep(200);
    // The finger stays well clear of the monocyte, which follows its motion.
    await stroke(phone, { x: monocyte.x, y: monocyte.y + 60 }, { x: prey.x, y: prey.y + 60 });
    await sleep(300);
  };
  await repeat(phone, chase, shows(phone, /All clear!/));
}

async function leave(phone) {
  if (!/Paused/.test(await phone.text())) await phone.tap("pause");
  await phone.tap("quit");
}

/** Emulates a phone that is held still at a slant. */
async function tilt({ devtools }) {
  const readings = { accelerometer: [1.5, 4.2, 8.7], "linear-acceleration": [0, 0, 0], gyroscope: [0, 0, 0] };
  for (const [type, [x, y, z]] of Object.entries(readings)) {
    await devtools.send("Emulation.setSensorOverrideEnabled", { enabled: true, type });
    await devtools.send("Emulation.setSensorOverrideReadings", { type, reading: { xyz: { x, y, z } } });
  }
}

test("each mode is played by touch, and the export holds those very touches and samples", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "immunopolis-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const phone = await Phone.open(t, "", { prepare: tilt });
  await phone.taps("agree age-3 done");
  await playSwipe(phone);
  await leave(phone);
  const tapped = await playTap(phone);
  const [left, top, width] = await phone.rect("field");
  await leave(phone);
  await playDrag(phone);
  const archive = await exported(phone, folder);

  const [session, ...others] = table(archive, "sessions");
  assert.deepEqual([session.source, session.platform, session.age_band, others], ["human", "web", "30_to_49", []]);
  assert.deepEqual(table(archive, "plays").map((play) => `${play.mode} ${play.outcome}`), ["swipe quit", "tap quit", "drag won"]);
  const downs = table(archive, "touches").filter((touch) => touch.play_id === "2" && touch.phase === "down");
  const isLogged = ({ x, y }) => downs.some((down) => Math.hypot(down.x - ((x - left) * 480) / width, down.y - ((y - top) * 480) / width) < 0.2);
  assert.ok(downs.length >= 3 && downs.length <= tapped.length && tapped.filter(isLogged).length >= downs.length);
  const gestures = new Set(table(archive, "gestures").map((gesture) => gesture.kind));
  for (const kind of ["hold", "pinch", "tap"]) assert.ok(gestures.has(kind), kind);
  const events = new Set(table(archive, "events").map((event) => event.kind));
  for (const kind of ["launch", "enlarge", "mitosis", "hit"]) assert.ok(events.has(kind), kind);
  const samples = table(archive, "accelerometer");
  assert.ok(samples.length > 100);
  assert.deepEqual([...new Set(samples.map(({ x, y, z }) => [x, y, z].map(Number).join()))], ["1.5,4.2,8.7"]);

  // The plays were made in wasm, and come out the same natively.
  assert.match(native("replay", archive, "--verify"), /3 of 3 plays/);
  native("logs", "report", archive, "--out", join(folder, "report.html"), "--json", join(folder, "summary.json"));
  const summary = JSON.parse(readFileSync(join(folder, "summary.json"), "utf8"));
  assert.deepEqual([summary.accelerometer.z.n, summary.tap.hits >= 3], [samples.length, true]);
});

test("a play that a reload cut off goes on, paused, with its score", async (t) => {
  const phone = await Phone.open(t);
  await phone.tap("refuse");
  await playTap(phone);
  if (!/Paused/.test(await phone.text())) await phone.tap("pause");
  const before = await score(phone);
  await phone.reload();
  await phone.sees(/^Paused$/);
  assert.equal(await score(phone), before);
});

test("with consent refused, nothing is stored", async (t) => {
  const phone = await Phone.open(t, "", { prepare: tilt });
  await phone.tap("refuse");
  await playTap(phone);
  await leave(phone);
  await phone.taps("back settings data");
  await phone.sees(/^0 kB$/);
  const stored = await phone.page.evaluate(async () => [await indexedDB.databases(), Object.keys(localStorage).sort()]);
  assert.deepEqual(stored, [[], ["immunopolis/save.json", "immunopolis/save.spare.json"]]);
});
