import { expect, fixture, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { limits, Point } from '../../dist/go-diagram.js';
import { canvasOf, mount, NODE_TEMPLATE, record, takeProblems, threeNodes } from '../support/page.js';
import { User } from '../support/user.js';

const PATIENCE = { timeout: 20_000 };

describe('data', () => {
  it('stays text in tooltips, menus, the mirror and announcements', async () => {
    const text = '<i>{names} $& &amp;</i>';
    const children = `<go-node-template><go-text margin="10" bind="text"></go-text>
      <go-tooltip bind="text"></go-tooltip>
      <go-context-menu><go-menu-item command="delete" bind="text"></go-menu-item></go-context-menu></go-node-template>`;
    const element = await mount({ model: { nodeDataArray: [{ key: 1, text, loc: '50 50' }] }, children });
    const user = new User(element);
    const textIn = (selector) => element.shadowRoot.querySelector(selector)?.textContent;
    await user.moveTo(user.node(1));
    await waitUntil(() => textIn('[part=tooltip]'), 'no tooltip', PATIENCE);
    expect(textIn('[part=tooltip]')).to.equal(text);
    await user.click(user.node(1), 'right');
    for (const selector of ['[part=menu-item]', '[role=option]', '[aria-live]'])
      expect(textIn(selector)).to.contain(text);
  });

  it('cannot reach a prototype by a key, a field or a binding (D5)', async () => {
    const element = await mount({
      model: null,
      children: `<go-node-template sync="location: __proto__.place" type="vertical">
        <go-text text="none" bind="text: constructor.name"></go-text>
        <go-text text="none" bind="text: $part.constructor.name"></go-text>
        <go-text text="none" sync="text: constructor.prototype.caption"></go-text></go-node-template>`,
    });
    element.model = `{"__proto__":{"top":1},"nodeDataArray":[{"key":"__proto__"},{"key":"constructor","category":"__proto__"}],
      "linkDataArray":[{"from":"__proto__","to":"constructor"}]}`;
    await element.updateComplete;
    expect(takeProblems().join()).to.contain('a part has no "constructor"');
    const node = element.diagram.findNodeForKey('__proto__');
    expect(node.elements.map(({ text }) => text)).to.deep.equal(['none', 'none', 'none']);
    expect([...node.findNodesOutOf()].map(({ key }) => key)).to.deep.equal(['constructor']);
    node.location = new Point(7, 8);
    node.elements[2].text = 'mine';
    expect([{}.place, {}.caption, {}.top]).to.deep.equal([undefined, undefined, undefined]);
    expect(element.model.toJson())
      .to.contain('"__proto__": {"top":1}')
      .and.contain('"__proto__":{"place":"7 8"},"constructor":{"prototype":{"caption":"mine"}}');
  });

  it('cannot give a picture the address of a script', async () => {
    const children =
      '<go-node-template><go-picture width="20" height="20" bind="source"></go-picture></go-node-template>';
    const { diagram } = await mount({ model: { nodeDataArray: [{ source: ' Java\tScript:void 0' }] }, children });
    expect(takeProblems().join()).to.contain('It would run a script');
    expect(diagram.makeSvg()).not.to.contain('void');
  });

  it('is checked like a file when it is pasted', async () => {
    const element = await mount();
    const { partCount } = limits;
    const text = JSON.stringify(threeNodes());
    const paste = (pasted) => () => element.diagram.commandHandler.pasteSelection(null, pasted);
    try {
      limits.partCount = 2;
      expect(paste(text)).to.throw('limits.partCount is 2');
    } finally {
      limits.partCount = partCount;
    }
    expect(paste(text.slice(0, -30))).to.throw('cut short');
    expect(element.nodes.length).to.equal(3);
  });

  it('is refused from src when it is past the limit', async () => {
    const element = await mount();
    const { fileSize } = limits;
    try {
      limits.fileSize = 100;
      element.src = '/test/fixtures/format-1/graph.json';
      await element.updateComplete;
    } finally {
      limits.fileSize = fileSize;
    }
    expect(takeProblems().join()).to.contain('limits.fileSize is 100');
    expect(element.nodes.length).to.equal(3);
  });

  it('is painted with far places, long labels and a grid, without a hang', async () => {
    const nodeDataArray = ['0 0', 'NaN 5', '1e300 -1e300'].map((loc, key) => ({ key, loc, text: 'word '.repeat(2e5) }));
    const element = await mount({
      model: {
        nodeDataArray,
        linkDataArray: [
          { from: 0, to: 2 },
          { from: 0, to: 1 },
        ],
      },
      children: `<go-grid></go-grid><go-overview></go-overview>
        <go-link-template routing="avoids-nodes" curve="jump-over"><go-shape stroke-dash-array="2 2"></go-shape></go-link-template>`,
    });
    element.diagram.zoomToFit();
    await element.updateComplete;
    expect(element.diagram.viewportBounds.isReal()).to.equal(true);
    expect(element.nodes[2].text.length).to.equal(1e6);
  });
});

describe('any binding', () => {
  it('works, or is warned of in our own words', async () => {
    const element = await mount();
    const reports = record(element, 'diagram-error');
    const pieces = [
      ...':;|.$ -',
      'text',
      'fill',
      'width',
      'loc',
      '$part',
      '$model',
      '$index',
      'not',
      '__proto__',
      'constructor',
      '\0',
    ];
    const piece = fc.constantFrom(...pieces);
    const valid = 'text: a.b | not; visible: $part.selected';
    const mutated = fc
      .tuple(fc.nat(valid.length), fc.nat(6), piece)
      .map(([at, cut, put]) => valid.slice(0, at) + put + valid.slice(at + cut));
    const inputs = fc.oneof(
      mutated,
      fc.array(piece, { maxLength: 7 }).map((list) => list.join('')),
    );
    let accepted = 0;
    for (const [index, binding] of fc.sample(inputs, { seed: 3, numRuns: 400 }).entries()) {
      const count = reports.length;
      element.querySelector('go-text').setAttribute(index % 2 ? 'bind' : 'sync', binding);
      await element.updateComplete;
      element.querySelector('go-text').removeAttribute(index % 2 ? 'bind' : 'sync');
      if (reports.length === count) accepted++;
    }
    expect(
      takeProblems().filter((problem) => !problem.startsWith('warning') || /undefined|TypeError/.test(problem)),
    ).to.deep.equal([]);
    expect(accepted).to.be.within(10, 390);
    expect(element.diagram.nodes.size).to.equal(3);
  });
});

describe("a page with default-src 'self'", () => {
  it('loads, lays out, edits, opens menus and exports, with no violation', async () => {
    const frame = await fixture(
      '<iframe style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>',
    );
    frame.src = '/test/fixtures/strict-page.html';
    await oneEvent(frame, 'load');
    const [element, palette] = frame.contentDocument.querySelectorAll('go-diagram, go-palette');
    await Promise.all([element.updateComplete, palette.updateComplete]);
    const user = new User(element);
    expect([canvasOf(element).clientHeight, palette.nodes.length]).to.deep.equal([400, 2]);
    await user.click(element.diagram.findNodeForKey(1).actualBounds.center, 'right');
    await user.key('Escape');
    await user.key('F2');
    await user.type('Uno');
    await user.key('Enter');
    expect(element.diagram.makeSvg()).to.contain('>Uno<');
    expect((await element.diagram.makeImageBlob()).type).to.equal('image/png');
    const { problems } = frame.contentWindow;
    expect([...problems]).to.deep.equal([]);
    // The policy is in force, and a violation would have been heard.
    element.setAttribute('style', 'color: red');
    await waitUntil(() => problems.length > 0, 'no policy', PATIENCE);
  });
});

describe('a hundred diagrams with companions (P7)', () => {
  it('are collected once they are removed, even halfway through loading', async function () {
    // A page cannot make Firefox collect an element, not even a plain div.
    if (!window.gc) this.skip();
    const use = async (index) => {
      const holder = document.body.appendChild(document.createElement('div'));
      holder.innerHTML = `<go-palette for="d${index}"></go-palette><go-toolbar for="d${index}"></go-toolbar>
        <go-diagram id="d${index}" src="/test/fixtures/format-1/tree.json" style="height: 100px">
          ${NODE_TEMPLATE}<go-overview></go-overview><go-tree-layout></go-tree-layout></go-diagram>`;
      const elements = [...holder.querySelectorAll('go-palette, go-toolbar, go-diagram, go-overview')];
      await (index % 2 ? elements[2].updateComplete : null);
      holder.remove();
      return elements.map((element) => new WeakRef(element));
    };
    const references = [];
    for (let index = 0; index < 100; index++) references.push(...(await use(index)));
    const countLiving = () => references.filter((reference) => reference.deref()).length;
    for (let round = 0; round < 10 && countLiving() > 0; round++) {
      await nextFrame();
      await window.gc({ type: 'major', execution: 'async' });
    }
    expect(countLiving()).to.equal(0);
  });
});
