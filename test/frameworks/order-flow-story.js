import assert from 'node:assert/strict';

/** Counts what goes each way between the element and the app. A loop would show in either count. */
function watchTraffic(element) {
  window.traffic = { commits: 0, assignments: 0 };
  const noteCommit = () => {
    window.traffic.commits++;
    window.traffic.selectionBeforeApp = [...element.diagram.selection].map(({ data }) => data.text ?? 'a link');
  };
  document.addEventListener('model-changed', noteCommit, { capture: true });
  for (const name of ['nodes', 'links']) {
    const { get, set } = Object.getOwnPropertyDescriptor(element.constructor.prototype, name);
    const count = function (value) {
      window.traffic.assignments++;
      set.call(this, value);
    };
    Object.defineProperty(element.constructor.prototype, name, { get, set: count });
  }
}

function readPage({ diagram, nodes, links }) {
  return {
    inApp: [...document.querySelectorAll('main li, main p')].map(({ textContent }) => textContent.trim()),
    inDiagram: [...nodes.map(({ text, loc }) => `${text} at ${loc}`), `Links: ${links.length}`],
    selection: [...diagram.selection].map(({ data }) => data.text ?? 'a link'),
    commits: window.traffic.commits,
  };
}

/** What a person does with the order flow, which is the same app in each framework, and what must come of it. */
export async function editOrderFlow(visitor) {
  async function expectPage({ lines, selection, commits }) {
    assert.deepEqual(await visitor.read(readPage), { inApp: lines, inDiagram: lines, selection, commits });
    const countAssignments = () => visitor.read(() => window.traffic.assignments);
    const assignments = await countAssignments();
    await visitor.settle();
    assert.equal(await countAssignments(), assignments, 'the app has stopped setting nodes and links');
    assert.deepEqual(visitor.problems, []);
  }
  const readRoutings = () => visitor.read(({ diagram }) => [...diagram.links].map(({ routing }) => routing));

  await visitor.read(watchTraffic);
  await expectPage({ lines: ['Order at 0 0', 'Ship at 200 80', 'Links: 0'], selection: [], commits: 0 });
  const flags = await visitor.read(({ diagram }) => [diagram.allowDelete, diagram.findNodeForKey(1).resizable]);
  assert.deepEqual(flags, [false, true]);

  await visitor.page.mouse.click(...(await visitor.placesOf(2)).middle);
  await visitor.drawLink(1, 2);
  const selection = await visitor.read(() => window.traffic.selectionBeforeApp);
  assert.equal(selection.length, 1);
  await expectPage({ lines: ['Order at 0 0', 'Ship at 200 80', 'Links: 1'], selection, commits: 1 });
  assert.equal(await visitor.page.$eval('main > output', ({ textContent }) => textContent), 'Linked 1 to 2');

  await visitor.moveNode(2, 40, 30);
  await expectPage({ lines: ['Order at 0 0', 'Ship at 240 110', 'Links: 1'], selection: ['Ship'], commits: 2 });

  await visitor.click('main > button');
  const lines = ['Order at 0 0', 'Ship at 240 110', 'Bill at 0 120', 'Links: 2'];
  await expectPage({ lines, selection: ['Ship'], commits: 2 });
  assert.ok((await visitor.read(() => window.traffic.assignments)) >= 2, 'assignments are being counted');

  assert.deepEqual(await readRoutings(), ['normal', 'normal']);
  await visitor.click('main > label > input');
  assert.deepEqual(await readRoutings(), ['orthogonal', 'orthogonal']);
  await expectPage({ lines, selection: ['Ship'], commits: 2 });

  await visitor.page.focus('go-diagram');
  await visitor.undo();
  await expectPage({ lines: lines.with(1, 'Ship at 200 80'), selection: ['Ship'], commits: 3 });
}
