// Runs the tests that need Node and those that need a browser, and ends with their totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from 'node:test';

const totals = { passed: 0, failed: 0 };

const files = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.node.js'));
for await (const { type, data } of run({ files: files.map((name) => join('test', name)) })) {
  if (type === 'test:pass') totals.passed++;
  if (type === 'test:stderr') process.stderr.write(data.message);
  if (type !== 'test:fail') continue;
  totals.failed++;
  console.error(`𐄂 ${data.name}\n`, data.details.error.cause ?? data.details.error);
}

const folder = mkdtempSync(join(tmpdir(), 'go-diagram-'));
const TEST_COUNTS_FILE = join(folder, 'counts.json');
const { status } = spawnSync(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], {
  stdio: 'inherit',
  env: { ...process.env, TEST_COUNTS_FILE },
});
const counts = existsSync(TEST_COUNTS_FILE)
  ? JSON.parse(readFileSync(TEST_COUNTS_FILE, 'utf8'))
  : { passed: 0, failed: 1 };
rmSync(folder, { recursive: true });

totals.passed += counts.passed;
totals.failed += counts.failed || Number(status !== 0);
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
