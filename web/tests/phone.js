// A phone-sized Chromium that plays the built game with real touch events.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

function setting(name) {
  assert.ok(process.env[name], `${name} is not set: run these tests with \`cargo xtask test browser\``);
  return process.env[name];
}

export const launchOptions = {
  executablePath: setting("CHROMIUM"),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"],
};
// Software rendering is slow, so the density is low.
export const phoneOptions = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 0.5, isMobile: true, hasTouch: true, locale: "en" };

/** Runs the native binary, and returns what it prints. */
export function native(...args) {
  return execFileSync(setting("IMMUNOPOLIS"), args, { encoding: "utf8" });
}

export async function serve() {
  const server = spawn(setting("XTASK"), ["web", "--serve", "--no-build", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await once(createInterface(server.stdout), "line");
  const stop = () => server.kill() && once(server, "exit");
  return { address: line.match(/http:\S+/)[0], stop };
}

let browser, server;
before(async () => ([browser, server] = await Promise.all([chromium.launch(launchOptions), serve()])));
after(() => Promise.all([browser.close(), server.stop()]));

export class Phone {
  /** A new phone with nothing stored, which fails the test if the page reports an error. */
  static async open(t, query = "", { address = server.address, prepare, ...options } = {}) {
    const phone = new Phone();
    phone.context = await browser.newContext({ ...phoneOptions, ...options });
    phone.page = await phone.context.newPage();
    phone.page.setDefaultTimeout(60_000);
    phone.devtools = await phone.context.newCDPSession(phone.page);
    const errors = [];
    phone.page.on("pageerror", (error) => errors.push(error.message));
    phone.page.on("console", (line) => (line.type() === "error" || /panic|Missed function|in gl\.js/i.test(line.text())) && errors.push(line.text()));
    t.after(async () => {
      await phone.context.close();
      assert.deepEqual(errors, []);
    });
    await prepare?.(phone);
    await phone.page.goto(`${address}?probe&${query}`);
    await phone.settle();
    return phone;
  }

  scene() {
    return this.page.evaluate(() => window.immunopolis.scene);
  }

  /** Waits until the game has seen all input so far, and no screen is on its way in or out. */
  async settle() {
    const frames = await this.page.evaluate(() => window.immunopolis?.frames ?? 0);
    await this.page.waitForFunction((n) => window.immunopolis?.frames > n + 2 && window.immunopolis.scene.settled, frames);
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  /** Waits until a line of text matches. */
  async sees(pattern) {
    const shows = (source) => window.immunopolis.scene.labels.some((label) => new RegExp(source).test(label.text));
    await this.page.waitForFunction(shows, pattern.source).catch(async () => assert.match(await this.text(), pattern));
  }

  async text() {
    return (await this.scene()).labels.map((label) => label.text).join("\n");
  }

  async rect(id) {
    const { screen, targets } = await this.scene();
    const target = targets.find((target) => target.id === id);
    assert.ok(target, `${screen} has no ${id}`);
    return target.rect;
  }

  async find(id) {
    const [x, y, width, height] = await this.rect(id);
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** `type` is Start, Move, End or Cancel. */
  touch(type, ...touchPoints) {
    return this.devtools.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints });
  }

  /** Lands on the first target, passes through the others, and lifts. */
  async drag(...ids) {
    const [first, ...rest] = await Promise.all(ids.map((id) => this.find(id)));
    await this.touch("Start", first);
    for (const point of rest) await this.touch("Move", point);
    await this.touch("End");
    await this.settle();
  }

  tap(id) {
    return this.drag(id);
  }

  /** Taps each of some ids, which spaces separate. */
  async taps(ids) {
    for (const id of ids.split(" ")) await this.tap(id);
  }

  /** Answers the game's request for a line from the system's keyboard. */
  async type(text) {
    await this.page.locator("dialog input").fill(text);
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.document.querySelector("dialog").open);
    await this.settle();
  }
}
