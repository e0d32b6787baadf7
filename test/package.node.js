import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';

test('the engine edits a model in Node, and leaves no global behind', async () => {
  const globals = Object.keys(globalThis);
  const { Diagram, Model, Point } = await import('go-diagram-element/engine');
  const diagram = new Diagram({ model: Model.fromJson({ nodeDataArray: [{ key: 1, loc: '0 0' }] }) });
  diagram.moveParts([diagram.findPartAt(new Point(20, 20))], new Point(5, 6));
  assert.equal(diagram.model.findNodeDataForKey(1).loc, '5 6');
  assert.deepEqual(Object.keys(globalThis), globals);
});

test('the main entry imports in Node, and shares its classes with the engine entry', async () => {
  const [main, engine] = [await import('go-diagram-element'), await import('go-diagram-element/engine')];
  assert.equal(main.Diagram, engine.Diagram);
  assert.ok(main.GoDiagramElement.observedAttributes.includes('read-only'));
});

test('the types describe tags, properties and events', () => {
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(['test/fixtures/typed-use.ts'], options));
  assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), '');
});

test('the linter refuses an import against the direction of the folders, and the DOM in the engine', async () => {
  const code = "export { Part } from '../scene/part.js';\nexport const title = document.title;\n";
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/model/wrong.ts' });
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['@typescript-eslint/no-restricted-imports', 'no-restricted-globals'],
  );
});

test("the README's first page is the demo's", () => {
  const squeeze = (text) => text.replace(/\s/g, '');
  const [, example] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  assert.ok(
    squeeze(readFileSync('demo/first-page.html', 'utf8')).replace('../dist', 'dist').includes(squeeze(example)),
  );
});
