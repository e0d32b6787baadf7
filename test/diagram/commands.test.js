import { expect } from '@open-wc/testing';
import { CommandHandler, Point } from '../../dist/go-diagram.js';
import { dataOf, LINK_TEMPLATE, mount, NODE_TEMPLATE, record, selectedKeys, threeNodes } from '../support/page.js';
import { User } from '../support/user.js';

let element, user, diagram, commands;
async function open({ model = threeNodes([{ from: 1, to: 2 }]), settings = '', attributes = '' } = {}, ...keys) {
  element = await mount({ model, attributes, children: NODE_TEMPLATE + LINK_TEMPLATE + settings });
  user = new User(element);
  ({ diagram } = element);
  commands = diagram.commandHandler;
  diagram.animationManager.isEnabled = false;
  element.focus();
  select(...keys);
}
const select = (...keys) => diagram.select(keys.map((key) => diagram.findNodeForKey(key)));
const places = () => element.model.nodeDataArray.map(({ loc }) => loc);
const sendKey = (settings) => element.dispatchEvent(new KeyboardEvent('keydown', { cancelable: true, ...settings }));

const nested = () => ({
  nodeDataArray: [
    { key: 'a', loc: '100 100', size: '60 40', group: 'inner' },
    { key: 'outer', isGroup: true },
    { key: 'out', loc: '500 100', size: '60 40' },
    { key: 'inner', isGroup: true, group: 'outer' },
    { key: 'b', loc: '200 100', size: '60 40', group: 'inner' },
    { key: 'c', loc: '200 280', size: '60 40', group: 'outer' },
    { key: 'far', loc: '500 300', size: '60 40' },
  ],
  linkDataArray: [
    { from: 'a', to: 'b' },
    { from: 'out', to: 'far' },
    { from: 'b', to: 'out' },
    { from: 'inner', to: 'c' },
  ],
});

describe('groups', () => {
  it('come back whole and in order when a deletion is undone, redone and undone', async () => {
    await open({ model: nested() }, 'outer');
    const first = element.model.toJson();
    await user.key('Delete');
    const deleted = element.model.toJson();
    expect([diagram.nodes.size, diagram.links.size]).to.deep.equal([2, 1]);
    for (const [key, json] of [
      ['Control+z', first],
      ['Control+y', deleted],
      ['Meta+z', first],
      ['Meta+Shift+z', deleted],
      ['Control+z', first],
    ]) {
      await user.key(key);
      expect(element.model.toJson(), key).to.equal(json);
    }
    expect([diagram.findNodeForKey('a').containingGroup.key, diagram.links.size]).to.deep.equal(['inner', 4]);
  });

  it('are made inside the group that holds the selection, and dissolved into it', async () => {
    await open({ model: nested() }, 'a', 'c');
    await user.key('Control+g');
    const [key] = selectedKeys(element);
    expect(['a', 'c', key].map((other) => dataOf(element, other).group)).to.deep.equal([key, key, 'outer']);
    await user.key('Control+Shift+g');
    expect([dataOf(element, key), dataOf(element, 'a').group, selectedKeys(element)]).to.deep.equal([
      null,
      'outer',
      ['a', 'c'],
    ]);
  });

  it('leave their members and inner links showing when dissolved while collapsed', async () => {
    await open({ model: nested() }, 'inner');
    await user.key('e');
    expect([diagram.findNodeForKey('a').isVisible(), commands.canExpandSubGraph()]).to.deep.equal([false, true]);
    await user.key('Control+Shift+g');
    expect([...diagram.nodes, ...diagram.links].filter((part) => part.isVisible()).length).to.equal(9);
    expect(element.model.linkDataArray[0]).not.to.have.property('group');
  });

  it('are duplicated with their members and inner links', async () => {
    await open({ model: nested() }, 'outer');
    await user.key('Control+d');
    expect([diagram.nodes.size, diagram.links.size, diagram.selection.size]).to.deep.equal([12, 6, 1]);
    expect(places()).to.include.members(['120 120', '220 120', '220 300']);
  });
});

describe('arranging', () => {
  it('nudges by one, and by ten with Shift', async () => {
    await open({}, 1);
    for (const key of ['ArrowRight', 'Shift+ArrowDown']) await user.key(key);
    expect(dataOf(element, 1).loc).to.equal('61 70');
  });

  it('aligns and distributes by key, each as one step', async () => {
    await open({}, 1, 2, 3);
    const changed = record(element, 'model-changed');
    for (const key of ['Alt+Shift+v', 'Alt+h']) await user.key(key);
    expect(places()).to.deep.equal(['210 60', '210 180', '210 300']);
    expect(changed.map(({ name }) => name)).to.deep.equal(['Distribute', 'Align']);
  });

  it('tells of no move when there is too little to align or distribute', async () => {
    await open({}, 1);
    const moved = record(element, 'selection-moved');
    commands.alignSelection('left');
    commands.distributeSelection('vertical');
    expect(moved.length).to.equal(0);
  });

  it("resizes within the resizing tool's limits and cells", async () => {
    await open({ settings: '<go-resizing-tool max-size="104 500" cell-size="NaN 25"></go-resizing-tool>' }, 1);
    for (const key of ['Control+ArrowRight', 'Control+ArrowDown']) await user.key(key);
    expect(dataOf(element, 1).size).to.equal('104 75');
  });

  it('restacks the selection, which keeps its own order', async () => {
    await open({ model: { nodeDataArray: [1, 2, 3].map((key) => ({ key, loc: `10${key} 100`, size: '80 80' })) } }, 1);
    const stack = () => diagram.findPartsAt(new Point(140, 125)).map(({ key }) => key);
    await user.key(']');
    expect(stack()).to.deep.equal([1, 3, 2]);
    select(1, 2);
    await user.key(']');
    expect(stack()).to.deep.equal([1, 2, 3]);
    await user.key('[');
    expect(stack()).to.deep.equal([3, 1, 2]);
  });

  it('puts each duplicate of an unconnected link beside the last', async () => {
    await open({ model: { nodeDataArray: [], linkDataArray: [{ points: [100, 100, 200, 100] }] } });
    for (let i = 0; i < 2; i++) {
      diagram.select([...diagram.links][0]);
      await user.key('Control+d');
    }
    expect(element.model.linkDataArray.map(({ points }) => points[1])).to.deep.equal([100, 120, 140]);
  });

  it('puts a duplicate beside its original on a coarse grid too', async () => {
    await open({ settings: '<go-grid cell-size="60 60" snap></go-grid>' }, 1);
    await user.key('Control+d');
    expect(places()[3]).to.equal('120 120');
  });
});

describe('the keys', () => {
  it('zoom in, out, back and to fit', async () => {
    await open();
    const scales = [];
    for (const key of ['=', '=', '-', 'Control+0']) {
      await user.key(key);
      scales.push(diagram.scale);
    }
    expect(scales).to.deep.equal([1.25, 1.5625, 1.25, 1]);
    diagram.position = new Point(5000, 0);
    await user.key('Shift+z');
    expect(diagram.viewportBounds.containsRect(diagram.documentBounds)).to.equal(true);
  });

  it('collapse and expand a tree', async () => {
    await open({}, 1);
    for (const isVisible of [false, true]) {
      await user.key('e');
      expect(diagram.findNodeForKey(2).isVisible()).to.equal(isVisible);
    }
  });

  it('work on keyboards of other scripts and layouts', async () => {
    await open();
    sendKey({ key: 'ф', code: 'KeyA', ctrlKey: true });
    expect(diagram.selection.size).to.equal(4);
    sendKey({ key: 'å', code: 'KeyA', altKey: true });
    expect(dataOf(element, 2).loc).to.equal('60 160');
    select(1);
    sendKey({ key: ']', code: 'Digit6', altKey: true });
    expect(dataOf(element, 1).zOrder).to.equal(1);
  });

  it("go through a subclass's methods, and are left to the page when those refuse", async () => {
    await open({}, 1);
    diagram.commandHandler = new (class extends CommandHandler {
      canDeleteSelection = () => false;
      nudgeSelection = (dx, dy) => super.nudgeSelection(dx * 7, dy * 7);
    })();
    await user.key('ArrowDown');
    expect([sendKey({ key: 'Delete' }), dataOf(element, 1).loc]).to.deep.equal([true, '60 67']);
  });
});

describe('what a command needs', () => {
  const EDITS = 'cut duplicate delete group align-left distribute-vertically rotate-left to-front to-back edit-text';
  const OTHERS = 'copy select-all zoom-in zoom-out zoom-reset zoom-to-fit collapse';
  const refused = () =>
    `${EDITS} ${OTHERS}`
      .split(' ')
      .filter((name) => !commands.canInvoke(name))
      .join(' ');
  for (const [attributes, expected] of Object.entries({
    'read-only': EDITS,
    'allow-delete="false"': 'cut delete',
    'allow-copy="false"': 'cut duplicate copy',
    'allow-clipboard="false"': 'cut copy',
    'allow-insert="false"': 'duplicate group',
    'allow-move="false"': 'align-left distribute-vertically to-front to-back',
    'allow-zoom="false"': 'zoom-in zoom-out zoom-reset zoom-to-fit',
  })) {
    it(`is missing with ${attributes}`, async () => {
      await open({ attributes }, 1, 2, 3);
      expect(refused()).to.equal(expected);
    });
  }
});
