import { expect } from '@open-wc/testing';
import { Point, Spot } from '../../dist/go-diagram.js';
import { mount } from '../support/page.js';

const TEMPLATES = `
  <go-node-template category="machine" type="spot" sync="location">
    <go-shape width="90" height="50"></go-shape>
    <go-shape port-id="in" alignment="left" width="8" height="8"></go-shape>
  </go-node-template>
  <go-node-template category="tagged" type="vertical">
    <go-shape bind="alignment: spot; margin; width; max-size: most; fill: brush; geometry: outline"></go-shape>
    <go-text bind="text: baked"></go-text>
  </go-node-template>
  <go-link-template category="belt" bind="routing; from-spot: side"><go-shape></go-shape></go-link-template>`;

const addressOf = (name) => `/test/fixtures/format-1/${name}.json`;
const textOf = async (name) => (await fetch(addressOf(name))).text();
const open = (name, children = TEMPLATES) => mount({ model: null, children, attributes: `src="${addressOf(name)}"` });
const endsOf = ({ links }) => [...links].map((link) => [link.fromNode.key, link.toNode.key, link.category]);

describe('format version 1', () => {
  for (const name of ['graph', 'tree', 'nodes-only']) {
    it(`opens ${name}.json and saves it unchanged, with templates and without`, async () => {
      for (const children of [TEMPLATES, '']) {
        const { model, diagram } = await open(name, children);
        expect(model.toJson()).to.equal((await textOf(name)).replaceAll('\r', ''));
        expect(diagram.isModified).to.equal(false);
      }
    });
  }

  it('follows each setting of a graph', async () => {
    const { diagram, model } = await open('graph');
    expect(endsOf(diagram)).to.deep.equal([
      [0, 1, ''],
      [1, '2', ''],
      ['2', '9007199254740993', 'belt'],
    ]);
    const link = diagram.findLinkForData(model.findLinkDataForKey('a'));
    expect([link.fromPortId, link.toPort.portId]).to.deep.equal(['out', 'in']);
    expect([...link.labelNodes].map(({ key }) => key)).to.deep.equal(['timer']);
    expect(diagram.findNodeForKey(0).containingGroup.key).to.equal('kitchen');
    expect(diagram.findNodeForKey(1).category).to.equal('machine');
  });

  it('follows each setting of a tree', async () => {
    const { diagram, model } = await open('tree');
    expect(endsOf(diagram)).to.deep.equal([
      [1, 2, ''],
      [1, 3, 'belt'],
    ]);
    expect([model.isReadOnly, diagram.findNodeForKey(1).category]).to.deep.equal([true, '']);
  });

  it('reads the tagged values', async () => {
    const { diagram, model } = await open('graph');
    const [shape, text] = diagram.findNodeForKey('tags').elements;
    expect([Spot.stringify(shape.alignment), shape.margin.left, shape.width, shape.maxSize.width]).to.deep.equal([
      '0 1 2 3',
      4,
      NaN,
      Infinity,
    ]);
    expect([shape.fill, shape.geometry.bounds.width, text.text]).to.deep.equal([
      'linear-gradient(180deg, red 0%, blue 100%)',
      40,
      '2024-03-01T06:00:00.000Z',
    ]);
    const belt = diagram.findLinkForData(model.findLinkDataForKey('c'));
    expect([belt.routing, belt.fromSpot.equals(Spot.Bottom)]).to.deep.equal(['orthogonal', true]);
  });

  it('changes one line for one move, in the spelling that the file had', async () => {
    const { diagram, model } = await open('graph', '');
    const before = model.toJson().split('\n');
    diagram.findNodeForKey('9007199254740993').location = new Point(5, 210);
    expect(
      model
        .toJson()
        .split('\n')
        .filter((line) => !before.includes(line)),
    ).to.deep.equal(['    {"id":9007199254740993,"title":"Till","position":{"x":5,"y":210},"figure":"Hexagon"},']);
  });
});

describe('the default templates', () => {
  it('use no size, place or colour that makes no sense, and save it as it was', async () => {
    const fields = [{}, { size: '0 0' }, { size: 4096, position: 3 }, { color: 'Team A', location: 'Lyon' }];
    const nodeDataArray = fields.map((extra, key) => ({ key, text: 'The same caption', ...extra }));
    const { diagram, model } = await mount({ model: { nodeDataArray }, children: '' });
    const looks = [...diagram.nodes].map(({ actualBounds, elements }) => `${actualBounds.width} ${elements[0].fill}`);
    expect(new Set(looks).size).to.equal(1);
    fields.forEach((extra, key) => expect(model.findNodeDataForKey(key)).to.include({ key, ...extra }));
  });
});
