// Prints a table of load, pan, drag and zoom times. The sizes may be given as arguments.
import { cpus } from 'node:os';
import { startDevServer } from '@web/dev-server';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../scripts/browser.js';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000, 100_000];
const RUNS = 3;
const MOVES = 200;

async function measure(browser, address, count) {
  const page = await browser.newPage();
  const run = (name, argument) => page.evaluate((name, argument) => window.scenarios[name](argument), name, argument);
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(address);
  const load = await run('load', count);
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  const heap = (await page.metrics()).JSHeapUsedSize / 1e6;
  const pan = await run('pan');

  const { x, y } = await run('grip');
  const location = await run('locationOfGripped');
  await page.mouse.move(x, y);
  await page.mouse.down();
  const before = (await page.metrics()).TaskDuration;
  await page.mouse.move(x + 400, y + 200, { steps: MOVES });
  const drag = (((await page.metrics()).TaskDuration - before) * 1000) / MOVES;
  await page.mouse.up();
  if ((await run('locationOfGripped')) === location) throw new Error('The drag moved nothing.');

  const deleteAndUndo = await run('deleteAndUndo');
  const zoom = await run('zoom');
  await page.close();
  return {
    'Data to first painted frame, ms': load,
    'Pan at scale 1, ms a frame': pan,
    'Drag one node, main-thread ms a move': drag,
    'Zoom with everything in view, ms a frame': zoom,
    'Select all, delete and undo, ms': deleteAndUndo,
    'Script heap after loading, MB': heap,
  };
}

const server = await startDevServer({ readCliArgs: false, logStartMessage: false });
const browser = await puppeteer.launch(await launchOptions(['--disable-frame-rate-limit', '--disable-gpu-vsync']));
try {
  const table = {};
  for (const count of SIZES) {
    const runs = [];
    while (runs.length < RUNS)
      runs.push(await measure(browser, `http://localhost:${server.config.port}/bench/page.html`, count));
    for (const row of Object.keys(runs[0])) {
      const median = runs.map((result) => result[row]).sort((a, b) => a - b)[RUNS >> 1];
      (table[row] ??= {})[`${count} nodes`] = Number(median.toPrecision(2));
    }
  }
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}. Medians of ${RUNS} runs.`);
  console.table(table);
} finally {
  await browser.close();
  await server.stop();
}
