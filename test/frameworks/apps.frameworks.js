import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { CHECKOUT } from '../installed/project.js';
import { Apps } from './apps.js';
import { useEachLayout } from './layouts-story.js';
import { editOrderFlow } from './order-flow-story.js';

const apps = new Apps();

/** The example of docs/frameworks.md that is in this language. */
function readExample(language) {
  const manual = readFileSync(join(CHECKOUT, 'docs/frameworks.md'), 'utf8');
  return new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms').exec(manual)[1];
}

/** One mistake to a line. The types must refuse each, and nothing else in the app. */
const MISTAKES = [
  '<go-link-template routing="wavy"></go-link-template>',
  '<go-link-template corner="wide"></go-link-template>',
  '<go-shape from-linkable="perhaps"></go-shape>',
  '<go-shape figur="circle"></go-shape>',
  '<go-text routing="normal"></go-text>',
  '<go-diagram nodes="none"></go-diagram>',
];

const TYPE_CHECKS = {
  react: {
    command: 'tsc --pretty false',
    language: 'tsx',
    wrap: (markup) => `export default <>\n${markup}\n</>;`,
    mistakes: [
      '<go-shap />',
      '<go-diagram allow-delete={false} />',
      '<go-diagram diagram={document.createElement("go-diagram").diagram} />',
      '<go-diagram onlink-drawn={(event) => event.detail.subject.wrong} />',
    ],
  },
  vue: {
    command: 'vue-tsc --pretty false',
    language: 'vue',
    wrap: (markup) => `<script setup lang="ts"></script><template>\n${markup}\n</template>`,
    mistakes: [
      '<go-shap />',
      '<go-shape stroke-widht="2" />',
      '<go-diagram @link-drawn="(event) => event.detail.subject.wrong" />',
    ],
  },
  svelte: {
    command: 'svelte-check --tsconfig tsconfig.json --output machine',
    language: 'svelte',
    wrap: (markup) => `<script lang="ts"></script>\n${markup}`,
    mistakes: [
      '<go-shape stroke-widht="2"></go-shape>',
      '<go-diagram onlink-drawn={(event) => event.detail.subject.wrong}></go-diagram>',
    ],
  },
};

/** The file and line of each complaint, as tsc or svelte-check prints them. */
function placesIn(output) {
  const matches = output.matchAll(/^(?:(\S+)\((\d+),\d+\): error|\d+ (?:ERROR|WARNING) "(.+?)" (\d+):)/gm);
  return new Set([...matches].map((match) => match.slice(1).filter(Boolean).join(':')));
}

describe('with the packed package', { concurrency: 2 }, () => {
  before(() => apps.install());

  // Only in development do the frameworks give warnings, and does React's strict mode run things twice.
  it("an Angular app edits a diagram, and the manual's example compiles beside it", () => {
    apps.write('angular/example.ts', readExample('ts'));
    return apps.open('angular', editOrderFlow, { build: 'ng build --configuration development', mode: 'development' });
  });
  for (const name of ['react', 'vue', 'svelte'])
    it(`a ${name} app edits a diagram`, () => apps.open(name, editOrderFlow, { mode: 'development' }));

  it('a production build keeps the import that registers the elements', async () => {
    apps.write('bare/index.html', '<script type="module" src="./main.js"></script><go-diagram></go-diagram>');
    apps.write(
      'bare/main.js',
      `import 'go-diagram-element/react';
      document.querySelector('go-diagram').nodes = [{ key: 1, text: 'One' }];`,
    );
    await apps.open('bare', async (visitor) => {
      assert.equal(await visitor.read(({ diagram }) => diagram.nodes.size), 1);
      assert.deepEqual(visitor.problems, []);
    });
  });

  it('a production build loads each layout on first use', () => apps.open('layouts', useEachLayout));

  for (const [name, { command, language, wrap, mistakes }] of Object.entries(TYPE_CHECKS)) {
    it(`the ${name} types accept the app and the manual's example, and refuse mistakes`, async () => {
      const file = `mistakes.${language}`;
      apps.write(`${name}/example.${language}`, readExample(language));
      const lines = [...MISTAKES, ...mistakes];
      apps.write(`${name}/${file}`, wrap(lines.join('\n')));
      const { output } = await apps.attempt(command, name);
      const expected = lines.map((_, index) => `${file}:${index + 2}`);
      assert.deepEqual([...placesIn(output)].sort(), expected.sort(), output);
    });
  }

  describe("VS Code's language services", () => {
    const load = (name) => createRequire(apps.path('package.json'))(name);
    const readData = (language) =>
      JSON.parse(readFileSync(apps.path(`node_modules/go-diagram-element/dist/vscode.${language}-data.json`), 'utf8'));

    function complete(service, language, text, parse) {
      const document = load(`vscode-${language}-languageservice`).TextDocument.create(
        'file:///page',
        language,
        1,
        text,
      );
      const { items } = service.doComplete(document, document.positionAt(text.length), service[parse](document));
      return items.map(({ label }) => label);
    }

    it('complete tags, attributes and values', () => {
      const { getLanguageService, newHTMLDataProvider } = load('vscode-html-languageservice');
      const service = getLanguageService({ customDataProviders: [newHTMLDataProvider('go', readData('html'))] });
      const offers = (text) => complete(service, 'html', text, 'parseHTMLDocument');
      assert.ok(offers('<go-').includes('go-node-template'));
      assert.ok(offers('<go-shape ').includes('from-linkable'));
      assert.ok(!offers('<go-shape ').includes('routing'));
      assert.ok(offers('<go-link-template routing="').includes('orthogonal'));
      assert.deepEqual(offers('<go-diagram allow-delete="'), ['false', 'true']);
    });

    it('complete custom properties and parts', () => {
      const { getCSSLanguageService, newCSSDataProvider } = load('vscode-css-languageservice');
      const service = getCSSLanguageService({ customDataProviders: [newCSSDataProvider(readData('css'))] });
      const offers = (text) => complete(service, 'css', text, 'parseStylesheet');
      assert.ok(offers('go-diagram { --go').includes('--go-background'));
      assert.ok(offers('go-diagram::').includes('::part(text-editor)'));
    });
  });
});
