import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { WINDOW } from '../page/graph.js';

const SAMPLE_MS = 200;
const MOST_SAMPLES = 20;
const QUIET_SHARE_OF_A_CORE = 0.2;

export async function launchBrowser() {
  return puppeteer.launch({
    ...(await launchOptions(['--disable-frame-rate-limit', '--disable-gpu-vsync'])),
    defaultViewport: WINDOW,
    // The benchmark's own limit applies instead.
    protocolTimeout: 0,
  });
}

/** A browser stays busy for seconds after it starts or opens a tab, which would slow the load that follows. */
export async function untilQuiet(browser) {
  const protocol = await browser.target().createCDPSession();
  async function usedMs() {
    const { processInfo } = await protocol.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }
  for (let sample = 0; sample < MOST_SAMPLES; sample++) {
    const before = await usedMs();
    await setTimeout(SAMPLE_MS);
    if (Math.abs((await usedMs()) - before) < SAMPLE_MS * QUIET_SHARE_OF_A_CORE) break;
  }
  await protocol.detach();
}
