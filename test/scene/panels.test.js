import { expect } from '@open-wc/testing';
import { Diagram, Node, Panel, Part, Point, Shape, Spot, TextBlock } from '../../dist/go-diagram.js';
import { box, expectNear } from '../support/geometry.js';

function laidOut(type, settings, ...objects) {
  const part = new Part(type, { location: '0 0', ...settings }).add(...objects);
  return [part, ...objects].map((object) => object.getDocumentBounds());
}

describe('a panel', () => {
  it('stacks a column, aligning and stretching across it', () => {
    const objects = [
      box(100, 20),
      box(40, 10, { margin: 5, alignment: 'right' }),
      box(NaN, 2, { stretch: 'horizontal' }),
      box(20, 10),
    ];
    expectNear(
      laidOut('vertical', {}, ...objects),
      [0, 0, 100, 52, 0, 0, 100, 20, 55, 25, 40, 10, 0, 40, 100, 2, 40, 42, 20, 10],
    );
  });

  it('lines up a row inside its padding, without its hidden objects', () => {
    const [panel, first, , last] = laidOut(
      'horizontal',
      { padding: 4, defaultAlignment: 'bottom' },
      box(10, 30),
      box(50, 50, { visible: false }),
      box(10, 10),
    );
    expectNear([panel, first, last], [0, 0, 28, 38, 4, 4, 10, 30, 14, 24, 10, 10]);
  });

  it('fits an auto frame round its content, with the stroke outside', () => {
    expectNear(
      laidOut('auto', {}, new Shape({ strokeWidth: 4 }), box(60, 20, { margin: 10 })),
      [0, 0, 88, 48, 0, 0, 88, 48, 14, 14, 60, 20],
    );
  });

  it('keeps content inside an ellipse, and a circle round', () => {
    const [ellipse] = laidOut('auto', {}, new Shape('ellipse', { strokeWidth: 0 }), box(100, 50));
    const [circle] = laidOut('auto', {}, new Shape('circle', { strokeWidth: 0 }), box(100, 50));
    expectNear([ellipse, circle], [0, 0, 141.42, 70.71, 0, 0, 141.42, 141.42]);
  });

  it('centres content in an auto panel of a given size', () => {
    expectNear(
      laidOut('auto', { desiredSize: '200 100' }, box(NaN, NaN), box(20, 10)),
      [0, 0, 200, 100, 0, 0, 200, 100, 90, 45, 20, 10],
    );
  });

  it('pins objects to spots of its main object', () => {
    const objects = [
      box(100, 50),
      box(10, 10, { alignment: 'left' }),
      box(20, 10, { alignment: '1 1 0 2', alignmentFocus: 'top-right' }),
    ];
    expectNear(laidOut('spot', {}, ...objects), [0, 0, 105, 62, 5, 0, 100, 50, 0, 20, 10, 10, 85, 52, 20, 10]);
  });

  it('gives the size of a spot panel to its main object', () => {
    const [panel, main] = laidOut(
      'spot',
      { desiredSize: '205 80' },
      box(NaN, NaN),
      box(10, 10, { alignment: 'right' }),
    );
    expectNear([panel, main], [0, 0, 205, 80, 0, 0, 200, 80]);
  });

  it('puts objects at their positions, negative ones too', () => {
    expectNear(
      laidOut('position', {}, box(10, 10, { position: '-5 20' }), box(10, 10)),
      [0, 0, 15, 30, 0, 20, 10, 10, 5, 0, 10, 10],
    );
  });

  it('turns and scales at any depth', () => {
    const inner = box(40, 10, { scale: 2 });
    const part = new Part({ location: '100 100', locationSpot: 'center' }).add(new Panel({ angle: 90 }).add(inner));
    expectNear(part.actualBounds, [90, 60, 20, 80]);
    expectNear(inner.getDocumentPoint(Spot.TopLeft), [110, 60]);
    expectNear(inner.getLocalPoint(new Point(90, 140)), [40, 10]);
    expect([inner.getDocumentAngle(), inner.getDocumentScale()]).to.deep.equal([90, 2]);
  });

  it('wraps text to its width, and never inside a character', () => {
    const words = new TextBlock('several words that cannot fit on one line');
    const family = new TextBlock('👨‍👩‍👧👨‍👩‍👧');
    new Part('vertical', { width: 100 }).add(words);
    new Part('vertical', { width: 10 }).add(family);
    expect(words.lineCount).to.be.above(2);
    expect(words.actualBounds.width).to.be.at.most(100);
    expect(family.lineCount).to.equal(2);
  });

  it('refuses to hold a part or itself', () => {
    const panel = new Panel();
    expect(() => panel.add(new Node())).to.throw('not parts');
    expect(() => panel.add(panel)).to.throw('not itself');
  });
});

describe('a part', () => {
  it('is located by a spot of a named object, and its position follows', () => {
    const part = new Part('vertical', { locationObjectName: 'icon', locationSpot: 'center', location: '50 50' });
    new Diagram().add(part.add(box(20, 20, { name: 'icon' }), box(80, 10)));
    expectNear(part.position, [10, 40]);
    part.position = new Point(0, 0);
    expectNear(part.location, [40, 10]);
  });

  it('is independent of its copies, in both directions', () => {
    const template = new Node({ opacity: 0.5 }).add(new Shape({ fill: 'red' }));
    const [first, second] = [template.copy(), template.copy()];
    first.elements[0].fill = 'blue';
    template.opacity = 1;
    expect([template, first, second].map((node) => [node.opacity, node.elements[0].fill])).to.deep.equal([
      [1, 'red'],
      [0.5, 'blue'],
      [0.5, 'red'],
    ]);
  });

  it('names the property, the cause and the nearest name when it is given nonsense', () => {
    expect(() => new Shape({ figure: 'elipse' })).to.throw('figure: "elipse" is not a figure. Did you mean "ellipse"?');
    expect(() => new Shape({ fil: 'red' })).to.throw('Did you mean "fill"?');
    expect(() => new Shape({ opacity: 2 })).to.throw('opacity: 2 is not a number from 0 to 1');
  });
});
