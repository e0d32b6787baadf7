import { expect, fixture } from '@open-wc/testing';
import * as library from '../../dist/go-diagram.js';
import { expectNear } from '../support/geometry.js';
import {
  countDifferences,
  dataOf,
  jsonScript,
  LINK_TEMPLATE,
  mount,
  NODE_TEMPLATE,
  pixelsOf,
  record,
  selectedKeys,
  takeProblems,
  threeNodes,
} from '../support/page.js';
import { User } from '../support/user.js';

const template = (inside, attributes = '') =>
  `<go-node-template type="auto" ${attributes}>${inside}</go-node-template>`;
const objectsOf = (element, key = 1) => element.diagram.findNodeForKey(key).elements;

describe('attributes', () => {
  it('set the engine property of the same name, and are matched by element properties', async () => {
    const shape =
      '<go-shape figure="RoundedRectangle" from-max-links="2" panel-main pickable="false" margin="1, 2" fill="none"></go-shape>';
    const element = await mount({
      children: template(`${shape}<go-text> Hello\n there </go-text>`),
      attributes: 'read-only allow-delete="false"',
    });
    const expected = { figure: 'rounded-rectangle', fromMaxLinks: 2, pickable: false, fill: null, strokeWidth: 1 };
    expect(objectsOf(element)[0]).to.include({ ...expected, isPanelMain: true });
    expect(element.querySelector('go-shape')).to.include({ ...expected, panelMain: true });
    expect(objectsOf(element)[0].margin.left).to.equal(2);
    expect(objectsOf(element)[1].text).to.equal('Hello there');
    expect([element.readOnly, element.diagram.isReadOnly, element.diagram.allowDelete]).to.deep.equal([
      true,
      true,
      false,
    ]);
    element.removeAttribute('read-only');
    expect(element.diagram.isReadOnly).to.equal(false);
  });

  it('take no name that HTML or a framework has a claim on', () => {
    const classes = Object.values(library).filter(({ prototype }) => prototype instanceof HTMLElement);
    expect(classes.length).to.be.above(40);
    for (const { observedAttributes, prototype } of classes) {
      const properties = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
      expect(properties.filter((name) => name in HTMLElement.prototype)).to.deep.equal([]);
      expect(
        observedAttributes.filter(
          (name) => /^(on|bind-)|[:.]|^(key|ref|class|is)$/.test(name) || name in HTMLElement.prototype,
        ),
      ).to.deep.equal([]);
    }
  });
});

describe('bad markup', () => {
  const text = '<go-text bind="text"></go-text>';
  const cases = [
    [
      '<go-shape figur="ellipse"></go-shape>',
      '<go-shape> in <go-node-template>: there is no attribute "figur". Did you mean "figure"?',
    ],
    ['<go-shape figure="elipse"></go-shape>', 'figure: "elipse" is not a figure. Did you mean "ellipse"?'],
    ['<go-shape fill="bleu"></go-shape>', 'fill: "bleu" is not a colour. Did you mean'],
    ['<go-shape margin="wide"></go-shape>', 'margin: "wide" is not a margin'],
    ['<go-shape visible="no"></go-shape>', 'visible: "no" is not a flag'],
    ['<go-shap></go-shap>', 'a template cannot hold this element. Did you mean "go-shape"?'],
    ['<go-shape />', 'HTML does not close <go-shape />: write <go-shape></go-shape>.'],
    ['<go-shape bind="fil: color"></go-shape>', 'there is no "fil" to bind. Did you mean "fill"?'],
    ['<go-shape bind="fill: a stroke: b"></go-shape>', 'Separate bindings with a semicolon.'],
    ['<go-shape bind="visible: text | nott"></go-shape>', 'there is no converter "nott". Did you mean "not"?'],
    ['<go-shape bind="visible: $part.selcted"></go-shape>', 'a part has no "selcted". Did you mean "selected"?'],
    ['<go-shape sync="visible: $part.selected"></go-shape>', 'cannot be written to'],
    ['<go-shape bind="stroke-width: text"></go-shape>', 'bind="stroke-width: text", for key 1: "One" is not a length'],
    ['<go-placeholder></go-placeholder>', 'it belongs in a <go-group-template>'],
  ];
  for (const [markup, warning] of cases) {
    it(`gives one warning for ${markup}, and the rest still draws`, async () => {
      const element = await mount({ children: template(markup + text) });
      element.querySelector('go-text').margin = 3;
      await element.updateComplete;
      const problems = takeProblems();
      expect(problems.length, problems.join('\n')).to.equal(1);
      expect(problems[0])
        .to.match(/^warning: <go-/)
        .and.contain(warning);
      expect(objectsOf(element).at(-1).text).to.equal('One');
    });
  }

  it('is found among the children of the diagram too', async () => {
    await mount({
      children: '<go-node-templat><go-shape></go-shape></go-node-templat><go-text></go-text>',
      attributes: 'readonly',
    });
    expect(takeProblems()).to.deep.equal([
      'warning: <go-diagram>: there is no attribute "readonly". Did you mean "read-only"?',
      'warning: <go-node-templat>: <go-diagram> cannot hold this element. Did you mean "go-node-template"?',
      'warning: <go-text>: it belongs inside a template.',
    ]);
  });

  it('does not include global attributes or those of frameworks', async () => {
    await mount({
      children: template(
        '<go-shape id="a" class="b" data-v-1 aria-label="c" _ngcontent-x ng-reflect-y="1"></go-shape><template></template>',
      ),
    });
    expect(takeProblems()).to.deep.equal([]);
  });

  it('leaves the last good value in force', async () => {
    const element = await mount();
    element.querySelector('go-shape').setAttribute('figure', 'blob');
    await element.updateComplete;
    expect([takeProblems().length, objectsOf(element)[0].figure]).to.deep.equal([1, 'rounded-rectangle']);
  });

  it('goes to the console unless the event is cancelled', async () => {
    const { warn } = console;
    const logged = [];
    console.warn = (message) => logged.push(message);
    try {
      const element = await mount();
      element.setAttribute('scale', 'big');
      await element.updateComplete;
      element.addEventListener('diagram-error', (event) => event.stopPropagation());
      element.setAttribute('scale', 'huge');
      await element.updateComplete;
    } finally {
      console.warn = warn;
    }
    expect([takeProblems().length, logged]).to.deep.equal([
      1,
      ['go-diagram: <go-diagram>: scale: "huge" is not a number above 0.'],
    ]);
  });
});

describe('live children', () => {
  it('change the diagram, and keep the model, selection, view and history', async () => {
    const element = await mount({ model: threeNodes([{ from: 1, to: 2 }]) });
    const user = new User(element);
    await user.dragBy(user.node(1), 20, 0);
    element.position = '5 6';
    const json = element.model.toJson();
    const events = ['changed-selection', 'model-changed'].map((name) => record(element, name));

    element.querySelector('go-shape').setAttribute('figure', 'ellipse');
    element.querySelector('go-text').font = 'bold 20px serif';
    element.querySelector('go-node-template').insertAdjacentHTML('beforeend', '<go-text text="new"></go-text>');
    element.querySelector('go-link-template').remove();
    await element.updateComplete;

    const [shape, text, added] = objectsOf(element);
    const [link] = element.diagram.links;
    expect([shape.figure, text.font, added.text, link.routing, link.fromNode.key]).to.deep.equal([
      'ellipse',
      'bold 20px serif',
      'new',
      'normal',
      1,
    ]);
    expect([element.model.toJson(), selectedKeys(element), events]).to.deep.equal([json, [1], [[], []]]);
    expectNear(element.position, [5, 6]);
    await user.key('Control+z');
    expectNear(element.diagram.findNodeForKey(1).location, [60, 60]);
  });

  it('rebuild only the parts of the template that changed, and none for a value that did not', async () => {
    const element = await mount({ model: threeNodes([{ from: 1, to: 2 }]) });
    const [node, [link]] = [element.diagram.findNodeForKey(1), element.diagram.links];
    element.querySelector('go-text').margin = '10 10';
    element.querySelector('go-text').className = 'styled';
    element.querySelector('go-link-template').corner = 2;
    await element.updateComplete;
    expect([element.diagram.findNodeForKey(1) === node, element.diagram.links.has(link)]).to.deep.equal([true, false]);
  });

  it('choose templates by category, as the data changes too', async () => {
    const element = await mount({
      children: NODE_TEMPLATE + template('<go-shape figure="diamond"></go-shape>', 'category="choice"'),
    });
    element.diagram.select(element.diagram.findNodeForKey(1));
    element.model.set(dataOf(element, 1), 'category', 'choice');
    element.model.set(dataOf(element, 2), 'category', 'unknown');
    expect([1, 2].map((key) => objectsOf(element, key)[0].figure)).to.deep.equal(['diamond', 'rounded-rectangle']);
    expect(selectedKeys(element)).to.deep.equal([1]);
  });

  it('wait for the end of a gesture', async () => {
    const element = await mount();
    const user = new User(element);
    element.addEventListener('changed-selection', () => (element.querySelector('go-shape').fill = 'red'));
    await user.dragBy(user.node(1), 40, 0);
    expect([dataOf(element, 1).loc, objectsOf(element)[0].fill]).to.deep.equal(['100 60', 'red']);
  });
});

describe('whatever order things arrive in (P6)', () => {
  const model = {
    nodeDataArray: [
      { key: 1, text: 'Placed', loc: '0 0' },
      { key: 2, text: 'Unplaced' },
    ],
    linkDataArray: [{ from: 1, to: 2 }],
  };
  const pieces = [NODE_TEMPLATE, LINK_TEMPLATE, jsonScript(model)];
  const diagram = (inside) => `<go-diagram style="width: 500px">${inside}</go-diagram>`;
  const script = '<script type="module" src="/dist/go-diagram.js"></script>';
  const expectSamePicture = async (element) => {
    await element.updateComplete;
    expect(countDifferences(pixelsOf(element), pixelsOf(await fixture(diagram(pieces.join('')))))).to.equal(0);
  };

  async function openPage(write) {
    const frame = await fixture('<iframe width="600" height="450"></iframe>');
    const page = frame.contentDocument.open();
    await write(page);
    page.close();
    await frame.contentWindow.customElements.whenDefined('go-diagram');
    return page.querySelector('go-diagram');
  }

  for (const order of ['012', '021', '102', '120', '201', '210']) {
    it(`the picture is the same for children added in the order ${order}`, async () => {
      const element = await fixture(diagram(''));
      for (const index of order) {
        element.insertAdjacentHTML('beforeend', pieces[index]);
        await element.updateComplete;
      }
      await expectSamePicture(element);
    });
  }

  it('the picture is the same when the parser streams them into a defined element', async () => {
    const errors = [];
    const element = await openPage(async (page) => {
      page.write('<!doctype html><script type="module" async src="/dist/go-diagram.js"></script>');
      page.addEventListener('diagram-error', ({ detail }) => errors.push(detail.error.message));
      await page.defaultView.customElements.whenDefined('go-diagram');
      for (const chunk of diagram(pieces.toReversed().join('')).match(/.{1,70}/gs)) {
        page.write(chunk);
        await new Promise(requestAnimationFrame);
      }
    });
    await expectSamePicture(element);
    expect(errors).to.deep.equal([]);
  });

  it('the picture is the same when properties are set before the elements are defined', async () => {
    const element = await openPage((page) => {
      page.write(`<!doctype html>${diagram(NODE_TEMPLATE.replace('margin="10"', 'margin="1"') + LINK_TEMPLATE)}`);
      Object.assign(page.querySelector('go-diagram'), {
        links: model.linkDataArray,
        nodes: model.nodeDataArray,
        readOnly: true,
      });
      page.querySelector('go-text').margin = 10;
      page.write(script);
    });
    await expectSamePicture(element);
    expect(element.diagram.isReadOnly).to.equal(true);
  });
});
