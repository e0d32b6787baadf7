// Fails unless the browser that TEST_BROWSER names can be started and driven.
import { launch } from 'puppeteer-core';
import { launchOptions } from './browser.js';

const browser = await launch({ ...(await launchOptions()), timeout: 90_000 });
try {
  await browser.newPage();
  console.log(`Found ${await browser.version()}`);
} finally {
  await browser.close();
}
