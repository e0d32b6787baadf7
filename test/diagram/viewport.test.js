import { expect } from '@open-wc/testing';
import { Diagram, GraphLinksModel, Node, Point, Rect, Size, Spot } from '../../dist/go-diagram.js';
import { box, expectNear } from '../support/geometry.js';
import { mount } from '../support/page.js';
import { User } from '../support/user.js';

/** A view of 400 by 200 on a document of this size at the origin. */
function view(size, settings) {
  const diagram = new Diagram({ viewSize: new Size(400, 200), padding: 0, ...settings });
  diagram.nodeTemplate = new Node({ location: '0 0' }).add(box(1, 1).bind('desiredSize', 'size'));
  diagram.model = new GraphLinksModel([{ key: 1, size }]);
  diagram.ensureBounds();
  return diagram;
}

describe('the first view', () => {
  const CASES = [
    ['1600 400', {}, [0, 0, 400, 200]],
    ['1600 400', { initialScale: 2 }, [0, 0, 200, 100]],
    ['1600 400', { initialPosition: '70 30' }, [70, 30, 400, 200]],
    ['1600 400', { initialAutoScale: 'uniform' }, [0, 0, 1600, 800]],
    ['1600 400', { initialAutoScale: 'uniform-to-fill' }, [0, 0, 800, 400]],
    ['1600 400', { initialAutoScale: 'uniform', minScale: 0.8 }, [0, 0, 500, 250]],
    ['1600 400', { initialDocumentSpot: 'center', initialViewportSpot: 'right' }, [400, 100, 400, 200]],
    ['100 100', { initialContentAlignment: 'center' }, [-150, -50, 400, 200]],
    ['100 100', { initialAutoScale: 'uniform', defaultScale: 2 }, [0, 0, 200, 100]],
    ['100 100', { fixedBounds: '-500 -500 2000 2000' }, [-500, -500, 400, 200]],
  ];
  for (const [size, settings, expected] of CASES)
    it(`follows ${JSON.stringify(settings)}`, () => expectNear(view(size, settings).viewportBounds, expected));
});

describe('the view', () => {
  it('stays on the document and its scroll margin, unless scrolling is infinite', () => {
    const after = (settings) => view('1600 400', settings).set({ position: '-900 900' }).position;
    expectNear([{}, { scrollMargin: 50 }, { scrollMode: 'infinite' }].map(after), [0, 200, -50, 250, -900, 900]);
  });

  it('stays fitted and aligned as the document and the view change', () => {
    const diagram = view('100 100', { autoScale: 'uniform', contentAlignment: 'right' });
    expectNear(diagram.viewportBounds, [-300, -50, 400, 200]);
    diagram.commit(({ model }) => model.set(model.findNodeDataForKey(1), 'size', '100 400'));
    diagram.ensureBounds();
    expectNear(diagram.viewportBounds, [-700, 0, 800, 400]);
    diagram.viewSize = new Size(100, 100);
    diagram.ensureBounds();
    expect(diagram.scale).to.equal(0.25);
  });

  it('scrolls by pixels, lines, pages and to the end', () => {
    const diagram = view('1600 400', { scrollHorizontalLineChange: 20, scrollVerticalLineChange: 7 });
    const steps = [
      ['pixel', 'right', 5],
      ['line', 'right'],
      ['line', 'down', 2],
      ['page', 'right'],
      ['document', 'down'],
    ];
    const places = steps.map((step) => (diagram.scroll(...step), diagram.position));
    expectNear(places, [5, 0, 25, 0, 25, 14, 405, 14, 405, 200]);
  });

  it('zooms about the zoom point, within its limits, and to rectangles', () => {
    const diagram = view('1600 400', { zoomPoint: '100 100', maxScale: 4 });
    diagram.scale = 9;
    expectNear(diagram.viewportBounds, [75, 75, 100, 50]);
    diagram.zoomToRect(new Rect(500, 100, 100, 100));
    expectNear(diagram.viewportBounds, [450, 100, 200, 100]);
    diagram.scrollToRect(new Rect(460, 110, 10, 10));
    expectNear(diagram.position, [450, 100]);
    diagram.scrollToRect(new Rect(900, 200, 0, 0));
    expectNear(diagram.position, [800, 150]);
    diagram.alignDocument(Spot.BottomRight, Spot.BottomRight);
    expectNear(diagram.transformDocToView(new Point(1600, 400)), [400, 200]);
    diagram.zoomToFit();
    expectNear(diagram.viewportBounds, [0, -200, 1600, 800]);
  });

  it('leaves the last word to the computations', () => {
    const diagram = view('1600 400', {
      scaleComputation: (_, scale) => Math.ceil(scale),
      positionComputation: (_, position) => position.snapToGrid(0, 0, 50, 50),
    });
    diagram.set({ scale: 1.2, position: '130 20' });
    expectNear(diagram.viewportBounds, [150, 0, 200, 100]);
  });
});

describe('scrollbars', () => {
  const model = {
    nodeDataArray: [
      { key: 1, loc: '30 30' },
      { key: 2, loc: '2000 30' },
    ],
  };
  const shown = (element) =>
    [...element.shadowRoot.querySelectorAll('[part~=scrollbar]')].filter((thumb) => thumb.checkVisibility());

  it('show on the axis that the document overflows, unless they are turned off', async () => {
    const element = await mount({ model });
    expect(shown(element).map(({ part }) => part[1])).to.deep.equal(['scrollbar-horizontal']);
    element.setAttribute('has-horizontal-scrollbar', 'false');
    await element.updateComplete;
    expect(shown(element).length).to.equal(0);
  });

  it('follow the pointer, and scroll the view to the end of the document', async () => {
    const element = await mount({ model, attributes: 'scroll-mode="document"' });
    const user = new User(element);
    const thumb = () => shown(element)[0].getBoundingClientRect();
    const { x, y, width, height } = thumb();
    const [startX, startY] = [Math.round(x + width / 2), Math.round(y + height / 2)];
    const corner = element.getBoundingClientRect();
    await user.press(element.diagram.transformViewToDoc(new Point(startX - corner.x, startY - corner.y)));
    await user.moveInWindow([startX + 100, startY]);
    expect(thumb().x - x).to.be.closeTo(100, 2);
    await user.moveInWindow([720, startY]);
    await user.release();
    expect(element.diagram.viewportBounds.right).to.be.closeTo(element.diagram.documentBounds.right, 0.01);
  });
});
