import { expect, fixture } from '@open-wc/testing';
import { Geometry, Node, PathFigure, PathSegment, Point, Shape } from '../../dist/go-diagram.js';
import { expectNear } from '../support/geometry.js';

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A path with every command, relative or not, repeated implicitly, and spelled as tightly as icon sets do. */
function generatePath(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const spell = (value) => pick([value.toFixed(1), value.toFixed(2).replace(/^(-?)0/, '$1'), value.toExponential(2)]);
  const numbers = (count) =>
    Array.from({ length: count }, () => spell((random() - 0.4) * pick([2, 100, 100, 100]))).reduce((text, next) =>
      next[0] === '-' || (next[0] === '.' && /\.\d+$/.test(text)) ? text + next : text + pick([' ', ',']) + next,
    );
  const radius = () => pick([0, 5, 30, 60, 90, 120]) * (1 + Math.round(random() * 9) / 10);
  const arc = () =>
    `${radius()} ${radius()} ${Math.round(random() * 360)} ${pick(['00', '01', '1 0', '11'])}${numbers(2)}`;
  const counts = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2 };
  let text = `M${numbers(2)}`;
  for (let i = 0; i < 6; i++) {
    const letter = pick([...'MLHVCSQTAAZ'].slice(0, i === 0 ? -1 : undefined));
    const values = () => (letter === 'A' ? arc() : numbers(counts[letter]));
    text += pick([letter, letter.toLowerCase()]);
    if (letter !== 'Z') text += letter === 'M' || random() < 0.3 ? `${values()} ${values()}` : values();
  }
  return text;
}

const PATHS = Array.from({ length: 150 }, generatePath.bind(null, seeded(7)));

describe('a path, compared with the browser’s SVG', () => {
  async function svgPath() {
    return (await fixture('<svg><path></path></svg>')).firstElementChild;
  }

  it('has the same bounds', async () => {
    const path = await svgPath();
    for (const text of PATHS) {
      path.setAttribute('d', text);
      const { x, y, width, height } = path.getBBox();
      const own = Geometry.parse(text).computeBoundsWithoutOrigin();
      const gaps = [own.x - x, own.y - y, own.width - width, own.height - height].map(Math.abs);
      expect(Math.max(...gaps), text).to.be.below(0.1 + (width + height) / 1000);
    }
  });

  for (const [rule, mark] of Object.entries({ nonzero: 'F', evenodd: 'F0' })) {
    it(`holds the same points by the ${rule} rule`, async () => {
      const path = await svgPath();
      const random = seeded(11);
      let inside = 0;
      path.setAttribute('fill-rule', rule);
      for (const text of PATHS.slice(0, 60)) {
        path.setAttribute('d', text);
        const geometry = Geometry.parse(`${mark} ${text}`);
        const { x, y, width, height } = geometry.computeBoundsWithoutOrigin();
        for (let i = 0; i < 15; i++) {
          const point = new Point(x + random() * width, y + random() * height);
          const isOwn = geometry.containsPoint(point);
          const isInFill = ([dx, dy]) => path.isPointInFill(new DOMPoint(point.x + dx, point.y + dy));
          // prettier-ignore
          const answers = [[0, 0], [0.5, 0], [-0.5, 0], [0, 0.5], [0, -0.5]].map(isInFill);
          expect(answers, `${Point.stringify(point)} in ${text}`).to.include(isOwn);
          if (isOwn) inside++;
        }
      }
      expect(inside).to.be.within(100, 800);
    });
  }

  it('passes the same points on its way', async () => {
    const path = await svgPath();
    for (const text of PATHS.slice(0, 60)) {
      path.setAttribute('d', text);
      const length = path.getTotalLength();
      for (const fraction of [0.13, 0.5, 0.91]) {
        const { x, y } = path.getPointAtLength(length * fraction);
        const gap = Math.sqrt(Geometry.parse(text).getPointAlongPath(fraction).distanceSquared(x, y));
        expect(gap, text).to.be.below(0.3 + length / 400);
      }
    }
  });
});

describe('a geometry', () => {
  it('keeps its points through mirroring, stretching, turning and stringifying, arcs included', () => {
    const move = (thing) => thing.rotate(25).scale(-1.5, 0.6).rotate(70).offset(9, -4);
    for (const text of [...PATHS.slice(0, 40), 'B30 200 5 5 40 20', 'M0 0B0 -360 5 5 40']) {
      const original = Geometry.parse(text);
      const moved = Geometry.parse(Geometry.stringify(move(original.copy())));
      for (const fraction of [0.2, 0.55, 0.8])
        expect(moved.containsPoint(move(original.getPointAlongPath(fraction)), 0.1), text).to.equal(true);
    }
  });

  it('gives each figure its own fill, rule and shadow', () => {
    const text = 'F0 M0 0H30V30H0z M10 10H20V20H10z X U M40 0H50V10z X F M60 0H90V30H60z M70 10H80V20H70z';
    const geometry = Geometry.parse(Geometry.stringify(Geometry.parse(text)));
    const flags = geometry.figures.map(({ isFilled, isEvenOdd, isShadowed }) =>
      [isFilled, isEvenOdd, isShadowed].map(Number).join(''),
    );
    expect(flags).to.deep.equal(['111', '000', '101']);
    const holds = (x, y) => geometry.containsPoint(new Point(x, y));
    expect([holds(5, 5), holds(15, 15), holds(48, 2), holds(75, 15)]).to.deep.equal([true, false, false, true]);
    expect(
      Geometry.parse(Geometry.fillPath('M0 0H9V9z X M1 1H5')).figures.map(({ isFilled }) => isFilled),
    ).to.deep.equal([true, true]);
  });

  it('tells the point, the angle and the fraction along an arc', () => {
    const arc = new Geometry().add(new PathFigure(50, 0, false).add(new PathSegment('arc', 0, 180, 0, 0, 50)));
    expectNear(arc.getPointAlongPath(0.5), [0, 50]);
    expect(arc.getAngleAlongPath(0.5)).to.be.closeTo(180, 0.2);
    expect(arc.getFractionForPoint(new Point(-70, 70))).to.be.closeTo(0.75, 0.001);
    expectNear(arc.normalize(), [50, 0]);
    expectNear(arc.bounds, [0, 0, 100, 50]);
  });

  it('can be a line, a rectangle or an ellipse', () => {
    const holds = (type, x, y) =>
      Object.assign(new Geometry(type), { startX: 10, startY: 10, endX: 50, endY: 30 }).containsPoint(new Point(x, y));
    expect(['line', 'rectangle', 'ellipse'].map((type) => holds(type, 12, 28))).to.deep.equal([false, true, false]);
    expect(['line', 'rectangle', 'ellipse'].map((type) => holds(type, 30, 20))).to.deep.equal([true, true, true]);
  });

  it('says where a bad string goes wrong', () => {
    expect(() => Geometry.parse('M0 0 L5 ?')).to.throw(/a number but found "\?" at position 8/);
    expect(() => Geometry.parse('M0 0A5 5 0 2 0 9 9')).to.throw(/a flag.* at position 11/);
    expect(() => Geometry.parse('L5 5')).to.throw(/"M".* at position 0/);
    expect(() => Geometry.parse('M0 1e999')).to.throw(/position 3/);
  });
});

describe('figures and arrowheads', () => {
  it('stay inside their size, however small it is and whatever their parameter', () => {
    const figures = Shape.getFigureGenerators();
    const strays = new Set();
    for (const [name, generate] of figures) {
      for (const [width, height] of [
        [100, 60],
        [8, 200],
        [200, 8],
        [0, 0],
      ]) {
        for (const parameter1 of [NaN, 0, 12, 500]) {
          const { left, top, right, bottom } = generate(new Shape({ parameter1 }), width, height).bounds;
          if (!(Math.max(-left, -top, right - width, bottom - height) < 0.1))
            strays.add(`${name} ${width} ${parameter1}`);
        }
      }
    }
    expect([...strays].join()).to.equal('');
    expect(figures.size).to.be.at.least(30);
    expect(Shape.getArrowheadGeometries().size).to.be.at.least(15);
  });

  it('can be one’s own', () => {
    Shape.defineFigureGenerator('test-step', (shape, width, height) =>
      Geometry.parse(`F M0 0H${width}V${height}H${shape.parameter1 || 0}z`),
    );
    const shape = new Shape('TestStep', { width: 80, height: 40, parameter1: 30 });
    new Node().add(shape);
    expect([10, 40].map((x) => shape.geometry.containsPoint(new Point(x, 38)))).to.deep.equal([false, true]);
    Shape.defineArrowheadGeometry('test-dart', 'F M5 5 19 8 5 11z');
    expectNear(Shape.getArrowheadGeometries().get('test-dart').bounds, [0, 0, 14, 6]);
  });
});
