import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { native, Phone } from "./phone.js";
import { exported, reloadWithLogs, table } from "./playing.js";

/** Taps a slider at a share of its length. */
async function slide(phone, number, share) {
  const [x, y, width, height] = await phone.rect(`slider-${number}`);
  await phone.touch("Start", { x: x + 1 + (width - 2) * share, y: y + height / 2 });
  await phone.touch("End");
  await phone.settle();
}

/** Holds the thumb down, so far to the right, until the patient is reached or some time has gone. */
async function drive(phone, aside) {
  await phone.tap("go");
  await phone.touch("Start", { x: 195, y: 640 });
  await phone.touch("Move", { x: 195 + aside, y: 640 });
  const left = async () => (await phone.text()).match(/^(\d+):(\d\d)$/m)?.slice(1).reduce((minutes, seconds) => 60 * minutes + Number(seconds));
  for (const start = await left(); /Find patient/.test(await phone.text()) && start - (await left()) < 14; ) await sleep(300);
  await phone.touch("End");
  return !/Find patient/.test(await phone.text());
}

test("a city from the panel is saved, reloaded and driven, and its route is in the export", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "immunopolis-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const phone = await Phone.open(t);
  await phone.taps("agree done city panel");
  // A plain lattice, in which a patient 100 m off is straight on, or round the first corner.
  for (const control of [1, 3]) await slide(phone, control, 0);
  const [measures] = (await phone.text()).match(/\d+ roads.*/);
  await phone.tap("save");
  await phone.type("Ab");

  await reloadWithLogs(phone);
  await phone.taps("city panel open saved-0");
  assert.match(await phone.text(), /^Ab$/m);
  assert.ok((await phone.text()).includes(measures));
  await phone.tap("drive");
  for (const number of [50, 51]) await slide(phone, number, 0);
  await phone.taps("set-off start");
  for (const aside of [0, -70, 70]) {
    if (await drive(phone, aside)) break;
    await phone.taps("pause restart");
  }
  await phone.sees(/^shortest route$/);

  const archive = await exported(phone, folder);
  const trial = table(archive, "trials").at(-1);
  assert.deepEqual([trial.task, trial.complete, trial.route_ratio, trial.wrong_turns], ["house-calls", "yes", "1.0000", "0"]);
  const route = table(archive, "routes").filter((row) => row.play_id === trial.play_id);
  const away = (row) => Math.hypot(row.x_m - trial.target_x_m, row.y_m - trial.target_y_m);
  assert.ok(away(route[0]) > 50 && away(route.at(-1)) < 12 && route.length > 20);
  assert.deepEqual(table(archive, "panel").map((row) => row.action).join(" "), "open set set save open load drive");
  assert.equal(table(archive, "plays").at(-1).level, "city-panel Ab");
  assert.match(native("replay", archive, "--verify"), /(\d) of \1 plays/);
});
