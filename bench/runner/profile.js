import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT } from './subjects.js';

const TOP_FUNCTIONS = 20;
const originals = new Map();
let folder;

function originalOf(address) {
  if (!originals.has(address)) {
    const file = address.startsWith('http') && join(ROOT, `${new URL(address).pathname}.map`);
    const payload = file && existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
    const lines =
      payload && payload.sources.map((source, index) => [source, payload.sourcesContent[index].split('\n')]);
    originals.set(address, payload && { map: new SourceMap(payload), lines: new Map(lines) });
  }
  return originals.get(address);
}

/** The shipped bundle is what is profiled, so names and places are read back through its source map. */
function unminify(frame) {
  const original = originalOf(frame.url);
  if (!original) return frame;
  const { originalSource, originalLine, originalColumn } = original.map.findEntry(frame.lineNumber, frame.columnNumber);
  if (!originalSource) return frame;
  const lines = original.lines.get(originalSource);
  const declaration = /^\s*constructor\(/.test(lines[originalLine])
    ? lines.slice(0, originalLine).findLast((line) => /^\S.*\bclass \w|^class /.test(line))
    : lines[originalLine];
  return {
    ...frame,
    functionName: declaration?.match(/\b(?:function\*?|class) ([\w$]+)/)?.[1] ?? frame.functionName,
    url: new URL(originalSource, frame.url).href,
    lineNumber: originalLine,
    columnNumber: originalColumn,
  };
}

function selfTimes({ nodes, samples, timeDeltas }) {
  const labels = new Map(
    nodes.map(({ id, callFrame: { functionName, url, lineNumber } }) => [
      id,
      `${functionName || '(anonymous)'}${url ? `  ${basename(url)}:${lineNumber + 1}` : ''}`,
    ]),
  );
  const times = new Map();
  for (const [index, id] of samples.entries()) {
    const label = labels.get(id);
    times.set(label, (times.get(label) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  }
  return [...times].sort(([, first], [, second]) => second - first);
}

/** Saves a profile for the browser's developer tools, and prints the functions with the most time of their own. */
export function saveProfile(name, profile) {
  for (const node of profile.nodes) node.callFrame = unminify(node.callFrame);
  folder ??= mkdtempSync(join(tmpdir(), 'go-diagram-profiles-'));
  const file = join(folder, `${name}.cpuprofile`);
  writeFileSync(file, JSON.stringify(profile));
  const times = selfTimes(profile);
  const total = times.reduce((sum, [, time]) => sum + time, 0);
  console.error(`\n${file}`);
  for (const [label, time] of times.slice(0, TOP_FUNCTIONS))
    console.error(`${time.toFixed(1).padStart(9)} ms ${((100 * time) / total).toFixed(1).padStart(5)}%  ${label}`);
}
