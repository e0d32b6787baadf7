import { expect, fixture } from '@open-wc/testing';
import { reactive } from '@vue/reactivity/dist/reactivity.esm-browser.js';
import { Model } from '../../dist/go-diagram.js';
import { expectNear } from '../support/geometry.js';
import { dataOf, mount, record, selectedKeys, takeProblems, threeNodes } from '../support/page.js';
import { User } from '../support/user.js';

const PIPELINE = '/test/fixtures/pipeline.json';
const keys = (element) => element.nodes.map((data) => data.key ?? data.id);
const addressOf = (model) => URL.createObjectURL(new Blob([JSON.stringify(model)]));

function deepFreeze(value) {
  if (typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

describe('src with no templates', () => {
  let element, user, saved;
  beforeEach(async () => {
    element = await mount({ model: null, children: '', attributes: `src="${PIPELINE}"` });
    user = new User(element);
    saved = await (await fetch(PIPELINE)).json();
  });

  it('shows what it can make of the common fields', () => {
    const look = (key) => {
      const node = element.diagram.findNodeForKey(key);
      return [node.elements[1].text, node.port.figure, node.port.fill, node.location.x, node.containingGroup?.key];
    };
    expect([0, -1, 7].map(look)).to.deep.equal([
      ['Raw water', 'hexagon', '#b7eaffff', 60, 'intake'],
      ['过滤', 'rounded-rectangle', 'auto', 60, 'intake'],
      ['7', 'rounded-rectangle', 'auto', 400, undefined],
    ]);
    expect([0, 1].map((key) => element.diagram.findLinkForKey(key).points.length)).to.deep.equal([2, 4]);
  });

  it('saves what it opened, and is not modified', () => {
    expect(JSON.parse(element.model.toJson())).to.deep.equal({ ...saved, linkFromPortIdProperty: 'fromPort' });
    expect([element.diagram.isModified, element.diagram.undoManager.canUndo()]).to.deep.equal([false, false]);
  });

  it('saves each edit to the field that it came from, and touches nothing else', async () => {
    await user.dragBy(user.node('intake', '1 0 -12 12'), 10, 20);
    await user.click(user.node(0));
    await user.key('F2');
    await user.type('Well');
    await user.key('Enter');
    await user.drag(user.rim(7), user.node(0));
    Object.assign(saved.nodeDataArray[0], { label: 'Well', location: { x: 70, y: 100 } });
    Object.assign(saved.nodeDataArray[1], { pos: '70 240' });
    expect(element.nodes).to.deep.equal(saved.nodeDataArray);
    expect(element.links.at(-1)).to.deep.equal({ from: 7, to: 0, key: -1 });
  });
});

describe('bad data', () => {
  const cases = {
    'a missing file': [
      (element) => (element.src = '/test/fixtures/none.json'),
      'src="/test/fixtures/none.json" could not be opened. The server answered 404',
    ],
    'broken JSON': [(element) => (element.model = '{"nodeDataArray": ['), 'cut short at line 1, column 20'],
    'a broken script child': [
      (element) => (element.querySelector('script').textContent = '{,}'),
      'The JSON script could not be opened',
    ],
    'nodes that are no list': [(element) => (element.nodes = 'abc'), 'nodes must be an array'],
    'a node with no key': [(element) => (element.nodes = [{ key: 1 }, {}]), 'nodes[1] has no "key"'],
    'a repeated key': [(element) => (element.nodes = [{ key: 1 }, { key: 1 }]), 'nodes[1] repeats the key 1'],
  };
  for (const [name, [spoil, cause]] of Object.entries(cases)) {
    it(`names the cause of ${name}, and what was showing stays`, async () => {
      const element = await mount();
      spoil(element);
      await element.updateComplete;
      const problems = takeProblems();
      expect(problems.length).to.equal(1);
      expect(problems[0])
        .to.match(/^error/)
        .and.contain(cause);
      expect([element.nodes, element.diagram.nodes.size]).to.deep.equal([threeNodes().nodeDataArray, 3]);
    });
  }

  it('is shown in place of the diagram when there is nothing else to show', async () => {
    const element = await fixture('<go-diagram src="/test/fixtures/<b>none.json"></go-diagram>');
    expect(element.shadowRoot.querySelector('[part=status]').textContent).to.contain('<b>none.json').and.contain('404');
    expect(takeProblems().length).to.equal(1);
  });

  it('is mended where it can be, with a warning, and still saved', async () => {
    const nodeDataArray = [
      { key: 'x', isGroup: true, group: 'y' },
      { key: 'y', isGroup: 'true', group: 'x' },
      { key: 'x' },
    ];
    const element = await mount({ model: { nodeDataArray, linkDataArray: [{ from: 'x', to: 'gone' }] } });
    expect(
      takeProblems().map((problem) => /^warning: .*?(Duplicate|inside itself|not drawn)/.exec(problem)?.[1]),
    ).to.deep.equal(['Duplicate', 'inside itself', 'not drawn']);
    expect([element.links, dataOf(element, 'y').group]).to.deep.equal([[{ from: 'x', to: 'gone' }], 'x']);
  });
});

describe('a new document', () => {
  it('comes from a Model, an object or text, each with a fresh history', async () => {
    const element = await mount();
    for (const model of [Model.fromJson(threeNodes()), threeNodes(), JSON.stringify(threeNodes())]) {
      element.model.set(dataOf(element, 1), 'text', 'changed');
      expect(element.diagram.undoManager.canUndo()).to.equal(true);
      element.model = model;
      expect([
        dataOf(element, 1).text,
        element.diagram.undoManager.canUndo(),
        element.diagram.isModified,
      ]).to.deep.equal(['One', false, false]);
    }
  });

  it('is never replaced by a request that it superseded', async () => {
    const element = await mount();
    element.src = PIPELINE;
    expect(keys(element)).to.deep.equal([1, 2, 3]);
    element.src = addressOf({ nodeDataArray: [{ key: 'second' }] });
    await element.updateComplete;
    expect(keys(element)).to.deep.equal(['second']);
    element.src = PIPELINE;
    expect(keys(element)).to.deep.equal(['second']);
    element.model = { nodeDataArray: [{ key: 'third' }] };
    await fetch(PIPELINE);
    await element.updateComplete;
    expect(keys(element)).to.deep.equal(['third']);
  });

  it('is shared by two elements', async () => {
    const [first, second] = [await mount(), await mount({ children: '' })];
    second.model = first.model;
    await second.updateComplete;
    const [user, commits] = [new User(first), record(second, 'model-changed')];
    await user.carry(user.node(1), user.node(1).offset(30, 0));
    expectNear(second.diagram.findNodeForKey(1).location, [90, 60]);
    await user.release();
    expect(commits.length).to.equal(1);
  });
});

describe('nodes and links', () => {
  it('merge by key, keeping parts, selection, view and history, and reporting nothing', async () => {
    const element = await mount({
      model: threeNodes([
        { from: 1, to: 2 },
        { from: 2, to: 3 },
      ]),
    });
    const user = new User(element);
    await user.dragBy(user.node(1), 20, 0);
    const [node, [link], commits] = [
      element.diagram.findNodeForKey(1),
      element.diagram.links,
      record(element, 'model-changed'),
    ];
    element.nodes = [
      { key: 4, loc: '900 900' },
      { key: 2, color: 'red' },
      { key: 1, text: 'Uno' },
    ];
    element.links = [
      { from: 4, to: 1 },
      { from: 1, to: 2, text: 'kept' },
    ];
    await element.updateComplete;

    expect(element.nodes).to.deep.equal([
      { key: 4, loc: '900 900' },
      { key: 2, color: 'red', loc: '360 160', size: '100 50' },
      { key: 1, text: 'Uno', loc: '80 60', size: '100 50' },
    ]);
    expect([element.diagram.findNodeForKey(1) === node, link.data.text, selectedKeys(element), commits]).to.deep.equal([
      true,
      'kept',
      [1],
      [],
    ]);
    expectNear(element.position, [0, 0]);
    await user.key('Control+z');
    expect([dataOf(element, 1).loc, dataOf(element, 1).text, element.diagram.undoManager.canUndo()]).to.deep.equal([
      '60 60',
      'Uno',
      false,
    ]);
  });

  it('are snapshots in which only what changed is new', async () => {
    const element = await mount();
    const before = element.nodes;
    expect(element.nodes).to.equal(before);
    element.model.set(dataOf(element, 2), 'text', 'new');
    expect(element.nodes.map((item, index) => item === before[index])).to.deep.equal([true, false, true]);
    expect(before[1].text).to.equal('Two');
  });

  it('can be fed back from the events, with no loop and no double link', async () => {
    const element = await mount();
    const [user, commits] = [new User(element), record(element, 'model-changed')];
    element.addEventListener('link-drawn', ({ detail }) => (element.links = [{ ...detail.data, key: 'mine' }]));
    element.addEventListener('model-changed', () => (element.nodes = structuredClone(element.nodes)));
    await user.drag(user.rim(1), user.node(2));
    expect([element.links, commits.length]).to.deep.equal([[{ from: 1, to: 2, key: 'mine' }], 1]);
    await user.key('Control+z');
    expect(element.links).to.deep.equal([]);
  });

  it('do not pull a node from under the pointer', async () => {
    const element = await mount();
    const user = new User(element);
    await user.carry(user.node(1), user.node(1).offset(50, 0));
    element.nodes = threeNodes().nodeDataArray.map((data) => ({ ...data, text: 'live' }));
    expect(dataOf(element, 1)).to.include({ text: 'live', loc: '110 60' });
    await user.key('Escape');
    expect(dataOf(element, 1)).to.include({ text: 'live', loc: '60 60' });
  });
});

describe('data that must not be written to (D1)', () => {
  const ways = {
    model: (element, model) => (element.model = model),
    'nodes and links': (element, model) =>
      Object.assign(element, { nodes: model.nodeDataArray, links: model.linkDataArray }),
  };
  for (const [kind, wrap] of Object.entries({ frozen: deepFreeze, reactive, plain: (model) => model })) {
    for (const [way, give] of Object.entries(ways)) {
      it(`is edited and saved when ${kind} and given as ${way}`, async () => {
        const original = threeNodes([{ from: 2, to: 3, tags: ['a'] }]);
        original.nodeDataArray[0].loc = { x: 60, y: 60 };
        const given = wrap(structuredClone(original));
        const element = await mount({ model: null });
        give(element, given);
        await element.updateComplete;
        const [user, commits] = [new User(element), record(element, 'model-changed')];
        await user.dragBy(user.node(1), 20, 0);
        await user.drag(user.rim(3), user.node(1));
        expect([dataOf(element, 1).loc, element.links.length]).to.deep.equal([{ x: 80, y: 60 }, 2]);
        expect(structuredClone([element.links, commits.length])[0][0].tags).to.deep.equal(['a']);
        expect(JSON.stringify(given)).to.equal(JSON.stringify(original));
      });
    }
  }

  it('includes a Model that is kept in reactive state', async () => {
    const element = await mount();
    const state = reactive({ model: Model.fromJson(threeNodes()) });
    element.model = state.model;
    await element.updateComplete;
    state.model.set(state.model.findNodeDataForKey(1), 'text', 'changed');
    expect(element.diagram.findNodeForKey(1).elements[1].text).to.equal('changed');
  });
});

describe('keys of different types (D2)', () => {
  it('connect, and each keeps its type when saved', async () => {
    const model = {
      nodeDataArray: [
        { key: 0, loc: '0 0' },
        { key: 1, loc: '200 0' },
      ],
      linkDataArray: [{ from: '0', to: 1 }],
    };
    const element = await mount({ model });
    const [link] = element.diagram.links;
    expect([link.fromNode.key, link.toNode.key]).to.deep.equal([0, 1]);
    expect(JSON.parse(element.model.toJson())).to.deep.include(model);
  });
});
