import { expect } from '@open-wc/testing';
import { Group, Layer, Placeholder, Point, Rect, Spot, TreeModel } from '../../dist/go-diagram.js';
import { box, expectNear, headless } from '../support/geometry.js';
import { colorAt, dataOf, mount, selectedKeys } from '../support/page.js';
import { User } from '../support/user.js';

const shownKeys = (diagram) =>
  [...diagram.nodes]
    .filter((node) => node.isVisible())
    .map(({ key }) => key)
    .sort()
    .join();
const keysOf = (parts) => parts.map(({ part }) => part.key);

describe('groups', () => {
  function nested() {
    const nodes = [
      { key: 'outer', isGroup: true },
      { key: 'inner', isGroup: true, group: 'outer' },
      { key: 'a', loc: '0 0', group: 'inner' },
      { key: 'b', loc: '0 100', group: 'outer' },
      { key: 'c', loc: '400 0' },
    ];
    const diagram = headless(nodes, [
      { from: 'a', to: 'c' },
      { from: 'a', to: 'b' },
    ]);
    diagram.groupTemplate = new Group('auto', { minSize: '30 30' }).add(
      box(NaN, NaN),
      new Placeholder({ padding: 10 }),
    );
    return {
      diagram,
      links: [...diagram.links],
      ...Object.fromEntries([...diagram.nodes].map((node) => [node.key, node])),
    };
  }

  it('fit their members at any depth, and follow them', () => {
    const { diagram, outer, inner, a } = nested();
    expectNear([inner.actualBounds, outer.actualBounds], [-10, -10, 120, 70, -20, -20, 140, 180]);
    diagram.commit(() => (a.location = new Point(200, 0)));
    expectNear(outer.actualBounds, [-10, -20, 330, 180]);
    diagram.commit(() => diagram.model.set(a.data, 'group', undefined));
    expectNear(inner.location, [190, -10]);
  });

  it('take their members’ links while collapsed, and give them back on undo', () => {
    const { diagram, outer, links } = nested();
    diagram.commandHandler.collapseSubGraph(outer);
    expect(shownKeys(diagram)).to.equal('c,outer');
    expect(links.map((link) => link.isVisible())).to.deep.equal([true, false]);
    expectNear(outer.actualBounds, [-20, -20, 30, 30]);
    expect(links[0].points[0].x).to.be.closeTo(10, 0.01);
    expect(diagram.findPartAt(new Point(50, 125))?.key).to.equal(undefined);
    diagram.undoManager.undo();
    expectNear(links[0].points[0], [100, 25]);
    expect(diagram.findPartAt(new Point(50, 125)).key).to.equal('b');
  });

  it('bring their hidden members along when they move', () => {
    const { diagram, outer, a, links } = nested();
    diagram.commandHandler.collapseSubGraph(outer);
    diagram.moveParts([outer], new Point(40, 0));
    expect(links[0].points[0].x).to.be.closeTo(50, 0.01);
    diagram.commandHandler.expandSubGraph(outer);
    expectNear(a.location, [40, 0]);
  });
});

describe('a tree', () => {
  const nodeDataArray = [1, 2, 3, 4].map((key) => ({
    key,
    parent: [1, 2, 1][key - 2],
    loc: `${key * 120} ${key * 60}`,
  }));

  it('has links that follow the parent field', () => {
    const diagram = headless([]);
    diagram.model = new TreeModel(structuredClone(nodeDataArray));
    diagram.undoManager.isEnabled = true;
    const ends = () =>
      [...diagram.links]
        .map(({ fromNode, toNode }) => `${fromNode.key}${toNode.key}`)
        .sort()
        .join();
    expect(ends()).to.equal('12,14,23');
    diagram.commandHandler.collapseTree(diagram.findNodeForKey(2));
    diagram.commit(({ model }) => model.set(model.findNodeDataForKey(4), 'parent', 3));
    expect([ends(), shownKeys(diagram)]).to.deep.equal(['12,23,34', '1,2']);
    diagram.commit(() => diagram.remove(diagram.findLinkForKey(3)));
    expect([keysOf(diagram.findTreeRoots()), shownKeys(diagram)]).to.deep.equal([[1, 3], '1,2,3,4']);
    diagram.undoManager.undo();
    expect([ends(), shownKeys(diagram)]).to.deep.equal(['12,23,34', '1,2']);
  });

  it('runs the other way if it is told to', () => {
    const diagram = headless([{ key: 1 }, { key: 2 }], [{ from: 1, to: 2 }]);
    diagram.commandHandler.collapseTree(diagram.findNodeForKey(1));
    diagram.isTreePathToChildren = false;
    expect([keysOf(diagram.findTreeRoots()), shownKeys(diagram)]).to.deep.equal([[2], '1,2']);
  });

  it('collapses by a button, which selects nothing, is saved, and is absent from leaves', async () => {
    const element = await mount({
      model: { class: 'TreeModel', nodeDataArray },
      children: `<go-node-template type="vertical" sync="tree-expanded: open">
        <go-shape width="60" height="30"></go-shape><go-button name="button" command="toggle-tree"></go-button>
      </go-node-template>`,
    });
    const { diagram } = element;
    const buttonOf = (key) => diagram.findNodeForKey(key).findObject('button');
    const click = (key) => new User(element).click(buttonOf(key).getDocumentPoint(Spot.Center));
    expect([1, 2, 3, 4].map((key) => buttonOf(key).visible)).to.deep.equal([true, true, false, false]);
    await click(2);
    await click(1);
    expect([shownKeys(diagram), selectedKeys(element), dataOf(element, 1).open]).to.deep.equal(['1', [], false]);
    await click(1);
    expect(shownKeys(diagram)).to.equal('1,2,4');
  });
});

describe('a category', () => {
  it('can change, keeping the links and the selection', async () => {
    const element = await mount({
      model: {
        nodeDataArray: [
          { key: 1, loc: '0 0' },
          { key: 2, loc: '400 0' },
        ],
        linkDataArray: [{ from: 1, to: 2 }],
      },
      children: ['', 'wide']
        .map(
          (name, i) =>
            `<go-node-template category="${name}"><go-shape width="${100 + i * 100}"></go-shape></go-node-template>`,
        )
        .join(''),
    });
    const { diagram } = element;
    const start = () => [...diagram.links][0].points[0].x;
    diagram.select(diagram.findNodeForKey(1));
    diagram.commit(() => (diagram.findNodeForKey(1).category = 'wide'));
    expect([start(), selectedKeys(element), dataOf(element, 1).category]).to.deep.equal([200.5, [1], 'wide']);
    diagram.undoManager.undo();
    expect(start()).to.equal(100.5);
  });
});

describe('layers', () => {
  const middle = new Point(50, 25);
  function pile() {
    const diagram = headless([
      { key: 1, loc: '0 0' },
      { key: 2, loc: '10 0' },
      { key: 3, loc: '20 0' },
    ]);
    const layer = new Layer({ name: 'Own' });
    diagram.addLayer(layer);
    const first = diagram.findNodeForKey(1);
    diagram.commit(() => (first.layerName = 'Own'));
    return { diagram, layer, first, order: () => keysOf(diagram.findPartsAt(middle)) };
  }

  it('order parts, before zOrder does', () => {
    const { diagram, layer, order } = pile();
    expect(order()).to.deep.equal([1, 3, 2]);
    diagram.commit(() => (diagram.findNodeForKey(2).zOrder = 9));
    expect(order()).to.deep.equal([1, 2, 3]);
    diagram.addLayerBefore(layer, diagram.findLayer('Background'));
    expect(order()).to.deep.equal([2, 3, 1]);
    diagram.removeLayer(layer);
    expect(keysOf(diagram.findLayer('').parts)).to.deep.equal([1, 3, 2]);
  });

  for (const name of ['visible', 'pickable', 'allowSelect']) {
    it(`keep their parts from being picked without ${name}`, () => {
      const { layer, order } = pile();
      layer[name] = false;
      expect(order()).to.deep.equal([3, 2]);
    });
  }

  it('forbid what they do not allow, and can be left out of the bounds', () => {
    const { diagram, layer, first } = pile();
    first.set({ resizable: true, rotatable: true });
    for (const action of ['Move', 'Copy', 'Delete', 'Group', 'Resize', 'Rotate']) {
      expect(first[`can${action}`](), action).to.equal(true);
      layer[`allow${action}`] = false;
      expect(first[`can${action}`](), action).to.equal(false);
    }
    layer.isInDocumentBounds = false;
    expectNear(diagram.documentBounds, [5, -5, 120, 60]);
    diagram.commit(() => (diagram.findNodeForKey(3).isInDocumentBounds = false));
    expectNear(diagram.documentBounds, [5, -5, 110, 60]);
  });

  it('find only their own objects', () => {
    const { diagram, layer } = pile();
    const toPart = ({ part }) => part;
    expect(layer.findObjectAt(middle).part.key).to.equal(1);
    expect(keysOf(diagram.findLayer('').findObjectsIn(new Rect(-1, -1, 112, 60), toPart))).to.deep.equal([2]);
    expect(keysOf(layer.findObjectsNear(new Point(105, 25), 6, toPart))).to.deep.equal([1]);
    expect(keysOf(diagram.findPartsNear(new Point(125, 25), 6))).to.deep.equal([3]);
  });

  it('fade and highlight what is painted', async () => {
    const element = await mount({
      model: { nodeDataArray: [{ key: 1, loc: '0 0' }] },
      children: `<go-layer name="Own" opacity="0.5"></go-layer><go-converter name="glow" map="true: red"></go-converter>
        <go-node-template layer-name="Own"><go-shape fill="blue" bind="fill: $part.highlighted | glow"></go-shape></go-node-template>`,
    });
    const { diagram } = element;
    expect(colorAt(element, middle)[3]).to.be.closeTo(128, 2);
    diagram.highlight(diagram.findNodeForKey(1));
    diagram.opacity = 0.5;
    await element.updateComplete;
    const shade = getComputedStyle(element.shadowRoot.querySelector('canvas')).opacity;
    expect(colorAt(element, middle)[0]).to.be.above(250);
    expect(colorAt(element, middle)[3] * shade).to.be.closeTo(64, 2);
    diagram.clearHighlighteds();
    await element.updateComplete;
    expect(colorAt(element, middle)[2]).to.be.above(250);
  });
});
