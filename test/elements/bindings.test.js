import { expect } from '@open-wc/testing';
import { dataOf, mount, takeProblems } from '../support/page.js';
import { User } from '../support/user.js';

let element, user, object;
async function show(data, objects, { attributes = '', more = '', modelData } = {}) {
  element = await mount({
    model: { modelData, nodeDataArray: [{ key: 1, loc: '100 100', ...data }] },
    children: `<go-node-template type="auto" ${attributes}>${objects}</go-node-template>${more}`,
  });
  user = new User(element);
  [object] = element.diagram.findNodeForKey(1).elements;
}
const set = (field, value) => element.model.set(dataOf(element, 1), field, value);

describe('bind', () => {
  it('reads fields and paths, converting by the type of the target', async () => {
    await show(
      { style: { color: 'red' }, strokeWidth: '3', done: true, gap: [1, 2] },
      '<go-shape bind="fill: style.color; stroke-width; visible: done | not; margin: gap"></go-shape>',
    );
    expect([object.fill, object.strokeWidth, object.visible, object.margin.left]).to.deep.equal(['red', 3, false, 2]);
    set('style', { color: 'blue' });
    expect(object.fill).to.equal('blue');
  });

  it("goes back to the template's own attribute when the field is missing or null", async () => {
    await show(
      { color: 'red', wide: 30 },
      '<go-shape fill="gold" width="70" bind="fill: color; width: wide"></go-shape>',
    );
    set('color', null);
    set('wide', undefined);
    expect([object.fill, object.width]).to.deep.equal(['gold', 70]);
  });

  it('follows the state of the part and the data of the model', async () => {
    const bind =
      'opacity: $part.hovered | dim; stroke-width: $part.selected | thick; fill: $model.color; pickable: $part.highlighted | not';
    const more =
      '<go-converter name="thick" map="true: 4"></go-converter><go-converter name="dim" map="true: 0.5"></go-converter>';
    await show({}, `<go-shape bind="${bind}"></go-shape>`, { more, modelData: { color: 'red' } });
    const state = () => [object.opacity, object.strokeWidth, object.fill, object.pickable];
    expect(state()).to.deep.equal([1, 1, 'red', true]);
    await user.click(user.node(1));
    expect([state(), element.diagram.undoManager.canUndo()]).to.deep.equal([[0.5, 4, 'red', true], false]);
    await user.moveTo([500, 400]);
    element.model.set(element.model.modelData, 'color', 'blue');
    object.part.isHighlighted = true;
    expect(state()).to.deep.equal([1, 4, 'blue', false]);
  });

  it('looks values up in a live go-converter', async () => {
    await show({ state: 'ok' }, '<go-shape bind="fill: state | status"></go-shape>', {
      more: '<go-converter name="status" map="ok: green; failed: red" fallback="gray"></go-converter>',
    });
    expect(object.fill).to.equal('green');
    set('state', 'constructor');
    expect(object.fill).to.equal('gray');
    element.querySelector('go-converter').fallback = 'pink';
    await element.updateComplete;
    expect(object.fill).to.equal('pink');
  });

  it('uses functions that arrive later, on the whole item, and reports one that throws', async () => {
    await show({ first: 'Ada', last: 'L' }, '<go-text text="?" bind="text: . | full-name"></go-text>');
    expect([takeProblems().length, object.text]).to.deep.equal([1, '?']);
    element.converters = { fullName: ({ first, last }) => `${first} ${last.toUpperCase()}` };
    await element.updateComplete;
    set('last', 'b');
    expect(object.text).to.equal('Ada B');
    set('last', 5);
    await element.updateComplete;
    expect(takeProblems().join()).to.match(
      /^error: <go-text> in <go-node-template>: bind="text: \. \| full-name", for key 1: the converter threw/,
    );
  });

  it('cannot reach a prototype', async () => {
    await show({}, '<go-text text="safe" bind="text: constructor.name; name: __proto__.x"></go-text>');
    expect([object.text, object.name]).to.deep.equal(['safe', '']);
  });
});

describe('sync', () => {
  for (const [before, after] of [
    ['100 100', '120 110'],
    ['100, 100', '120, 110'],
    [
      [100, 100],
      [120, 110],
    ],
    [
      { class: 'go.Point', x: 100, y: 100 },
      { class: 'go.Point', x: 120, y: 110 },
    ],
  ]) {
    it(`writes a place back as ${JSON.stringify(before)} spelled it`, async () => {
      await show({ view: { at: before, other: 1 } }, '<go-shape></go-shape>', {
        attributes: 'sync="location: view.at"',
      });
      await user.dragBy(user.node(1), 20, 10);
      expect(dataOf(element, 1)).to.deep.equal({ key: 1, loc: '100 100', view: { at: after, other: 1 } });
    });
  }

  it('writes a resize to width and height when those are what is bound', async () => {
    await show({ w: 80, h: '40' }, '<go-shape></go-shape>', { attributes: 'resizable sync="width: w; height: h"' });
    await user.click(user.node(1));
    await user.dragBy(user.node(1, 'bottom-right'), 20, 10);
    expect(dataOf(element, 1)).to.deep.equal({ key: 1, loc: '100 100', w: 100, h: '50' });
  });

  it('keeps a number a number, and runs a converter backwards', async () => {
    await show({ count: 4, state: 'ok' }, '<go-text sync="text: count; stroke: state | status"></go-text>', {
      more: '<go-converter name="status" map="ok: green; failed: red"></go-converter>',
    });
    object.set({ text: '12', stroke: 'red' });
    expect(dataOf(element, 1)).to.include({ count: 12, state: 'failed' });
  });
});

describe('what is saved without being asked for', () => {
  it('leaves a field of another kind alone, with one warning', async () => {
    await show({ size: 'XL' }, '<go-shape></go-shape>', { attributes: 'resizable' });
    await user.click(user.node(1));
    await user.dragBy(user.node(1, 'bottom-right'), 20, 10);
    expect([dataOf(element, 1).size, object.part.actualBounds.width]).to.deep.equal(['XL', 121]);
    const problems = takeProblems();
    expect(problems.length).to.equal(1);
    expect(problems[0]).to.contain('The field "size", for key 1: it holds "XL", so it is left alone');
    await user.key('Control+z');
    expect(object.part.actualBounds.width).to.equal(101);
  });

  it('gives way to a binding of the template, even a one-way one', async () => {
    await show({ at: '200 200' }, '<go-shape></go-shape>', { attributes: 'bind="position: at"' });
    await user.dragBy(user.node(1), 20, 10);
    expect([object.part.position.x, dataOf(element, 1)]).to.deep.equal([
      220,
      { key: 1, loc: '100 100', at: '200 200' },
    ]);
  });
});
