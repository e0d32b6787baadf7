import { expect, oneEvent } from '@open-wc/testing';
import { DEMOS, openDemo } from './support/demo.js';
import { User } from './support/user.js';

async function violationsIn(page) {
  if (!page.defaultView.axe) {
    const script = Object.assign(page.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    await oneEvent(page.head.appendChild(script), 'load');
  }
  const { violations } = await page.defaultView.axe.run({ resultTypes: ['violations'], preload: false });
  return Array.from(violations, ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

describe('axe finds nothing', () => {
  for (const name of [...DEMOS, 'gallery.html']) {
    it(`on ${name}`, async () => expect(await violationsIn((await openDemo(name)).page)).to.deep.equal([]));
  }

  it('in the dark, with a menu open or a text being edited', async () => {
    const { page, element } = await openDemo('index.html');
    const user = new User(element);
    page.documentElement.style.colorScheme = 'dark';
    await user.click(element.diagram.findNodeForKey(2).actualBounds.center, 'right');
    expect(element.shadowRoot.querySelectorAll(':popover-open [part=menu-item]').length).to.be.above(0);
    expect(await violationsIn(page)).to.deep.equal([]);
    await user.key('Escape');
    await user.key('F2');
    expect(element.shadowRoot.activeElement.localName).to.equal('textarea');
    expect(await violationsIn(page)).to.deep.equal([]);
  });
});
