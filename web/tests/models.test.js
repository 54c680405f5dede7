import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import validator from "gltf-validator";
import { native, Phone } from "./phone.js";

const folder = mkdtempSync(join(tmpdir(), "immunopolis-"));
after(() => rmSync(folder, { recursive: true }));

/** Runs a command in the folder, whether or not it succeeds. */
function run(line) {
  return spawnSync(process.env.IMMUNOPOLIS, line.split(" "), { cwd: folder, encoding: "utf8" });
}

for (const kind of ["plant", "building"]) {
  test(`every shipped ${kind} passes the Khronos validator at every level of detail`, async () => {
    const [names, file] = [native(kind, "--list").trim().split("\n"), join(folder, "model.glb")];
    assert.ok(names.length >= 13);
    for (const name of names) {
      for (const detail of ["far", "middle", "near"]) {
        native(kind, name, "--detail", detail, "--out", file);
        const report = await validator.validateBytes(new Uint8Array(readFileSync(file)));
        assert.deepEqual(report.issues.messages, [], `${name}, ${detail}`);
        assert.ok(report.info.totalTriangleCount > 0);
      }
    }
  });
}

test("a plant's word and a building's tree follow the flags", () => {
  assert.equal(run("plant classic-a --iterations 1 --out word.txt").status, 0);
  assert.equal(readFileSync(join(folder, "word.txt"), "utf8"), "F[+F]F[-F]F\n");
  assert.equal(run("building house --size 20x12x15 --out tree.json").status, 0);
  assert.deepEqual(JSON.parse(readFileSync(join(folder, "tree.json"), "utf8")).root.size, [20, 12, 15]);
});

test("bad input exits 1 with its place, bad usage exits 2, and neither writes a file", () => {
  writeFileSync(join(folder, "bad.plant"), "axiom: F\nF -> F[+F\n");
  for (const [line, status, words] of [
    ["plant bad.plant --out no.glb", 1, /bad\.plant:2:7: this `\[` is never closed/],
    ["plant classic-c --iterations 30 --out no.glb", 1, /iteration 8 passes/],
    ["building pagod --out no.glb", 1, /did you mean `pagoda`/],
    ["building house --set wal=#ffffff --out no.glb", 1, /did you mean `wall`/],
    ["building house --size 20x12 --out no.glb", 2, /20x12x15/],
    ["plant oak --out no.json", 2, /\.glb, \.obj, \.svg, \.txt/],
  ]) {
    const result = run(line);
    assert.equal(result.status, status, line);
    assert.match(result.stderr, words);
  }
  assert.ok(!existsSync(join(folder, "no.glb")));
});

test("the workshop draws in WebGL, and exports the very file that the command writes", async (t) => {
  const phone = await Phone.open(t, "");
  await phone.taps("refuse settings workshop export");
  const [download] = await Promise.all([phone.page.waitForEvent("download"), phone.tap("format-0")]);
  native("building", "pagoda", "--out", join(folder, "pagoda.glb"));
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(folder, "pagoda.glb"))));
});
