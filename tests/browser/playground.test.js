// The playground in headless Chromium. MONEXP names the binary, CHROMIUM the browser, and
// SCREENSHOTS a folder to keep pictures in. OVERWRITE=1 renews the Rust test of the gallery's code.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";

const E = "ExtDist(a*.b*+b*.a*,b*.a*.b*,a*.b*.a*)";
let server, browser, url;

before(async () => {
  server = spawn(process.env.MONEXP ?? "target/debug/monexp", ["serve", "--port", "0"]);
  url = String(await once(server.stdout, "data")).trim();
  const executablePath = process.env.CHROMIUM ?? String(execFileSync("which", ["chromium"])).trim();
  browser = await chromium.launch({ executablePath });
});

after(async () => {
  await browser?.close();
  server.kill();
});

async function open(t, address = url, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 1100 }, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const [page, faults] = [await context.newPage(), []];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  t.after(() => context.close().then(() => assert.deepEqual(faults, [])));
  await page.goto(address);
  await settled(page);
  return page;
}

const settled = (page) => page.locator("body:not(.waiting)").waitFor();
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const live = (page) => page.locator("#picture .live .term").allTextContents();
const keep = (page, name) => process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: name.startsWith("phone") });

test("the paper's expression, from typing to a shared address", async (t) => {
  const page = await open(t, `${url}#expr=b`);
  await page.fill("#expr", "");
  await page.locator("#expr").pressSequentially(E);
  await page.fill("#word", "aaa");
  await shows(page, "#weight", /^3$/);
  assert.equal(await page.locator(".monad").count(), 8);
  assert.equal(await page.locator("#picture .state").count(), 7);
  await keep(page, "playground");

  await page.click("#tape button >> nth=0");
  assert.deepEqual(await live(page), ["ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)"]);
  await page.focus("#forward");
  await page.keyboard.press("Enter");
  await shows(page, "#step-value", "(ExtDist∘(+, id, +), (a*b*, a*, a*b*, a*b*a*, a*))");
  assert.deepEqual(await live(page), ["a*b*", "a*", "a*b*a*"]);

  const shared = await open(t, page.url());
  assert.deepEqual([await shared.inputValue("#expr"), await shared.textContent("#weight")], [E, "3"]);
  await shared.reload();
  await shows(shared, "#step-title", 'After "a"');

  await page.fill("#expr", "'😀' (a + b+) c");
  await shows(page, "#problem", "{1,}");
  assert.deepEqual(await page.locator("#underlay mark").evaluate((mark) => [mark.previousSibling.data, mark.textContent]), ["'😀' (a + b", "+"]);
  assert.doesNotMatch(await page.innerText("body"), /`/);
  await keep(page, "error");
  await page.fill("#expr", "a+ b");
  await shows(page, "#warnings code", "{1,}");
});

test("the picture pans, zooms and downloads, and the macro is copied", async (t) => {
  const page = await open(t);
  const view = async () => (await page.getAttribute("#picture svg", "viewBox")).split(" ").map(Number);
  const whole = await view();
  await page.press("#picture", "+");
  const zoomed = await view();
  await page.dragAndDrop("#picture", "#picture", { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 100, y: 200 } });
  assert.ok(zoomed[2] < whole[2] && (await view())[0] > zoomed[0]);
  for (const [format, start] of [["svg", "<svg"], ["dot", "digraph"]]) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${format}`)]);
    assert.ok((await readFile(await download.path(), "utf8")).startsWith(start));
  }
  await page.click("#copy");
  await shows(page, "#copy", "Copied");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*))");
});

test("the gallery and the random buttons give working examples", async (t) => {
  const page = await open(t, url, { colorScheme: "dark" });
  const answered = async (action) => {
    const [response] = await Promise.all([page.waitForResponse("**/api/*"), action()]);
    const answer = await response.json();
    assert.ok(answer.result?.weight ?? answer.count ?? answer.words, `${response.request().postData()}: ${answer.error?.message}`);
  };
  for (let index = (await page.locator("#gallery option").count()) - 1; index >= 2; index--) {
    await answered(() => page.selectOption("#gallery", { index }));
    assert.match(await page.textContent("#note"), /^[^`]+\.$/);
  }
  await shows(page, "#picture .cut", "cut here");
  await keep(page, "dark");
  await page.selectOption("#gallery", { label: "The paper: captures" });
  await shows(page, "#step-value", '{(1, {x = "a"})}');
  assert.deepEqual([await page.textContent("#captures dd"), await page.textContent("#captures mark")], ["abaca", "a"]);
  await page.evaluate(() => {
    let seed = 1;
    Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  });
  await answered(() => page.selectOption("#via", "lincomb"));
  await answered(() => page.selectOption("#weights", "nat"));
  for (const button of Array(4).fill(["#random-expr", "#random-word"]).flat()) await answered(() => page.click(button));
});

test("markup stays text, and the page fits a phone", async (t) => {
  const expr = '"<script>alert(1)</script><img src=x>"';
  const page = await open(t, `${url}#${new URLSearchParams({ expr, word: "<s" })}`, { viewport: { width: 375, height: 700 } });
  await shows(page, "#picture .term", "<script>");
  assert.equal(await page.locator("body script, body img").count(), 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await page.selectOption("#gallery", { index: 1 });
  await shows(page, "#weight", /^3$/);
  await keep(page, "phone");
});

test("a search marks each match with its weight, groups and edits", async (t) => {
  const page = await open(t);
  await page.click("#views button >> text=Search");
  await page.fill("#expr", '("<b>cat")_tag ~');
  await page.selectOption("#weights", "tropical");
  await page.fill("#text", "😀 <b>cat, <b>cot and <b>ct");
  await page.fill("#bound", "1");
  await shows(page, "#match-count", "3 matches");
  assert.deepEqual(await page.locator("#marked mark").allTextContents(), ["<b>cat", "<b>cot", "<b>ct"]);
  assert.deepEqual(await page.locator("#marked sup").allTextContents(), ["0", "1", "1"]);
  assert.deepEqual(await page.locator("#marked .edit").allTextContents(), ["o", ""]);
  assert.deepEqual(await page.locator("#matches tr:nth-child(3) td").allTextContents(), ["<b>cot", "1", 'tag: "<b>cot"', '"o" for "a" costs 1']);
  assert.equal(await page.locator("body b").count(), 0);
  assert.ok(await page.isHidden("#drawing"));
  await keep(page, "search");

  await page.fill("#bound", "0");
  await shows(page, "#match-count", "1 match");
  await page.reload();
  await shows(page, "#match-count", "1 match");
  await page.selectOption("#weights", "real");
  await page.fill("#expr", "a");
  await shows(page, "#problem", "use tropical");
});

test("words are drawn from the expression", async (t) => {
  const page = await open(t);
  await page.selectOption("#gallery", { label: "Sampling" });
  await shows(page, "#total", "together weigh");
  const words = await page.locator("#draws dt").allTextContents();
  assert.ok(words.length === 12 && words.every((word) => /^"[abc01]{8}"$/.test(word) && !word.includes("aa")));
  await page.click("#redraw");
  await page.locator("#draws dt", { hasText: words[0] }).waitFor({ state: "detached" });
  await page.fill("#length", "-3");
  await shows(page, "#problem", "from 0 to 200");
});

for (const width of [1440, 375]) {
  test(`at ${width} pixels a chain lies across, can be read, and follows the live state`, async (t) => {
    const address = `${url}#${new URLSearchParams({ expr: '"detective stor"', word: "detective stor", via: "lincomb", step: 0 })}`;
    const page = await open(t, address, { viewport: { width, height: 700 } });
    const box = (selector) => page.locator(selector).first().evaluate((element) => element.getBoundingClientRect().toJSON());
    const [first, last] = [await box("#state-0"), await box("#state-14")];
    assert.ok(Math.abs(first.top + first.bottom - last.top - last.bottom) < 4 && first.right < last.left);
    assert.ok((await box("#picture .term")).height >= 12);
    assert.ok((await box("#picture")).bottom - (await box("#forward")).top < 400);
    for (let step = 0; step < 14; step++) {
      await page.click("#forward");
      const [frame, lit] = [await box("#picture"), await box("#picture .live")];
      assert.ok(frame.left <= lit.left && lit.right <= frame.right, `step ${step}`);
    }
  });
}

test("a stale answer never replaces a newer one", async (t) => {
  const page = await open(t);
  // The first answer is held back, and cannot be cancelled.
  await page.evaluate(() => {
    const real = window.fetch;
    window.fetch = async (address, request) => {
      window.fetch = real;
      const answer = await (await real(address, { ...request, signal: null })).json();
      return { json: () => new Promise((resolve) => (window.release = () => resolve(answer))) };
    };
  });
  await page.fill("#word", "aaaaa");
  await page.waitForFunction(() => "release" in window);
  await page.fill("#word", "aaaaaaa");
  await shows(page, "#weight", /^7$/);
  await page.evaluate(() => (window.release(), new Promise((resolve) => setTimeout(resolve, 100))));
  assert.equal(await page.textContent("#weight"), "7");
});

const view = (page, name) => page.click(`#views button >> text=${name}`).then(() => settled(page));
const values = (page, ...ids) => Promise.all(ids.map((id) => page.inputValue(`#${id}`)));

test("Back restores the work that an example or a random expression replaced", async (t) => {
  const page = await open(t);
  for (const replace of [() => page.selectOption("#gallery", { label: "Sampling" }), () => page.click("#random-expr")]) {
    await page.fill("#expr", "mine*");
    await page.fill("#word", "mineee");
    await replace();
    assert.notEqual(await page.inputValue("#expr"), "mine*");
    await page.goBack();
    await shows(page, "#macro", "mine*");
    assert.deepEqual(await values(page, "expr", "word"), ["mine*", "mineee"]);
  }
});

test("the address holds the fields of every view, and the seed", async (t) => {
  const page = await open(t);
  await page.selectOption("#gallery", { label: "Search with typos" });
  await page.fill("#text", "a detectiv\n& more");
  await view(page, "Whole word");
  await page.reload();
  await view(page, "Search");
  assert.deepEqual(await values(page, "text", "bound"), ["a detectiv\n& more", "2"]);

  await page.selectOption("#gallery", { label: "Sampling" });
  await page.click("#redraw");
  await settled(page);
  const drawn = (from) => from.locator("#draws dt").allTextContents();
  assert.deepEqual(await drawn(await open(t, page.url())), await drawn(page));
  assert.match(page.url(), /seed=1/);
  const odd = await open(t, `${url}#expr=a&word=a&view=x&via=x&weights=x&seed=x&step=x`);
  assert.equal(await odd.textContent("#weight"), "1");
});

test("only the user changes the weights", async (t) => {
  const page = await open(t);
  await page.selectOption("#gallery", { label: "Brzozowski's DFA" });
  await view(page, "Search");
  await page.selectOption("#weights", "tropical");
  await view(page, "Whole word");
  assert.equal(await page.textContent("#weight"), "true");
  await page.reload();
  await view(page, "Search");
  assert.equal(await page.inputValue("#weights"), "tropical");
});

test("a broken expression or a slow answer turns the buttons off, and dims the old answer", async (t) => {
  const page = await open(t);
  const areOff = () => Promise.all(["copy", "save-svg", "save-dot", "search-copy"].map((id) => page.isDisabled(`#${id}`)));
  await page.fill("#expr", "(a");
  await settled(page);
  assert.deepEqual(await areOff(), [true, true, true, true]);
  await page.fill("#expr", "(a)_x $x");
  await settled(page);
  assert.deepEqual(await areOff(), [false, true, true, false]);

  await page.route("**/api/*", () => {});
  await page.fill("#expr", "b");
  await page.waitForFunction(() => getComputedStyle(document.getElementById("weight")).opacity < 0.5);
  assert.deepEqual(await areOff(), [true, true, true, true]);
});

test("a drawn word keeps its spaces, and a long total fits a phone", async (t) => {
  const address = `${url}#${new URLSearchParams({ view: "draw", expr: 'Re("[a-z]{2} {3}[0-9]")', length: 6 })}`;
  const page = await open(t, address, { viewport: { width: 375, height: 700 } });
  assert.match(await page.locator("#draws dt").first().innerText(), /^"[a-z]{2} {3}\d"$/);
  await page.selectOption("#weights", "bigint");
  await page.fill("#expr", String.raw`Re(r"\w*")`);
  await page.fill("#length", "40");
  await shows(page, "#warnings", "Unicode");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await keep(page, "phone-draw");
});

test("the page says where a word goes wrong, and where the live states are", async (t) => {
  const page = await open(t, `${url}#${new URLSearchParams({ expr: "'😀' (ab)*", word: "😀aac" })}`);
  assert.match(await page.textContent("#mismatch"), /after 2 symbols: expected 'b', found 'a'/);
  assert.equal(await page.locator("#tape button").evaluateAll((all) => all.findIndex((one) => one.matches(".wrong"))), 3);
  await keep(page, "mismatch");
  await page.fill("#expr", "a{40}");
  await page.fill("#word", "a".repeat(40));
  await shows(page, "#automaton-note", "The live state lies past the cut");
  assert.equal(await page.textContent("#mismatch"), "");
});

test("on a phone the page scrolls over the picture, which pinches, stays in its frame and can be read when turned", async (t) => {
  const page = await open(t, url, { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });
  const touch = await page.context().newCDPSession(page);
  const box = (selector) => page.locator(selector).first().evaluate((element) => element.getBoundingClientRect().toJSON());
  /** Moves fingers from near the middle of the frame, each by its own path. */
  const gesture = async (...paths) => {
    await page.locator("#picture").evaluate((frame) => frame.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await box("#picture");
    const points = (part) => paths.map(([from, right, down], id) => ({ id, x: x + width / 2 + from + part * right, y: y + height / 2 + part * down }));
    const scrolled = await page.evaluate(() => scrollY);
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: points(0) });
    for (let move = 1; move <= 10; move++) await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: points(move / 10) });
    // A finger that rests before it is lifted flings nothing.
    await page.waitForTimeout(150);
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    return (await page.evaluate(() => scrollY)) - scrolled;
  };
  const label = async () => (await box("#picture .term")).height;

  assert.ok((await gesture([0, 0, -150])) > 50);
  const small = await label();
  assert.equal(await gesture([-30, -40, -20], [30, 40, -20]), 0);
  assert.ok((await label()) > 1.5 * small);
  for (let swipe = 0; swipe < 15; swipe++) await gesture([-120, 250, 0]);
  const [frame, paper] = [await box("#picture"), await box("#picture .paper")];
  assert.ok(Math.abs(paper.left - frame.left) < 3, `${paper.left} and ${frame.left}`);

  for (const viewport of [{ width: 700, height: 375 }, { width: 375, height: 700 }]) {
    await page.setViewportSize(viewport);
    await page.waitForFunction((most) => document.querySelector("#picture .term").getBoundingClientRect().height < most, 1.5 * small);
    await page.waitForTimeout(100);
    assert.ok((await label()) >= 12);
    await keep(page, `phone-${viewport.width}`);
  }
});

test("the code that each example copies is compiled by a Rust test, with the weights that the page shows", async (t) => {
  const [page, path, checks] = [await open(t), "tests/suite/gallery.rs", []];
  const copied = (button) => page.click(button).then(() => page.evaluate(() => navigator.clipboard.readText()));
  for (let index = 1; index < (await page.locator("#gallery option").count()); index++) {
    await page.selectOption("#gallery", { index });
    await settled(page);
    const [typed, text, bound] = await values(page, "word", "text", "bound");
    if (await page.isVisible("#search-copy")) {
      const weights = await page.locator("#matches td:nth-child(2)").allTextContents();
      const search = bound ? `find_within(${JSON.stringify(text)}, f64::from(${bound}).into())` : `find_iter(${JSON.stringify(text)})`;
      checks.push(`assert_eq!(Vec::from_iter(${await copied("#search-copy")}.${search}.map(|found| found.weight().to_string())), ${JSON.stringify(weights)});`);
      continue;
    }
    const word = (await page.isVisible("#draws")) ? JSON.parse(await page.locator("#draws dt").first().textContent()) : typed;
    await view(page, "Whole word");
    await page.fill("#word", word).then(() => settled(page));
    checks.push(`assert_eq!(${await copied("#copy")}.weight(${JSON.stringify(word)}).to_string(), ${JSON.stringify(await page.textContent("#weight"))});`);
  }
  const head = "//! The code that each example of the playground copies, with the weights that the page shows. `OVERWRITE=1 npm test` writes this.";
  const source = `${head}\n\nuse monexp::monexp;\n\n#[test]\n#[rustfmt::skip]\nfn it_weighs_as_the_page_does() {\n${checks.map((check) => `    ${check}\n`).join("")}}\n`;
  if (process.env.OVERWRITE) await writeFile(path, source);
  assert.equal(await readFile(path, "utf8"), source);
});
