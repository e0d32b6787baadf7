import { expect } from '@open-wc/testing';
import { Adornment, Group, Model, Node, Panel, Part, Placeholder, Point, Shape } from '../../dist/go-diagram.js';
import { box, expectNear, headless } from '../support/geometry.js';
import { colorAt, mount } from '../support/page.js';

describe('a diagram that has been edited', () => {
  function open(json, link, spot) {
    const diagram = headless([], [], { link, node: { fromSpot: spot, toSpot: spot } });
    diagram.nodeTemplate = diagram.nodeTemplate.bind('isTreeExpanded', 'open').copy();
    diagram.groupTemplate = new Group('auto', { minSize: '30 30' })
      .bind('isSubGraphExpanded', 'open')
      .add(box(NaN, NaN), new Placeholder({ padding: 10 }));
    diagram.model = Model.fromJson(json);
    diagram.undoManager.isEnabled = true;
    return diagram;
  }

  /** The place of each part that can be found. */
  function placesIn(diagram) {
    const round = (_, value) => (typeof value === 'number' ? Math.round(value * 10) : value);
    return diagram
      .findPartsIn(diagram.documentBounds)
      .map(
        (part) => `${part.data.key}: ${JSON.stringify(part instanceof Node ? part.actualBounds : part.points, round)}`,
      )
      .sort();
  }

  for (const [link, spot] of [
    [{}, 'none'],
    [{ routing: 'orthogonal' }, 'all-sides'],
    [{ curve: 'bezier' }, 'left-right-sides'],
  ]) {
    it(`is laid out as if it had just been opened, with ${JSON.stringify(link)}`, () => {
      let seed = 5;
      const below = (count) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
      const place = () => `${below(900)} ${below(900)}`;
      const nodeDataArray = [
        ...Array.from({ length: 8 }, (_, key) => ({ key, loc: place(), group: ['g', 'h'][key] })),
        { key: 'g', isGroup: true },
        { key: 'h', isGroup: true, group: 'g' },
      ];
      const linkDataArray = Array.from({ length: 9 }, (_, i) => ({ key: `link ${i}`, from: below(8), to: below(8) }));
      const diagram = open(JSON.stringify({ nodeDataArray, linkDataArray }), link, spot);
      const { model } = diagram;
      const edits = [
        () => model.set(model.nodeDataArray[below(8)], 'loc', place()),
        () => model.set(model.nodeDataArray[2 + below(6)], 'group', ['g', 'h', undefined][below(3)]),
        () => model.set(model.nodeDataArray[8 + below(2)], 'open', below(2) > 0),
        () => model.set(model.nodeDataArray[3], 'open', below(2) > 0),
        () => model.set(model.linkDataArray[below(9)], ['from', 'to'][below(2)], below(8)),
      ];
      for (let step = 0; step < 120; step++) {
        const choice = below(edits.length + 1);
        if (choice < edits.length) model.commit(edits[choice]);
        else diagram.undoManager.undo();
        const fresh = placesIn(open(model.toJson(), link, spot));
        expect(placesIn(diagram), `step ${step}, edit ${choice}`).to.deep.equal(fresh);
      }
    });
  }

  it('catches up with data that was changed behind its back', () => {
    const diagram = headless(
      [1, 2, 3].map((key) => ({ key, loc: `${key * 200} 0` })),
      [{ from: 1, to: 2 }],
    );
    const [link] = diagram.links;
    link.data.to = 3;
    diagram.findNodeForKey(3).data.size = '20 20';
    diagram.updateAllRelationshipsFromData();
    diagram.updateAllTargetBindings();
    expectNear(link.toNode.actualBounds, [600, 0, 20, 20]);
  });

  it('holds parts that are in no model, until it is cleared', () => {
    const diagram = headless([{ key: 1, loc: '0 0' }]);
    diagram.add(new Part({ location: '300 300' }).add(box(10, 10)));
    expectNear(diagram.computePartsBounds([...diagram.parts, ...diagram.nodes]), [0, 0, 310, 310]);
    expect(diagram.model.nodeDataArray.length).to.equal(1);
    diagram.clear();
    expect([diagram.parts.size, diagram.nodes.size, diagram.undoManager.canUndo()]).to.deep.equal([0, 0, false]);
  });
});

describe('what is drawn round the parts', () => {
  const RED = [255, 0, 0, 255];
  const frame = () => new Adornment('auto').add(new Shape({ fill: 'red' }), new Placeholder({ padding: 20 }));
  const USES = {
    'the diagram’s template': (diagram) =>
      diagram.set({ nodeSelectionAdornmentTemplate: frame() }).select(diagram.nodes),
    'the part’s template': (diagram, node) => diagram.select(node.set({ selectionAdornmentTemplate: frame() })),
    'an adornment of one’s own': (_, node) => node.addAdornment('own', frame().set({ adornedObject: node })),
    'the grid': (diagram) => (diagram.grid = new Panel('grid').add(new Shape('bar-h', { fill: 'red' }))),
  };
  for (const [name, use] of Object.entries(USES)) {
    it(`can come from ${name}`, async () => {
      const element = await mount();
      const beside = new Point(45, 85);
      expect(colorAt(element, beside)).not.to.deep.equal(RED);
      element.diagram.commit((diagram) => use(diagram, diagram.findNodeForKey(1)));
      await element.updateComplete;
      expect(colorAt(element, beside)).to.deep.equal(RED);
    });
  }
});
