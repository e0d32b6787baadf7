// Writes the files that are made from the built package or, with --check, fails if any of them is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as library from '../dist/lib/index.js';
import { createManifest } from './manifest.js';
import { readPublishedTypes } from './published-types.js';
import { createReference } from './reference.js';

function exportedBaseOf(Class) {
  const base = Class && Object.getPrototypeOf(Class);
  return !base || Object.values(library).includes(base) ? base : exportedBaseOf(base);
}

/** Each export with its members, so that a change to the public surface shows in review. */
function listPublicNames(types) {
  const lines = types.names.map((name) => {
    const statics = [...types.staticsOf(name).keys()].map((member) => `static ${member}`);
    const base = types.names.find((other) => library[other] && library[other] === exportedBaseOf(library[name]));
    const inherited = base ? types.membersOf(base) : new Map();
    const own = [...types.membersOf(name).keys()].filter((member) => !inherited.has(member));
    return [base ? `${name} extends ${base}` : name, ...statics.sort(), ...own.sort()].join('\n  ');
  });
  return `${lines.join('\n')}\n`;
}

const types = readPublishedTypes();
const manifest = createManifest(types);
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/reference.md': createReference(manifest),
  'test/public-names.txt': listPublicNames(types),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
