import { expect } from '@open-wc/testing';
import { Margin, Point, Rect, Shape, Size, Spot } from '../../dist/go-diagram.js';
import { expectNear } from '../support/geometry.js';

describe('points, sizes, rectangles, margins and spots', () => {
  it('are read from text with spaces or commas', () => {
    expect(Point.parse(' 1e2, -3.5 ')).to.deep.equal(new Point(100, -3.5));
    expect(Size.parse('10 NaN').equals(new Size(10, NaN))).to.equal(true);
    expect(Rect.parse('1 2 3 4')).to.deep.equal(new Rect(1, 2, 3, 4));
    expect(Spot.parse('BottomRight')).to.deep.equal(new Spot(1, 1));
    expect(Spot.parse('0.5 1 0 4')).to.deep.equal(new Spot(0.5, 1, 0, 4));
    expect(Spot.parse('default').isDefault()).to.equal(true);
    expect(Spot.parse('none').isDefault()).to.equal(false);
  });

  it('reads margins as CSS does', () => {
    const sides = ['1', '1 2', '1px 2px 3px', '1 2 3 4'].map((text) => Margin.stringify(Margin.parse(text)));
    expect(sides).to.deep.equal(['1 1 1 1', '1 2 1 2', '1 2 3 2', '1 2 3 4']);
  });

  it('say how to write one that is wrong', () => {
    expect(() => Point.parse('12')).to.throw('"12" is not a point: write "x y"');
    expect(() => Margin.parse('1 2 3 4 5')).to.throw('one to four numbers');
    expect(() => Spot.parse('top-lft')).to.throw('Did you mean "top-left"?');
  });

  it('rotates a point clockwise, and exactly by quarter turns', () => {
    expect(new Point(10, 0).rotate(90)).to.deep.equal(new Point(0, 10));
    expectNear(new Point(10, 0).rotate(-30), [8.66, -5]);
    expect(new Point().direction(0, -1)).to.equal(270);
  });

  it('relates points to segments', () => {
    const [a, b] = [new Point(0, 0), new Point(10, 0)];
    const sides = [
      [5, -1],
      [5, 1],
      [5, 0],
      [11, 0],
      [-1, 0],
    ].map(([x, y]) => new Point(x, y).compareWithLineSegmentPoint(a, b));
    expect(sides).to.deep.equal([1, -1, 0, 1, -1]);
    expectNear(new Point(14, 3).projectOntoLineSegmentPoint(a, b), [10, 0]);
    expect(Point.distanceLineSegmentSquared(4, 3, 0, 0, 10, 0)).to.equal(9);
    expect(Point.intersectingLineSegments(0, 0, 10, 10, 0, 10, 10, 0)).to.equal(true);
    expect(Point.intersectingLineSegments(0, 0, 10, 0, 11, 0, 20, 0)).to.equal(false);
  });

  it('snaps to a grid on both sides of its origin', () => {
    expectNear(new Point(-13, 27).snapToGrid(1, 0, 10, 10), [-9, 30]);
  });

  it('joins, grows and compares rectangles', () => {
    const rect = new Rect(0, 0, 10, 10).unionRect(new Rect(20, -5, 5, 5)).addMargin(new Margin(1, 2));
    expectNear(rect, [-2, -6, 29, 17]);
    expect(rect.containsRect(new Rect(0, 0, 27, 11))).to.equal(true);
    expect(rect.intersectsRect(new Rect(27.1, 0, 5, 5))).to.equal(false);
  });

  it('are copied into a property and frozen there, so that sharing them is safe', () => {
    const size = new Size(5, 6);
    const shape = new Shape({ desiredSize: size });
    size.width = 99;
    expect(shape.width).to.equal(5);
    expect(() => (shape.desiredSize.width = 1)).to.throw(TypeError);
  });
});
