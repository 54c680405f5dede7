import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { native, Phone } from "./phone.js";
import { cell, repeat, stroke, things } from "./playing.js";

const isOn = (phone, screen) => async () => (await phone.scene()).screen === screen;

/** Swipes straight at the lowest bacterium, and tries again after a loss. */
async function beatStaph(phone) {
  const swipe = async () => {
    if (/Try again/.test(await phone.text())) return phone.tap("try-again");
    const [prey] = (await things(phone, "bacterium")).sort((a, b) => b.y - a.y);
    const from = await phone.find("launcher").catch(() => null);
    if (!prey || !from) return sleep(250);
    const reach = 170 / Math.hypot(prey.x - from.x, prey.y + 20 - from.y);
    await stroke(phone, from, { x: from.x + (prey.x - from.x) * reach, y: from.y + (prey.y + 20 - from.y) * reach });
    await sleep(200);
  };
  await repeat(phone, swipe, isOn(phone, "victory"));
}

async function beatMigraine(phone) {
  await phone.tap("start");
  const codes = readFileSync("../levels/migraine.toml", "utf8").match(/(?<=^ +").+(?=")/gm);
  for (const [passed, code] of codes.entries()) {
    // The run's own counter is the first of the two on the screen.
    await repeat(phone, () => sleep(300), async () => (await phone.text()).match(/^(\d+)\/\d+$/m)?.[1] === `${passed + 1}`);
    await phone.settle();
    await phone.drag(...JSON.parse(native("puzzle", "solve", code, "--json")).best.split(" ").map(cell));
  }
  await repeat(phone, () => sleep(300), isOn(phone, "victory"));
}

test("a stranger wins, answers the quiz and opens Europe, and it is all there after a reload", async (t) => {
  const phone = await Phone.open(t);
  await phone.taps("refuse play play");
  assert.ok(await isOn(phone, "arcade")());
  await beatStaph(phone);
  await phone.taps("quiz answer-0");
  await phone.sees(/^(Right!|Not quite)/);

  // Europe opens at the third win. The second is written into the save, to spare a minute.
  await phone.page.evaluate(() => {
    const text = localStorage.getItem("immunopolis/save.json");
    localStorage.setItem("immunopolis/save.json", text.replace('"staph":', '"asthma":{"score":1,"stars":1},"staph":'));
  });
  await phone.reload();
  await phone.taps("play east");
  assert.match(await phone.text(), /1 more/);
  await phone.taps("west pin-3 play");
  await beatMigraine(phone);
  await phone.sees(/Europe/);

  await phone.reload();
  await phone.tap("play");
  await phone.sees(/^Europe$/);
  await phone.tap("play");
  assert.ok(await isOn(phone, "arcade")());
});
