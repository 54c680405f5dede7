import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Phone } from "./phone.js";
import { exported, table } from "./playing.js";

/** From the title and back to it. */
async function playABoard(phone) {
  await phone.taps("puzzle daily hint back back");
}

test("on a shared phone each person is asked, and one person's data goes alone", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "immunopolis-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const phone = await Phone.open(t);
  await phone.taps("agree age-2 done settings data playtest-mode back back");
  await playABoard(phone);
  await phone.taps("next-player refuse");
  await phone.sees(/^Not recording$/);
  await playABoard(phone);
  await phone.taps("next-player agree age-5 done");
  await playABoard(phone);
  const people = (archive) => table(archive, "sessions").map((session) => session.age_band).sort();
  assert.deepEqual(people(await exported(phone, folder)), ["18_to_29", "65_or_more"]);

  await phone.taps("delete delete-mine delete-for-good");
  const archive = await exported(phone, folder);
  assert.deepEqual(people(archive), ["18_to_29"]);
  const [{ session_id: kept }] = table(archive, "sessions");
  const stored = await phone.page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    return done((await done(window.indexedDB.open("immunopolis-logs"))).transaction("rows").objectStore("rows").getAllKeys());
  });
  assert.deepEqual([...new Set(stored.map(([, session]) => session))], [kept]);
  assert.doesNotMatch(await phone.page.evaluate(() => JSON.stringify(localStorage)), /65_or_more/);
});

test("a player is named on the system's keyboard", async (t) => {
  const phone = await Phone.open(t);
  await phone.taps("refuse players rename");
  await phone.type("Łucja Ёж");
  await phone.reload();
  await phone.sees(/Łucja Ёж/);
});
