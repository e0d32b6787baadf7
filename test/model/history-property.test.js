import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Diagram, Model, Point, Rect, Size } from '../../dist/go-diagram.js';

const pick = (items, index) => [...items][index % [...items].length];

/** Each takes a diagram, two arbitrary numbers and an arbitrary value. */
const EDITS = {
  addNode: ({ model }, a) => model.addNodeData(a % 2 ? { key: a % 12, loc: `${a} 0` } : { isGroup: a % 4 === 0 }),
  addLink: ({ model }, a, b) => model.addLinkData({ from: a % 8, to: b % 2 ? b % 8 : String(b % 8) }),
  removeNodeData: ({ model }, a) => model.removeNodeData(pick(model.nodeDataArray, a) ?? {}),
  removeLinks: ({ model }, a) => model.removeLinkDataCollection(model.linkDataArray.filter((_, i) => (a >> i) & 1)),
  removeParts: (diagram, a) => diagram.removeParts([...diagram.nodes].filter((_, i) => i % 5 === a % 5)),
  move: (diagram, a, b) => diagram.moveParts([pick(diagram.nodes, a)].filter(Boolean), new Point(a % 50, b / 7)),
  resize: (diagram, a, b) => diagram.nodes.size && (pick(diagram.nodes, a).desiredSize = new Size(50 + a, 30 + b)),
  setModelData: ({ model }, a, _b, value) => model.set(model.modelData, pick(['x', 'y'], a), value),
  setNodeField({ model }, a, b, value) {
    if (model.nodeDataArray.length > 0)
      model.set(pick(model.nodeDataArray, a), pick(['text', 'extra', 'category'], b), value);
  },
  regroup({ model }, a, b) {
    if (model.nodeDataArray.length > 0) model.setGroupKeyForNodeData(pick(model.nodeDataArray, a), b % 9 || undefined);
  },
  rekey({ model }, a, b) {
    if (model.nodeDataArray.length > 0 && !model.findNodeDataForKey(b % 20))
      model.setKeyForNodeData(pick(model.nodeDataArray, a), b % 20);
  },
  setLinkField({ model }, a, b) {
    if (model.linkDataArray.length > 0)
      model.set(pick(model.linkDataArray, a), pick(['from', 'to', 'text'], b), b % 7 || undefined);
  },
};

const value = fc.oneof(
  fc.constant(undefined),
  fc.string({ maxLength: 2 }),
  fc.nat(3),
  fc.array(fc.nat(2), { maxLength: 2 }),
);
const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(255), fc.nat(255), value);
const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 2 },
    edit,
    fc.record({ steps: fc.array(tie('step'), { maxLength: 6 }), commits: fc.boolean() }),
  ),
}));

function perform(diagram, action) {
  if (typeof action === 'string') return diagram.undoManager[action]();
  if (Array.isArray(action)) return EDITS[action[0]](diagram, ...action.slice(1));
  diagram.startTransaction('edit');
  for (const inner of action.steps) perform(diagram, inner);
  return action.commits ? diagram.commitTransaction() : diagram.rollbackTransaction();
}

function open(json) {
  const diagram = new Diagram({ model: Model.fromJson(json) });
  diagram.addDiagramListener('diagram-error', (event) => (event.cancel = event.subject.severity === 'warning'));
  diagram.undoManager.isEnabled = true;
  diagram.ensureBounds();
  return diagram;
}

/** What is on show, by way of the index, without the places of groups, which depend on how they became empty. */
function describeScene(diagram) {
  const shown = new Set(diagram.findPartsIn(new Rect(-1e6, -1e6, 2e6, 2e6), false, false));
  const nodes = diagram.model.nodeDataArray.map((data) => diagram.findNodeForData(data));
  const links = diagram.model.linkDataArray.map((data) => diagram.findLinkForData(data));
  return {
    counts: [diagram.nodes.size, diagram.links.size, shown.size],
    nodes: nodes.map((node) => [
      node.key,
      shown.has(node),
      node.data.isGroup || node.actualBounds.position.snapToGrid(0.1, 0.1, 1, 1),
    ]),
    links: links.map((link) => [link.fromNode?.key, link.toNode?.key, shown.has(link)]),
  };
}

describe('after any run of edits, rollbacks, undos and redos', () => {
  for (const linkKeyProperty of ['', 'key']) {
    it(`undo, redo and replay all agree, with links ${linkKeyProperty ? 'keyed' : 'unkeyed'}`, () => {
      const nodeDataArray = [1, 2, 3, 4].map((key) => ({
        key,
        text: `n${key}`,
        loc: `${key * 90} ${key * 40}`,
        group: key + 3,
      }));
      nodeDataArray.push({ key: 5, isGroup: true, group: 6 }, { key: 6, isGroup: true });
      const linkDataArray = [
        [1, 2],
        [1, 2],
        [2, 3],
        [4, 5],
      ].map(([from, to]) => ({ from, to }));
      const saved = { linkKeyProperty, modelData: {}, nodeDataArray, linkDataArray };
      const actions = fc.array(fc.oneof({ arbitrary: step, weight: 5 }, fc.constantFrom('undo', 'redo')), {
        maxLength: 25,
        size: 'max',
      });

      const property = fc.property(actions, (run) => {
        const diagram = open(saved);
        const { model, undoManager } = diagram;
        const first = model.toJson();
        const replica = Model.fromJson(first);
        model.addCommitListener(({ changes }) => replica.applyChanges(JSON.parse(JSON.stringify(changes))));
        const expectInStep = () => {
          expect(JSON.parse(replica.toJson())).to.deep.equal(JSON.parse(model.toJson()));
          const fresh = open(model.toJson());
          expect(describeScene(diagram)).to.deep.equal(describeScene(fresh));
        };

        for (const action of run) perform(diagram, action);
        while (undoManager.canRedo()) undoManager.redo();
        const last = model.toJson();
        expectInStep();
        while (undoManager.canUndo()) undoManager.undo();
        expect(model.toJson()).to.equal(first);
        expect(diagram.isModified).to.equal(false);
        expectInStep();
        while (undoManager.canRedo()) undoManager.redo();
        expect(model.toJson()).to.equal(last);
        expectInStep();
      });
      fc.assert(property, { seed: 2026, numRuns: 400 });
    });
  }
});
