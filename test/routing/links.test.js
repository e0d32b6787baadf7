import { expect } from '@open-wc/testing';
import { Link, Node, Point, Shape } from '../../dist/go-diagram.js';
import { box, expectNear, headless } from '../support/geometry.js';
import { colorAt, mount } from '../support/page.js';

const pair = (loc = '300 0') => [
  { key: 1, loc: '0 0' },
  { key: 2, loc },
];

/** The links that a click nowhere on their lines would select. */
function unpickable(diagram) {
  return [...diagram.links].flatMap((link, index) => {
    const { geometry } = link.path;
    for (let fraction = 0.5, i = 0; i < 60; i++, fraction = (fraction + 0.618) % 1) {
      if (diagram.findPartAt(link.path.getDocumentPoint(geometry.getPointAlongPath(fraction))) === link) return [];
    }
    return index;
  });
}

describe('links that join the same nodes', () => {
  const SPOTS = [
    ['none', 'none'],
    ['right', 'left'],
    ['right', 'top'],
    ['bottom', 'bottom'],
    ['right', 'none'],
    ['all-sides', 'all-sides'],
  ];
  for (const link of [{}, { routing: 'orthogonal' }, { curve: 'bezier' }]) {
    it(`can each be picked, and touch their nodes, with ${JSON.stringify(link)}`, () => {
      const faults = [];
      for (const [fromSpot, toSpot] of SPOTS) {
        for (const loc of ['300 0', '300 6', '300 200', '0 250', '-300 -200', 'self']) {
          for (const count of fromSpot === 'all-sides' ? [3] : [2, 3, 7]) {
            const to = loc === 'self' ? 1 : 2;
            const links = Array.from({ length: count }, (_, i) => (i === 1 ? { from: to, to: 1 } : { from: 1, to }));
            const diagram = headless(pair(to === 1 ? '900 0' : loc), links, { link, node: { fromSpot, toSpot } });
            const isLoose = ({ points, fromNode, toNode }) =>
              !fromNode.actualBounds.inflate(1, 1).containsPoint(points[0]) ||
              !toNode.actualBounds.inflate(1, 1).containsPoint(points.at(-1));
            if (unpickable(diagram).length > 0 || [...diagram.links].some(isLoose))
              faults.push(`${count} ${fromSpot}-${toSpot} ${loc}`);
          }
        }
      }
      expect(faults.join('; ')).to.equal('');
    });
  }
});

describe('the ends of a link', () => {
  it('may be one spot, and an orthogonal loop is still orthogonal', () => {
    const settings = { link: { routing: 'orthogonal' }, node: { fromSpot: 'right', toSpot: 'right' } };
    const [{ points }] = headless([{ key: 1, loc: '0 0' }], [{ from: 1, to: 1 }], settings).links;
    const slants = points.slice(1).map(({ x, y }, i) => Math.min(Math.abs(x - points[i].x), Math.abs(y - points[i].y)));
    expect(slants).to.deep.equal([0, 0, 0, 0, 0]);
  });

  it('are spread along a side in the order of their other ends, and close up', () => {
    const nodes = [{ key: 0, loc: '0 0' }, ...[200, -200, 0].map((y, i) => ({ key: i + 1, loc: `300 ${y}` }))];
    const diagram = headless(
      nodes,
      [1, 2, 3].map((to) => ({ from: 0, to })),
      { node: { fromSpot: 'right-side' } },
    );
    const starts = () => [...diagram.links].map(({ points }) => points[0]);
    expectNear(starts(), [100, 37.5, 100, 12.5, 100, 25]);
    diagram.commit(() => (diagram.findNodeForKey(2).location = new Point(300, 400)));
    expectNear(starts(), [100, 25, 100, 37.5, 100, 12.5]);
    diagram.commit(() => diagram.remove(diagram.findNodeForKey(3)));
    expectNear(starts(), [100, 50 / 3, 100, 100 / 3]);
  });

  it('stop short, and run straight, as far as the port says', () => {
    const node = {
      fromSpot: 'bottom',
      toSpot: 'top',
      fromEndSegmentLength: 30,
      toEndSegmentLength: 40,
      fromShortLength: 8,
      toShortLength: 20,
    };
    const [link] = headless(pair('300 200'), [{ from: 1, to: 2 }], { node }).links;
    expectNear(link.points, [50, 50, 50, 80, 350, 160, 350, 200]);
    expectNear(
      [0, 1].map((at) => link.path.getDocumentPoint(link.path.geometry.getPointAlongPath(at))),
      [50, 58, 350, 180],
    );
  });

  it('show nothing where the data asks for no arrowhead', async () => {
    const { diagram } = await mount({
      children: `<go-link-template><go-shape></go-shape><go-shape bind="to-arrow: head"></go-shape></go-link-template>`,
      model: { nodeDataArray: pair(), linkDataArray: [{ from: 1, to: 2 }] },
    });
    const [link] = diagram.links;
    const heights = [undefined, 'hollow-triangle', 'none'].map((head) => {
      diagram.model.commit((model) => model.set(link.data, 'head', head));
      return Math.round(link.actualBounds.height);
    });
    expect(heights).to.deep.equal([1, 14, 1]);
  });
});

describe('a label', () => {
  function labelWith(settings, loc = '300 200') {
    const diagram = headless(pair(loc), [{ from: 1, to: 2 }]);
    diagram.linkTemplate = new Link({ routing: 'orthogonal' }).add(new Shape(), box(20, 10, settings));
    return [...diagram.links][0].elt(1);
  }
  const middleOf = (settings) => labelWith(settings).getDocumentBounds().center;

  it('goes by segment, fraction and offset', () => {
    expectNear(middleOf({}), [200, 125]);
    expectNear(middleOf({ segmentIndex: 0, segmentFraction: 0.25 }), [125, 25]);
    expectNear(middleOf({ segmentIndex: -1, segmentFraction: 0.25 }), [275, 225]);
    expectNear(middleOf({ segmentFraction: 0.1 }), [140, 25]);
    expectNear(middleOf({ segmentOffset: '10 5' }), [195, 135]);
    expectNear(middleOf({ segmentIndex: -1, segmentOffset: 'NaN NaN' }), [287, 217]);
    expectNear(middleOf({ alignmentFocus: 'left' }), [210, 125]);
  });

  it('is clear of that of another loop on the same node', () => {
    const diagram = headless(pair(), [
      { from: 1, to: 1 },
      { from: 1, to: 1 },
    ]);
    diagram.linkTemplate = new Link().add(new Shape(), box(20, 16));
    const [first, second] = [...diagram.links].map((link) => link.elt(1).getDocumentBounds());
    expect(first.intersectsRect(second)).to.equal(false);
  });

  it('turns with a route that runs to the left', () => {
    const ways = ['none', 'along', 'opposite', 'plus90', 'minus90', 'upright'];
    const angles = ways.map((segmentOrientation) => labelWith({ segmentOrientation }, '-300 0').getDocumentAngle());
    expect(angles).to.deep.equal([0, 180, 0, 270, 90, 0]);
  });

  it('can be a node, which rides along, takes links, and goes and comes back with its link', () => {
    const nodes = [...pair(), { key: 3, loc: '150 200' }, { key: 'label', size: '10 10' }];
    const diagram = headless(nodes, [
      { from: 3, to: 'label' },
      { from: 1, to: 2, labelKeys: ['label'] },
    ]);
    const end = () => diagram.findNodeForKey(3).linksConnected[0].points.at(-1);
    expectNear(end(), [200, 30]);
    diagram.moveParts(
      [1, 2].map((key) => diagram.findNodeForKey(key)),
      new Point(0, 40),
    );
    expectNear(end(), [200, 70]);
    diagram.commit(() => diagram.remove(diagram.findNodeForKey(2)));
    expect([diagram.links.size, diagram.nodes.size]).to.deep.equal([0, 2]);
    diagram.undoManager.undo();
    expectNear(end(), [200, 70]);
    expect(diagram.findPartAt(new Point(200, 65)) instanceof Node).to.equal(true);
  });
});

describe('links that jump', () => {
  const dots = (...places) => places.map((loc, key) => ({ key, loc }));
  const mountJumps = (curve, nodeDataArray, ...ends) =>
    mount({
      children: `
        <go-node-template location-spot="center"><go-shape width="10" height="10"></go-shape></go-node-template>
        <go-link-template routing="orthogonal" curve="${curve}"><go-shape stroke-width="2"></go-shape></go-link-template>`,
      model: { nodeDataArray, linkDataArray: ends.map(([from, to]) => ({ from, to })) },
    });
  const isInked = (element, x, y) => colorAt(element, new Point(x, y))[3] > 100;

  for (const curve of ['jump-over', 'jump-gap']) {
    it(`${curve} where they cross, and no longer when the other has moved away`, async () => {
      const element = await mountJumps(curve, dots('50 100', '350 100', '200 20', '200 200'), [0, 1], [2, 3]);
      const marks = () => [isInked(element, 202, 100), isInked(element, 202, 95)];
      expect(marks()).to.deep.equal([false, curve === 'jump-over']);
      element.diagram.moveParts(
        [2, 3].map((key) => element.diagram.findNodeForKey(key)),
        new Point(300, 0),
      );
      await element.updateComplete;
      expect(marks()).to.deep.equal([true, false]);
    });
  }

  it('do not jump where they merge along one line', async () => {
    const nodes = dots('50 200', '450 100', '450 200', '450 300');
    const element = await mountJumps('jump-gap', nodes, [0, 1], [0, 2], [0, 3]);
    for (const x of [245, 247, 252, 254]) expect(isInked(element, x, 200), `x = ${x}`).to.equal(true);
    for (const y of [196, 203]) expect(isInked(element, 250, y), `y = ${y}`).to.equal(true);
  });
});
