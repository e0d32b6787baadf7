import { expect, fixture, waitUntil } from '@open-wc/testing';
import { Point } from '../../dist/go-diagram.js';
import { colorAt, LINK_TEMPLATE, mount, NODE_TEMPLATE, pixelsOf, takeProblems, threeNodes } from '../support/page.js';
import { User } from '../support/user.js';

const PATIENCE = { timeout: 20_000 };
const statesOf = (element) => ['loading', 'empty', 'read-only'].filter((name) => element.matches(`:state(${name})`));

function countGreen(element) {
  const { data } = pixelsOf(element);
  let count = 0;
  for (let i = 0; i < data.length; i += 4)
    if (data[i + 3] > 20 && data[i + 1] - Math.max(data[i], data[i + 2]) > 80) count++;
  return count;
}

describe('the theme', () => {
  it('has a custom property for each colour on the canvas', async () => {
    const model = threeNodes([{ from: 1, to: 2, text: 'label' }]);
    model.nodeDataArray.push({ key: 4, isGroup: true });
    model.nodeDataArray[2].group = 4;
    const element = await mount({ model, children: '<go-grid></go-grid>' });
    const user = new User(element);
    element.focus();
    for (const key of ['ArrowDown', 'Enter']) await user.key(key);
    const names = `background text muted-text accent node-fill node-stroke link-stroke group-fill group-stroke grid
      focus-ring handle-stroke handle-fill`;
    for (const name of names.split(/\s+/)) {
      element.style.setProperty(`--go-${name}`, '#005a00');
      await element.updateComplete;
      expect(countGreen(element), name).to.be.above(0);
      element.style.removeProperty(`--go-${name}`);
      await element.updateComplete;
      expect(countGreen(element), `after ${name}`).to.equal(0);
    }
  });

  it('repaints by itself, with its overview, when a class of an ancestor changes', async () => {
    await fixture('<style>.brand { --go-node-fill: var(--leaf); --leaf: lime }</style>');
    const element = await mount({ children: `${NODE_TEMPLATE}<go-overview></go-overview>` });
    element.parentElement.classList.add('brand');
    await waitUntil(
      () => countGreen(element) > 0 && countGreen(element.querySelector('go-overview')) > 0,
      'no repaint',
      PATIENCE,
    );
    element.parentElement.classList.remove('brand');
    await waitUntil(() => countGreen(element) === 0, 'no repaint', PATIENCE);
  });

  it("gives way to the system's colours when they are forced", async () => {
    const element = await mount();
    element.style.cssText += ';--go-node-fill: lime; color-scheme: dark';
    // A page cannot turn forced colours on, so the rule for them is made to hold.
    const rules = element.shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules]);
    const { media } = rules.find((rule) => rule.media?.mediaText.includes('forced-colors'));
    const { mediaText } = media;
    try {
      media.mediaText = 'all';
      await element.updateComplete;
      const system = await fixture('<p style="color-scheme: dark; color: Canvas"></p>');
      expect(`rgb(${colorAt(element, new Point(70, 85)).slice(0, 3).join(', ')})`).to.equal(
        getComputedStyle(system).color,
      );
    } finally {
      media.mediaText = mediaText;
    }
  });
});

describe('the page', () => {
  it('can style the states', async () => {
    const element = await mount({ model: null });
    expect(statesOf(element)).to.deep.equal(['empty']);
    element.src = '/test/fixtures/format-1/nodes-only.json';
    await null;
    await null;
    expect(statesOf(element)).to.deep.equal(['loading', 'empty']);
    expect(element.shadowRoot.querySelector('[part=status]').textContent).to.equal('Loading…');
    await element.updateComplete;
    expect(statesOf(element)).to.deep.equal([]);
    element.readOnly = true;
    await element.updateComplete;
    expect(statesOf(element)).to.deep.equal(['read-only']);
    expect(takeProblems()).to.deep.equal([]);
  });

  it('can style each piece of DOM as a part', async () => {
    const names = ['canvas', 'status', 'busy', 'scrollbar', 'menu', 'menu-item', 'menu-shortcut', 'text-editor'];
    await fixture(`<style>${names.map((name) => `go-diagram::part(${name})`)} { order: 7 }</style>`);
    const element = await mount({ children: `${NODE_TEMPLATE}${LINK_TEMPLATE}<go-context-menu></go-context-menu>` });
    const user = new User(element);
    const styled = new Set();
    const look = () => {
      for (const piece of element.shadowRoot.querySelectorAll('[part]'))
        if (getComputedStyle(piece).order === '7') piece.part.forEach((name) => styled.add(name));
    };
    await user.click(user.node(1), 'right');
    look();
    for (const key of ['Escape', 'F2']) await user.key(key);
    look();
    expect([...styled]).to.include.members(names);
  });
});
