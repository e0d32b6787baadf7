import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { Diagram, DiagramError, Geometry, limits, Model } from 'go-diagram-element/engine';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const nestedGroups = (depth) =>
  times(depth + 1, (key) => ({ key, isGroup: key < depth, group: key ? key - 1 : null, loc: '0 0' }));

function show(saved) {
  const diagram = new Diagram();
  const failures = [];
  diagram.addDiagramListener('diagram-error', (event) => {
    event.cancel = true;
    if (event.subject.severity === 'error') failures.push(event.subject.error.message);
  });
  diagram.undoManager.isEnabled = true;
  diagram.model = Model.fromJson(saved);
  diagram.ensureBounds();
  assert.deepEqual(failures, []);
  return diagram;
}

const PAST_LIMIT = {
  fileSize: () => Model.fromJson(JSON.stringify({ nodeDataArray: [] })),
  partCount: () => Model.fromJson({ nodeDataArray: times(6, () => ({})), linkDataArray: times(5, () => ({})) }),
  groupDepth: () => Model.fromJson({ nodeDataArray: nestedGroups(11) }),
  dataDepth: () => Model.fromJson(`{"nodeDataArray":[{"deep":${'['.repeat(11)}${']'.repeat(11)}}]}`),
  pathLength: () => Geometry.parse('M0 0 L10 10 L20 0'),
};
for (const [name, usual] of Object.entries(limits)) {
  test(`limits.${name} can be lowered, and its refusal names it`, (context) => {
    context.after(() => (limits[name] = usual));
    assert.ok(PAST_LIMIT[name]());
    limits[name] = 10;
    assert.throws(PAST_LIMIT[name], { name: 'DiagramError', message: new RegExp(`limits\\.${name}.* 10\\.`) });
  });
}

test('data 100,000 deep is refused by the limit, and not by the stack', () => {
  const deep = '['.repeat(1e5) + ']'.repeat(1e5);
  assert.throws(() => Model.fromJson(`{"nodeDataArray":[{"deep":${deep}}]}`), /limits\.dataDepth/);
  assert.throws(() => Model.fromJson(deep), DiagramError);
});

const EXTREMES = {
  'a chain of 100,000 tree nodes': { nodeDataArray: times(1e5, (key) => ({ key, parent: key ? key - 1 : null })) },
  'groups 1,000 deep': { nodeDataArray: nestedGroups(1000) },
  'a node with 10,000 links': {
    nodeDataArray: times(10_001, (key) => ({ key })),
    linkDataArray: times(10_000, (index) => ({ from: 0, to: index + 1 })),
  },
  'a label of 1 MB': {
    nodeDataArray: ['x', 'a b\n', '字'].map((piece, key) => ({ key, text: piece.repeat(1e6 / piece.length) })),
  },
  'NaN and 1e300 as coordinates': {
    nodeDataArray: ['0 0', 'NaN 5', '1e300 -1e300', 'Infinity 0'].map((loc, key) => ({ key, loc })),
    linkDataArray: [
      { from: 0, to: 1 },
      { from: 0, to: 2 },
      { from: 1, to: 3, points: [0, 0, 1e300, 1e300] },
    ],
  },
};
for (const [name, saved] of Object.entries(EXTREMES)) {
  test(`${name} can be opened, drawn, edited and saved`, () => {
    const diagram = show(saved);
    const node = diagram.findNodeForKey(0);
    assert.match(diagram.makeSvg({ parts: [node] }), /<text/);
    const before = diagram.model.toJson();
    assert.equal(JSON.parse(before).nodeDataArray.length, saved.nodeDataArray.length);
    diagram.select(node);
    diagram.commandHandler.deleteSelection();
    assert.equal(diagram.model.findNodeDataForKey(0), null);
    diagram.undoManager.undo();
    diagram.ensureBounds();
    assert.ok(diagram.model.toJson() === before, 'undo restores the saved text');
  });
}

/** Each input must give a result or a `DiagramError`, and the inputs must be of both sorts. */
function fuzz(inputs, numRuns, read) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      read(input);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof DiagramError)) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 7, numRuns });
  assert.equal(outcomes.size, 2);
}

const mutationsOf = (text, piece) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), piece), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((damaged, [at, cut, put]) => damaged.slice(0, at) + put + damaged.slice(at + cut), text),
    );

test('any path is read or refused', () => {
  const piece = fc.constantFrom(
    ...'MmLlHhVvCcSsQqTtAaBbZzFXU ,.-e',
    ' 0',
    ' 1',
    ' 25',
    '1e300',
    '1e-300',
    'NaN',
    ' 1 1',
  );
  const generated = fc.array(piece, { maxLength: 24 }).map((pieces) => `M0 0${pieces.join('')}`);
  const mutated = mutationsOf('F M0 0 h10 v10 C1 2 3 4 5 6 s1 2 3 4 Q1 2 3 4 t5 5 A5 8 30 1 0 20 20 z', piece);
  fuzz(fc.oneof(generated, mutated), 5000, (text) =>
    assert.doesNotMatch(Geometry.stringify(Geometry.parse(text)), /NaN/),
  );
});

function showAndSave(saved) {
  const diagram = show(saved);
  const text = diagram.model.toJson();
  assert.equal(Model.fromJson(text).toJson(), text);
  diagram.makeSvg();
}

test('any damaged file is shown and saved, or refused', () => {
  const text = readFileSync('test/fixtures/format-1/graph.json', 'utf8');
  const piece = fc.constantFrom('', ...'"{}[],:\\-0e ', 'null', '9'.repeat(20), '\0', '\ud800');
  fuzz(mutationsOf(text, piece), 800, showAndSave);
});

test('any values in the fields that have a meaning are shown and saved, or refused', () => {
  const odd = [
    { toString: 1 },
    [{ toString: 1 }],
    { class: 'go.Brush' },
    { class: 'NaN' },
    { x: 1, y: {} },
    [0, 1],
    '__proto__',
  ];
  const value = fc.oneof(
    fc.nat(3),
    fc.nat(3),
    fc.constantFrom(...odd, true, '1 2', '', 'key', '#', 'rgb('),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const record = (names) => fc.dictionary(fc.constantFrom(...names.split(' ')), value, { maxKeys: 5 });
  const items = (names) => fc.array(record(names), { maxLength: 6 });
  const models = fc
    .tuple(
      fc.oneof(
        fc.constant({}),
        record('class modelData nodeKeyProperty linkKeyProperty nodeParentKeyProperty __proto__'),
      ),
      items('key key group isGroup parent category text loc size color figure zOrder __proto__'),
      fc.option(items('from from to to fromPort labelKeys points text color')),
    )
    .map(([settings, nodeDataArray, linkDataArray]) => JSON.stringify({ ...settings, nodeDataArray, linkDataArray }));
  fuzz(models, 800, showAndSave);
});

test("5,000 links that end on each other's labels open, delete and undo, in either order", () => {
  const nodeDataArray = times(5002, (key) => ({ key, loc: `${key * 10} ${(key % 7) * 90}` }));
  const chain = times(5000, (i) => ({ from: 0, to: i + 1, labelKeys: [i + 2] }));
  for (const linkDataArray of [chain, chain.toReversed()]) {
    const diagram = show({ nodeDataArray, linkDataArray });
    const saved = diagram.model.toJson();
    diagram.removeParts([diagram.findNodeForKey(0)]);
    assert.equal(diagram.links.size, 0);
    diagram.undoManager.undo();
    diagram.ensureBounds();
    assert.equal(diagram.model.toJson(), saved);
  }
});
