// Adds to dist/ what compilers and editors need to know of the tags. All of it comes from custom-elements.json.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createCssData, createHtmlData } from './completion-data.js';
import { createFrameworkTypes, FRAMEWORKS } from './framework-types.js';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName)
  .map((element) => ({ attributes: [], members: [], events: [], cssProperties: [], cssParts: [], ...element }));

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  write(`dist/frameworks/${name}.js`, "import '../lib/index.js';\n");
  write(`dist/frameworks/${name}.d.ts`, createFrameworkTypes(elements, framework));
}
write('dist/vscode.html-data.json', JSON.stringify(createHtmlData(elements)));
write('dist/vscode.css-data.json', JSON.stringify(createCssData(elements)));
