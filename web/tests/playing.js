// What the tests of several modes do alike.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const cell = (name) => `cell-${(Number(name[1]) - 1) * 8 + "abcdefgh".indexOf(name[0])}`;

/** Repeats `action` until `isDone`. A slow machine may stall the game into a pause, which is resumed. */
export async function repeat(phone, action, isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    assert.ok(tries < 400, `gave up at: ${await phone.text()}`);
    if (/Paused/.test(await phone.text())) await phone.settle().then(() => phone.tap("resume")).then(() => sleep(2000));
    await action();
    await phone.settle();
  }
}

export async function things(phone, kind) {
  const { targets } = await phone.scene();
  const [, top] = await phone.rect("field").catch(() => [0, Infinity]);
  return targets.filter(({ id, rect }) => id.startsWith(`${kind}-`) && rect[1] > top).map(({ rect: [x, y, width, height] }) => ({ x: x + width / 2, y: y + height / 2 }));
}

export async function stroke(phone, from, to) {
  await phone.touch("Start", from);
  for (const share of [0.5, 1]) await phone.touch("Move", { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  await phone.touch("End");
}

export const shows = (phone, pattern) => async () => pattern.test(await phone.text());

export function table(archive, name) {
  const script = "import sys, zipfile; sys.stdout.buffer.write(zipfile.ZipFile(sys.argv[1]).read(sys.argv[2]))";
  const [heading, ...rows] = execFileSync("python3", ["-c", script, archive, `${name}.csv`], { encoding: "utf8" }).trim().split(/\r?\n/).map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(heading.map((column, index) => [column, row[index]])));
}

/** Reloads the page once its logs are stored. A kill may lose their last second. */
export async function reloadWithLogs(phone) {
  await sleep(600);
  await phone.settle();
  await phone.page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    // A read waits for every write before it.
    await done((await done(window.indexedDB.open("immunopolis-logs"))).transaction("rows").objectStore("rows").count());
  });
  await phone.reload();
}

/** Reloads the page, and downloads its logs into `folder`. */
export async function exported(phone, folder) {
  await reloadWithLogs(phone);
  await phone.taps("settings data");
  const [download] = await Promise.all([phone.page.waitForEvent("download"), phone.tap("export")]);
  const archive = join(folder, download.suggestedFilename());
  await download.saveAs(archive);
  return archive;
}
