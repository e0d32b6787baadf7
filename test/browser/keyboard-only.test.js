import { expect, fixture } from '@open-wc/testing';
import {
  countDifferences,
  dataOf,
  expectIdle,
  jsonScript,
  LINK_TEMPLATE,
  NODE_TEMPLATE,
  pixelsOf,
  selectedKeys,
  threeNodes,
} from '../support/page.js';
import { User } from '../support/user.js';

let page, element, user;

/** A button, perhaps a palette, a diagram and another button, with the focus on the first. */
async function show(model, palette = '') {
  page = await fixture(`<div style="display: flex"><button>Before</button>${palette}
    <go-diagram id="plan" style="width: 540px; height: 480px" initial-scale="1" initial-position="0 0">
      ${NODE_TEMPLATE}${LINK_TEMPLATE}<go-context-menu></go-context-menu>${jsonScript(model)}
    </go-diagram><button>After</button></div>`);
  element = page.querySelector('go-diagram');
  user = new User(element);
  await element.updateComplete;
  await page.querySelector('go-palette')?.updateComplete;
  page.querySelector('button').focus();
}

async function press(chords) {
  for (const chord of chords.split(' ')) await user.key(chord);
}

const focused = () => element.shadowRoot.activeElement;
const announced = () => element.shadowRoot.querySelector('[aria-live]').textContent.trim();
const options = () => [...element.shadowRoot.querySelectorAll('[role=option]')];
const ends = () => element.links.map(({ from, to }) => [from, to]);

describe('by keyboard alone', () => {
  beforeEach(() => show(threeNodes([{ from: 1, to: 2 }])));

  it('Tab enters, with a ring, and leaves in one stop either way', async () => {
    const plain = pixelsOf(element);
    await press('Tab');
    expect(focused().textContent).to.equal('One');
    expect(countDifferences(plain, pixelsOf(element))).to.be.above(200);
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('After');
    expect(countDifferences(plain, pixelsOf(element))).to.equal(0);
    await press('Shift+Tab');
    expect(focused().textContent).to.equal('One');
    await press('Shift+Tab');
    expect(document.activeElement.textContent).to.equal('Before');
  });

  it('arrows go from node to node, and C along links, and each part tells what it is', async () => {
    await press('Tab');
    const heard = [];
    for (const key of ['ArrowDown', 'ArrowUp', 'c', 'ArrowRight']) {
      await press(key);
      heard.push([focused().textContent, focused().ariaRoleDescription, focused().getAttribute('aria-description')]);
    }
    expect(heard).to.deep.equal([
      ['Three', 'node', null],
      ['One', 'node', 'Links to Two.'],
      ['One to Two', 'link', null],
      ['Two', 'node', 'Links from One.'],
    ]);
    expect(selectedKeys(element)).to.deep.equal([]);
  });

  it('Enter selects, Shift+Enter adds, and Escape lets go', async () => {
    await press('Tab Enter');
    expect([announced(), focused().ariaSelected]).to.deep.equal(['Selected One.', 'true']);
    await press('Alt+ArrowDown Shift+Enter');
    expect([announced(), selectedKeys(element)]).to.deep.equal(['Selected One; Three.', [1, 3]]);
    await press('Escape');
    expect([announced(), focused().textContent]).to.deep.equal(['Nothing selected.', 'Three']);
  });

  const edits = {
    moves: ['Shift+ArrowRight', { loc: '70 60' }, 'Moved to 70, 60.'],
    resizes: ['Control+ArrowRight', { size: '110 50' }, '110 by 50.'],
    rotates: ['r', { angle: 15 }, '15 degrees.'],
    renames: ['Enter x Enter', { text: 'x' }, 'Changed to x.'],
  };
  for (const [verb, [keys, fields, words]] of Object.entries(edits)) {
    it(`one ${verb} a node, hears of it, and undoes it`, async () => {
      const before = element.model.toJson();
      await press(`Tab Enter ${keys}`);
      expect(dataOf(element, 1)).to.include(fields);
      expect([announced(), focused().role]).to.deep.equal([words, 'option']);
      await press('Control+z');
      expect([announced(), element.model.toJson()]).to.deep.equal(['Undone.', before]);
    });
  }

  it('one draws a link, or gives up', async () => {
    await press('Tab l ArrowDown Escape');
    expect(ends().length).to.equal(1);
    expectIdle(element);
    await press('l ArrowDown');
    expect(announced()).to.equal('To Three.');
    await press('Enter');
    expect(ends()).to.deep.equal([
      [1, 2],
      [1, 3],
    ]);
    expect(announced()).to.contain('Linked One to Three.');
  });

  it('leaving in the middle of a link cancels it', async () => {
    await press('Tab l ArrowDown Tab');
    expect(document.activeElement.textContent).to.equal('After');
    expectIdle(element);
  });

  it('one reconnects either end of a link', async () => {
    await press('Tab c l ArrowDown Enter');
    expect(ends()).to.deep.equal([[1, 3]]);
    await press('Shift+L ArrowRight Enter');
    expect(ends()).to.deep.equal([[2, 3]]);
  });

  it('one deletes, hears of it, and goes on from there', async () => {
    await press('Tab Enter Delete');
    expect(announced()).to.contain('Deleted One');
    expect(document.activeElement === element).to.equal(true);
    await press('ArrowDown');
    expect(focused().textContent).to.equal('Three');
  });

  it('one opens the menu of the part in the ring, chooses from it, and comes back', async () => {
    await press('Tab ArrowDown Shift+F10');
    expect(focused().role).to.equal('menuitem');
    await press('Escape');
    expect(focused().textContent).to.equal('Three');
    await press('Shift+F10');
    for (let step = 0; step < 12 && !focused().textContent.includes('Delete'); step++) await press('ArrowDown');
    await press('Enter');
    expect(element.nodes.map(({ key }) => key)).to.deep.equal([1, 2]);
  });

  it('the ring is kept through a change of templates', async () => {
    await press('Tab ArrowDown');
    element.querySelector('go-shape').setAttribute('figure', 'ellipse');
    await element.updateComplete;
    expect(focused()?.textContent).to.equal('Three');
  });

  it('all of it can be translated', async () => {
    element.words = {
      diagram: 'Plan',
      help: 'Hilfe',
      node: 'Knoten',
      selected: '{names} gewählt.',
      linksTo: 'Nach {names}.',
    };
    await press('Tab Enter');
    const said = [element, focused()].map((item) => item.getAttribute('aria-description'));
    expect([element.ariaLabel, focused().ariaRoleDescription, announced(), ...said]).to.deep.equal([
      'Plan',
      'Knoten',
      'One gewählt.',
      'Hilfe',
      'Nach Two.',
    ]);
  });
});

describe('with no pointer', () => {
  it('a small flowchart is built from a palette', async () => {
    await show(
      { nodeDataArray: [] },
      `<go-palette for="plan" style="width: 110px">${jsonScript({ nodeDataArray: [{ text: 'Start', color: 'gold' }, { text: 'Step' }] })}</go-palette>`,
    );
    await press('Tab Enter');
    expect(announced()).to.contain('Added Start.');
    for (const [keys, text] of [
      ['ArrowDown Enter', 'Mix'],
      ['Enter', 'Bake'],
    ]) {
      await press(`Shift+Tab ${keys} F2`);
      await user.type(text);
      await press('Enter');
    }
    await press('Escape ArrowUp l ArrowDown Enter Escape ArrowUp ArrowUp l ArrowDown Enter');
    const textOf = (key) => dataOf(element, key).text;
    expect(element.nodes.map(({ text, color }) => [text, color])).to.deep.equal([
      ['Start', 'gold'],
      ['Mix', undefined],
      ['Bake', undefined],
    ]);
    expect(ends().map((keys) => keys.map(textOf))).to.deep.equal([
      ['Mix', 'Bake'],
      ['Start', 'Mix'],
    ]);
  });
});

describe('the mirror', () => {
  it('holds 40 of 5,000 parts, and follows the focus out of the view', async () => {
    const nodeDataArray = Array.from({ length: 5000 }, (_, key) => ({
      key,
      text: `N${key}`,
      loc: `${20 + (key % 50) * 400} ${20 + Math.floor(key / 50) * 400}`,
    }));
    await show({ nodeDataArray });
    await press(`Tab${' ArrowRight'.repeat(10)}`);
    expect(focused().textContent).to.equal('N10');
    expect(options().length).to.equal(40);
    expect(options().map(({ textContent }) => textContent))
      .to.include('N11')
      .and.not.include('N0');
    element.diagram.animationManager.stopAnimation();
    expect(element.diagram.viewportBounds.containsRect(element.diagram.findNodeForKey(10).actualBounds)).to.equal(true);
  });

  it("lets a screen reader's own cursor focus and select a part", async () => {
    await show(threeNodes());
    options()[1].focus();
    options()[1].click();
    await element.updateComplete;
    expect([focused().textContent, selectedKeys(element)]).to.deep.equal(['Two', [2]]);
  });
});
