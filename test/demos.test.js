import { expect, fixture, oneEvent } from '@open-wc/testing';
import { canvasOf, pixelsOf, record } from './support/page.js';
import { User } from './support/user.js';

async function open(name) {
  const frame = await fixture(
    '<iframe style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>',
  );
  const source = await (await fetch(`/demo/${name}`)).text();
  const watch =
    '<script>logged = []; for (const level of ["log", "warn", "error"]) console[level] = (item) => logged.push(item); onerror = console.error</script>';
  frame.srcdoc = source.replace('<meta', `<base href="/demo/">${watch}<meta`);
  await oneEvent(frame, 'load');
  const element = frame.contentDocument.querySelector('go-diagram');
  await element.updateComplete;
  return { element, logged: frame.contentWindow.logged };
}

describe('the demos', () => {
  for (const name of ['index.html', 'first-page.html', 'open-a-file.html']) {
    it(`${name} draws, with nothing on the console`, async () => {
      const { element, logged } = await open(name);
      expect([...logged]).to.deep.equal([]);
      expect(canvasOf(element).width).to.be.above(300);
      expect(pixelsOf(element).data.some((level) => level > 0)).to.equal(true);
    });
  }
});

describe('the first page', () => {
  it('does all that its markup asks for', async () => {
    const { element, logged } = await open('first-page.html');
    const [user, commits] = [new User(element), record(element, 'model-changed')];
    // The frame has classes of its own, so places are worked out from plain numbers.
    const middle = (key) => element.diagram.findNodeForKey(key).actualBounds.center;
    const handle = async (category, index) => {
      await element.updateComplete;
      return [...element.diagram.selection][0].findAdornment(category).elements[index].getDocumentBounds().center;
    };

    await user.drag(middle(1).offset(0, 16), middle(2));
    expect(JSON.stringify(logged)).to.equal('[{"from":1,"to":2}]');
    await user.dragBy(middle(2), 30, 40);
    await user.dragBy(await handle('Resizing', 2), 40, 20);
    await user.dragBy(await handle('Rotating', 1), 30, 0);
    await user.click(middle(2));
    await user.type('Send');
    await user.key('Enter');
    await user.click([...element.diagram.links][0].midPoint);
    await user.dragBy(await handle('LinkReshaping', 2), -30, 0);

    expect(commits.map(({ name }) => name)).to.deep.equal([
      'Linking',
      'Move',
      'Resizing',
      'Rotating',
      'TextEditing',
      'LinkReshaping',
    ]);
    const saved = JSON.parse(element.model.toJson());
    expect(saved.nodeDataArray[1]).to.have.keys('key', 'text', 'loc', 'size', 'angle').and.include({ text: 'Send' });
    expect(saved.linkDataArray[0]).to.have.keys('from', 'to', 'points');
  });
});
