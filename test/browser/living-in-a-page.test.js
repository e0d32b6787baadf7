import { aTimeout, expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { Model, Rect } from '../../dist/go-diagram.js';
import { expectNear } from '../support/geometry.js';
import {
  canvasOf,
  dataOf,
  jsonScript,
  mount,
  NODE_TEMPLATE,
  pixelsOf,
  record,
  selectedKeys,
  threeNodes,
} from '../support/page.js';
import { User } from '../support/user.js';

describe('in a page that scales, scrolls or shifts (P1)', () => {
  it('moves a node 60 for a drag of 90 pixels at 1.5 times', async () => {
    const element = await mount();
    const user = new User(element);
    Object.assign(element.parentElement.style, { transform: 'scale(1.5)', transformOrigin: '0 0' });
    const [x, y] = user.toWindow(user.node(1));
    await user.press(user.node(1));
    await user.moveInWindow([x + 90, y]);
    await user.release();
    expect(dataOf(element, 1).loc).to.equal('120 60');
  });

  it('hits what is under the pointer after each move of the page', async () => {
    const element = await mount();
    const user = new User(element);
    const { style } = element.parentElement;
    Object.assign(style, { height: '300px', overflow: 'auto' });
    await user.click(user.node(1));
    element.parentElement.scrollTop = 150;
    await user.click(user.node(3));
    expect(selectedKeys(element)).to.deep.equal([3]);
    style.marginLeft = '120px';
    await user.click(user.node(2));
    expect(selectedKeys(element)).to.deep.equal([2]);
  });

  it('links, and reaches the document, from two shadow roots deep', async () => {
    const element = await mount();
    const outer = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(element);
    const [user, drawn] = [new User(element), record(document, 'link-drawn')];
    await user.drag(user.rim(1), user.node(2));
    expect(drawn.map(({ data }) => data)).to.deep.equal([{ from: 1, to: 2 }]);
  });
});

describe('when the pixel ratio changes (P3)', () => {
  afterEach(() => executeServerCommand('pixel-ratio', 1));

  it('repaints by itself at the new resolution, with sharp edges and the same view', async () => {
    const children =
      '<go-node-template><go-shape width="100" height="40" stroke-width="0" fill="black"></go-shape></go-node-template>';
    const element = await mount({ children, model: { nodeDataArray: [{ key: 1, loc: '60 60' }] } });
    for (const ratio of [2, 1.25, 1]) {
      await executeServerCommand('pixel-ratio', ratio);
      await waitUntil(() => canvasOf(element).width === 700 * ratio, `the canvas follows a ratio of ${ratio}`, {
        timeout: 10_000,
      });
      const { data, width } = pixelsOf(element);
      const alphaAt = (x) => data[4 * (80 * ratio * width + x) + 3];
      expect([alphaAt(60 * ratio - 1), alphaAt(60 * ratio)]).to.deep.equal([0, 255]);
      expectNear(element.diagram.viewportBounds, [0, 0, 700, 480]);
    }
  });
});

describe('when it starts hidden (P4)', () => {
  it('fits at its first real size, and keeps its view when hidden again', async () => {
    const model = {
      nodeDataArray: [
        { key: 1, loc: '0 0' },
        { key: 2, loc: '2000 900' },
      ],
    };
    const dialog = await fixture(`<dialog><go-diagram style="width: 500px">${jsonScript(model)}</go-diagram></dialog>`);
    const element = dialog.firstElementChild;
    const opened = record(element, 'initial-layout-completed');
    await element.updateComplete;
    expect([element.diagram.viewportBounds.isReal(), opened.length]).to.deep.equal([true, 0]);

    dialog.show();
    await waitUntil(() => opened.length > 0);
    const { documentBounds, viewportBounds } = element.diagram;
    expect(viewportBounds.width).to.be.closeTo(documentBounds.width, 0.01);
    expectNear(viewportBounds.center, documentBounds.center, 5);

    element.scale = 0.7;
    const chosen = element.diagram.viewportBounds;
    for (const change of ['close', 'show']) {
      dialog[change]();
      await nextFrame();
      await nextFrame();
      expectNear(element.diagram.viewportBounds, chosen);
    }
    expect(opened.length).to.equal(1);
  });
});

describe('when it is moved in the DOM (P5)', () => {
  for (const [when, delayMs] of [
    ['at once', 0],
    ['after a wait', 60],
  ]) {
    it(`keeps its model, selection, view and history ${when}, and raises each event once`, async () => {
      const element = await mount();
      const user = new User(element);
      await user.dragBy(user.node(1), 20, 0);
      element.position = '-30 -10';
      const { model, parentElement } = element;
      for (let times = 0; times < 2; times++) {
        element.remove();
        if (delayMs) await aTimeout(delayMs);
        parentElement.append(element);
      }
      await element.updateComplete;
      expect([element.model === model, selectedKeys(element)]).to.deep.equal([true, [1]]);
      expectNear(element.diagram.viewportBounds, new Rect(-30, -10, 700, 480));

      const [drawn, commits] = [record(element, 'link-drawn'), record(element, 'model-changed')];
      await user.drag(user.rim(3), user.node(2));
      expect([drawn.length, commits.length]).to.deep.equal([1, 1]);
      await user.key('Control+z');
      await user.key('Control+z');
      expect(dataOf(element, 1).loc).to.equal('60 60');
    });
  }

  it('is collected once it is removed, even if its model lives on', async function () {
    // A page cannot make Firefox collect an element, not even a plain div.
    if (!window.gc) this.skip();
    const model = Model.fromJson(threeNodes());
    const references = await Promise.all(
      Array.from({ length: 20 }, async () => {
        const element = document.body.appendChild(
          Object.assign(document.createElement('go-diagram'), { model, innerHTML: NODE_TEMPLATE }),
        );
        await element.updateComplete;
        element.remove();
        return new WeakRef(element.diagram);
      }),
    );
    for (let round = 0; round < 3; round++) {
      await nextFrame();
      await window.gc({ type: 'major', execution: 'async' });
    }
    expect(references.filter((reference) => reference.deref()).length).to.equal(0);
    expect(model.nodeDataArray.length).to.equal(3);
  });
});

describe('the wheel (P10)', () => {
  let element, user;
  beforeEach(async () => {
    element = await mount();
    user = new User(element);
    element.parentElement.style.height = '3000px';
  });
  afterEach(() => scrollTo(0, 0));

  it('scrolls the page while the diagram lacks the focus', async () => {
    await user.moveTo([300, 300]);
    await user.wheel(100);
    await waitUntil(() => scrollY === 100, 'the page scrolls', { timeout: 10_000 });
    expectNear(element.position, [0, 0]);
  });

  it('scrolls the diagram once it has the focus', async () => {
    await user.click([300, 300]);
    await user.wheel(100, 30);
    expectNear(element.position, [30, 100]);
    expect(scrollY).to.equal(0);
  });

  for (const key of ['Control', 'Meta']) {
    it(`zooms at the pointer with ${key}, focused or not`, async () => {
      const place = user.toWindow([500, 100]);
      await user.moveInWindow(place);
      await user.holding(key, () => user.wheel(-100));
      expect(element.scale).to.be.within(1.1, 1.3);
      expect(user.toWindow([500, 100])).to.deep.equal(place);
    });
  }

  it('has its like in a pinch, which zooms between the fingers', async () => {
    const [x, y] = user.toWindow([400, 300]);
    await user.touch('touchStart', [x - 50, y], [x + 50, y]);
    await user.touch('touchMove', [x - 75, y], [x + 75, y]);
    await user.touch('touchEnd');
    expect([element.scale, user.toWindow([400, 300])]).to.deep.equal([1.5, [x, y]]);
  });
});

describe('keys (P11)', () => {
  it('go to the focused diagram alone, and never from a form field', async () => {
    const [first, second] = [await mount(), await mount()];
    const input = await fixture('<input value="ab">');
    const user = new User(first);
    const focus = [record(first, 'gained-focus'), record(first, 'lost-focus')];
    for (const { diagram } of [first, second]) diagram.select(diagram.findNodeForKey(1));

    input.focus({ preventScroll: true });
    input.setSelectionRange(2, 2);
    await user.key('Backspace');
    expect([input.value, first.nodes.length, second.nodes.length]).to.deep.equal(['a', 3, 3]);

    first.focus();
    await user.key('Backspace');
    second.focus();
    expect([first.nodes.length, second.nodes.length]).to.deep.equal([2, 3]);
    expect(focus.map(({ length }) => length)).to.deep.equal([1, 1]);
    scrollTo(0, 0);
  });
});
