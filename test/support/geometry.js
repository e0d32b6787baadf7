import { expect } from '@open-wc/testing';
import { Diagram, GraphLinksModel, Link, Node, Point, Rect, Shape, Size } from '../../dist/go-diagram.js';

/** Compares a point, a rectangle or a list of points with the numbers that it should hold. */
export function expectNear(actual, expected, tolerance = 0.01) {
  const numbersOf = (value) =>
    value instanceof Rect ? [value.x, value.y, value.width, value.height] : [value.x, value.y];
  const numbers = [actual].flat().flatMap(numbersOf);
  const wanted = expected instanceof Point || expected instanceof Rect ? numbersOf(expected) : expected;
  const isNear =
    numbers.length === wanted.length && numbers.every((number, i) => Math.abs(number - wanted[i]) <= tolerance);
  expect(isNear, `expected [${numbers}] to be near [${wanted}]`).to.equal(true);
}

/** A shape with no stroke, so that its bounds are its size. */
export function box(width, height, settings) {
  return new Shape({ width, height, strokeWidth: 0, ...settings });
}

/** A diagram with no screen, whose nodes are 100 by 50 unless their data has a size. */
export function headless(nodes, links = [], { node = {}, link = {} } = {}) {
  const diagram = new Diagram({ viewSize: new Size(800, 600), scrollMode: 'infinite' });
  const body = box(100, 50, { portId: '', ...node })
    .bind('desiredSize', 'size')
    .bind('figure');
  diagram.nodeTemplate = new Node().bind('location', 'loc', null, null).add(body);
  diagram.linkTemplate = new Link(link)
    .bind('points', 'points', null, null)
    .add(new Shape(), new Shape({ toArrow: 'standard' }));
  diagram.undoManager.isEnabled = true;
  diagram.model = new GraphLinksModel(nodes, links);
  diagram.ensureBounds();
  return diagram;
}
