import { expect } from '@open-wc/testing';
import { Point } from '../../dist/go-diagram.js';
import { colorAt, countDifferences, mount, pixelsOf, takeProblems } from '../support/page.js';

const IMAGE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0H40V20H0z" fill="red"/><path d="M0 0H9V9z"/></svg>',
)}`;
const oneNode = (data) => ({ nodeDataArray: [{ key: 1, loc: '100 100', ...data }] });

async function until(element, isDone) {
  while (!isDone()) await new Promise(requestAnimationFrame);
  await element.updateComplete;
}

/** A template, and properties that must each change the picture of the object named `it`, or else of the node. */
const CASES = {
  'any object': [
    `type="spot"><go-shape width="120" height="90"></go-shape>
    <go-shape name="it" figure="triangle" width="40" height="30" fill="red"></go-shape>`,
    {
      visible: false,
      opacity: 0.5,
      background: 'blue',
      width: 60,
      height: 60,
      desiredSize: '9 9',
      minSize: '70 0',
      maxSize: '20 20',
      angle: 30,
      scale: 2,
      alignment: 'left',
      alignmentFocus: 'top',
      margin: 80,
    },
  ],
  'a shape': [
    `><go-shape name="it" figure="star" width="120" height="80" stroke="black" stroke-width="6" stroke-dash-array="70 12"></go-shape>`,
    {
      figure: 'cloud',
      fill: 'linear-gradient(red, blue)',
      stroke: 'radial-gradient(red, blue)',
      strokeWidth: 2,
      strokeCap: 'round',
      strokeJoin: 'bevel',
      strokeMiterLimit: 1,
      strokeDashArray: null,
      strokeDashOffset: 9,
      parameter1: 7,
      parameter2: 0.2,
      geometryString: 'M0 0 9 9',
      geometry: 'F M0 0H9V9z',
      geometryStretch: 'uniform',
      pathPattern: 'M0 0 9 20',
      position: '20 20',
    },
  ],
  'a placed shape': [
    `><go-shape name="it" geometry-string="M20 20H60V60" stroke="black" stroke-width="8"></go-shape>`,
    { isGeometryPositioned: true },
  ],
  'a frame': [
    `type="auto"><go-shape name="it"></go-shape><go-text>Text</go-text>`,
    { spot1: '0.5 0.5', spot2: '0.5 0.5' },
  ],
  'what is in a frame': [`type="auto"><go-text>Text</go-text><go-shape name="it"></go-shape>`, { isPanelMain: true }],
  'a text': [
    `><go-text name="it" width="90" height="120">Some words that wrap unevenly over lines</go-text>`,
    {
      font: '20px serif',
      stroke: 'red',
      textAlign: 'right',
      verticalAlignment: 'bottom',
      padding: 9,
      wrap: 'break-all',
      maxLines: 1,
      lineSpacing: 6,
      isUnderline: true,
      isStrikethrough: true,
    },
  ],
  'a cell': [
    `type="table"><go-shape width="50" height="50"></go-shape><go-shape row="1" column="1" width="50" height="50"></go-shape>
    <go-text name="it" background="red">a</go-text>`,
    { row: 1, column: 1, rowSpan: 2, columnSpan: 2, stretch: 'fill' },
  ],
  'a table': [
    `type="table"><go-shape width="50" height="50"></go-shape><go-shape row="1" column="1" width="50" height="50"></go-shape>`,
    { defaultRowSeparatorStroke: 'red', defaultColumnSeparatorStroke: 'red', defaultSeparatorPadding: 5, padding: 5 },
  ],
  'a grid': [
    `type="grid"><go-shape figure="line-h" stroke="red"></go-shape><go-shape figure="bar-v" interval="3" fill="blue"></go-shape>`,
    { gridCellSize: '14 14', gridOrigin: '3 3' },
  ],
  'a part': [
    `shadowed shadow-color="black"><go-shape></go-shape>`,
    {
      isShadowed: false,
      shadowColor: 'red',
      shadowBlur: 30,
      shadowOffset: '25 25',
      locationSpot: 'center',
      location: '9 9',
    },
  ],
  'what casts a shadow': [`shadowed shadow-color="black"><go-shape name="it"></go-shape>`, { shadowVisible: false }],
  'a picture': [
    `><go-picture name="it" width="80" height="80" image-stretch="uniform" background="blue" source="${IMAGE}"></go-picture>`,
    { imageStretch: 'uniform-to-fill', imageAlignment: 'top', corner: 40, source: '' },
  ],
};

describe('each property changes the picture, and undoing it leaves no trace', () => {
  for (const [subject, [template, changes]] of Object.entries(CASES)) {
    it(`of ${subject}`, async () => {
      const element = await mount({ model: oneNode(), children: `<go-node-template ${template}</go-node-template>` });
      element.style.cssText = 'width: 360px; height: 320px';
      const { diagram } = element;
      await until(element, () => diagram.viewSize.width <= 360);
      if (subject === 'a picture') await until(element, () => colorAt(element, new Point(140, 140))[0] === 255);
      const node = diagram.findNodeForKey(1);
      const before = pixelsOf(element);
      for (const [name, value] of Object.entries(changes)) {
        diagram.commit(() => (node.findObject('it') ?? node).set({ [name]: value }));
        await element.updateComplete;
        expect(countDifferences(before, pixelsOf(element), 8), name).to.be.above(3);
        diagram.undoManager.undo();
        await element.updateComplete;
        expect(countDifferences(before, pixelsOf(element), 70), `${name}, undone`).to.be.below(4);
      }
    });
  }
});

describe('a picture', () => {
  const children = '<go-node-template><go-picture width="80" bind="source"></go-picture></go-node-template>';

  it('takes the proportions of its image once that has loaded, and that is no undo step', async () => {
    const element = await mount({ children, model: oneNode({ source: IMAGE }) });
    await until(element, () => element.diagram.findNodeForKey(1).actualBounds.height === 40);
    expect(colorAt(element, new Point(170, 130))).to.deep.equal([255, 0, 0, 255]);
    expect(element.diagram.undoManager.canUndo()).to.equal(false);
  });

  it('shows a stand-in, with one warning, when its image cannot be loaded', async () => {
    const element = await mount({ children, model: oneNode({ source: 'data:image/png;base64,AAAA' }) });
    await until(element, () => element.diagram.findNodeForKey(1).actualBounds.height > 0);
    expect(colorAt(element, new Point(104, 104))[3]).to.be.above(0);
    expect(takeProblems().join()).to.match(/^warning: The picture .* could not be loaded[^,]*$/);
  });

  it('is loaded once, even among more images than the cache keeps', async () => {
    const { Image } = window;
    const images = [];
    window.Image = class extends EventTarget {
      constructor() {
        super();
        images.push(this);
      }
    };
    try {
      const nodeDataArray = Array.from({ length: 2100 }, (_, key) => ({
        key,
        loc: `${key} 9000`,
        source: `${key}.png`,
      }));
      const element = await mount({ children, model: { nodeDataArray } });
      for (const image of [...images]) image.dispatchEvent(new Event('load'));
      await element.updateComplete;
      expect(images.length).to.equal(2100);
    } finally {
      window.Image = Image;
    }
  });
});
