import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Point, Rect } from '../../dist/go-diagram.js';
import { expectNear, headless } from '../support/geometry.js';

function pair(loc, options, linkData = {}, first = {}) {
  const nodes = [
    { key: 1, loc: '0 0', ...first },
    { key: 2, loc },
  ];
  const diagram = headless(nodes, [{ from: 1, to: 2, ...linkData }], options);
  return { diagram, link: [...diagram.links][0] };
}

const ORTHOGONAL = { link: { routing: 'orthogonal' } };
const segmentsOf = ({ points }) => points.slice(1).map((point, index) => Rect.around([points[index], point]));

describe('a straight link', () => {
  it('runs between the outlines, along the line through the centres', () => {
    expectNear(pair('300 0').link.points, [100, 25, 300, 25]);
    expectNear(pair('100 200').link.points, [62.5, 50, 137.5, 200]);
  });

  it('ends on the true outline of a diamond and of an ellipse', () => {
    expectNear(pair('200 100', {}, {}, { figure: 'diamond' }).link.points[0], [75, 37.5]);
    expectNear(pair('200 100', {}, {}, { figure: 'ellipse' }).link.points[0], [85.36, 42.68], 0.1);
  });

  it('leaves and enters by spots, straight for the end segments', () => {
    const { link } = pair('300 200', { node: { fromSpot: 'bottom', toSpot: 'top', toEndSegmentLength: 30 } });
    expectNear(link.points, [50, 50, 50, 60, 350, 170, 350, 200]);
  });

  it('follows a node that moves', () => {
    const { diagram, link } = pair('300 0');
    diagram.findNodeForKey(2).location = new Point(0, 200);
    expectNear(link.points, [50, 50, 50, 200]);
  });
});

describe('an orthogonal link', () => {
  it('turns halfway across the wider gap', () => {
    expectNear(pair('300 100', ORTHOGONAL).link.points, [100, 25, 200, 25, 200, 125, 300, 125]);
    expectNear(pair('40 250', ORTHOGONAL).link.points, [50, 50, 50, 150, 90, 150, 90, 250]);
  });

  it('goes straight rather than make a tiny step', () => {
    expectNear(pair('300 4', ORTHOGONAL).link.points, [100, 27, 300, 27]);
  });

  it('is square and keeps out of both nodes, whatever their places and spots', () => {
    const spot = fc.constantFrom('none', 'top', 'right', 'bottom', 'left');
    const coordinate = fc.integer({ min: -400, max: 400 });
    const property = fc.property(coordinate, coordinate, spot, spot, (x, y, fromSpot, toSpot) => {
      fc.pre(Math.abs(x) > 145 || Math.abs(y) > 95);
      const { diagram, link } = pair(`${x} ${y}`, { ...ORTHOGONAL, node: { fromSpot, toSpot } });
      const insides = [...diagram.nodes].map((node) => node.actualBounds.inflate(-0.1, -0.1));
      for (const segment of segmentsOf(link)) {
        expect(Math.min(segment.width, segment.height)).to.be.below(0.001);
        expect(insides.some((inside) => inside.intersectsRect(segment))).to.equal(false);
      }
    });
    fc.assert(property, { seed: 11, numRuns: 1500 });
  });
});

describe('links that share their ends', () => {
  for (const routing of ['normal', 'orthogonal']) {
    it(`can each be picked when they are ${routing}`, () => {
      const links = [
        [1, 2],
        [2, 1],
        [1, 2],
        [1, 1],
        [1, 1],
      ].map(([from, to]) => ({ from, to }));
      const diagram = headless(
        [
          { key: 1, loc: '0 0' },
          { key: 2, loc: '300 120' },
        ],
        links,
        { link: { routing } },
      );
      for (const link of diagram.links) expect(diagram.findPartAt(link.midPoint) === link).to.equal(true);
    });
  }

  it('close up when one is removed', () => {
    const { diagram, link } = pair('300 0');
    const second = diagram.model.addLinkData({ from: 2, to: 1 });
    expect(link.points[0].y).to.equal(18);
    diagram.model.removeLinkData(second);
    expect(link.points[0].y).to.equal(25);
  });
});

describe('a saved route', () => {
  const points = [100, 25, 150, 25, 150, 125, 300, 125];

  it('is followed as it is when it touches its ports', () => {
    expectNear(pair('300 100', ORTHOGONAL, { points }).link.points, points);
  });

  it('keeps its bends, and is saved anew, when one node moves', () => {
    const { diagram, link } = pair('300 100', ORTHOGONAL, { points });
    diagram.moveParts([link.toNode], new Point(20, 10));
    expect(link.data.points).to.deep.equal([100, 25, 150, 25, 150, 135, 320, 135]);
    expectNear(link.points, link.data.points);
  });

  it('moves whole when both nodes do', () => {
    const { diagram, link } = pair('300 100', ORTHOGONAL, { points });
    diagram.moveParts(diagram.nodes, new Point(5, 7));
    expect(link.data.points).to.deep.equal([105, 32, 155, 32, 155, 132, 305, 132]);
  });

  it('is brought to the ports, without changing the data, when it was made for other nodes', () => {
    const foreign = [40, 10, 150, -60, 340, 10];
    const { link } = pair('300 0', {}, { points: foreign });
    expect(link.points.length).to.equal(3);
    expect(
      [link.points[0].y, link.points[2].x].map(Math.round),
      'on the top of one, and the left of the other',
    ).to.deep.equal([0, 300]);
    expect(link.data.points).to.deep.equal(foreign);
  });
});
