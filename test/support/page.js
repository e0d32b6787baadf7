import { expect, fixture } from '@open-wc/testing';
import '../../dist/go-diagram.js';

export const NODE_TEMPLATE = `
  <go-node-template type="auto" resizable rotatable min-size="20 20">
    <go-shape figure="rounded-rectangle" bind="fill: color" port-id="" from-linkable to-linkable></go-shape>
    <go-text margin="10" editable sync="text"></go-text>
  </go-node-template>`;

export const LINK_TEMPLATE = `
  <go-link-template routing="orthogonal" corner="6" reshapable relinkable-from relinkable-to>
    <go-shape></go-shape>
    <go-shape to-arrow="standard"></go-shape>
  </go-link-template>`;

/** Three nodes with fixed sizes, so that no test depends on the width of text. */
export function threeNodes(linkDataArray = []) {
  const nodeDataArray = [
    { key: 1, text: 'One', loc: '60 60', size: '100 50' },
    { key: 2, text: 'Two', loc: '360 160', size: '100 50' },
    { key: 3, text: 'Three', loc: '60 300', size: '100 50' },
  ];
  return { nodeDataArray, linkDataArray };
}

export function jsonScript(model) {
  return `<script type="application/json">${JSON.stringify(model)}</script>`;
}

let problems = [];
document.addEventListener('diagram-error', (event) => {
  event.preventDefault();
  problems.push(`${event.detail.severity}: ${event.detail.error.message}`);
});
afterEach(() => expect(takeProblems(), 'problems that the test did not expect').to.deep.equal([]));

/** The problems reported since it was last called. Any that a test does not take make it fail. */
export function takeProblems() {
  const taken = problems;
  problems = [];
  return taken;
}

/** A 700 by 480 diagram in which document coordinates are those of the view. */
export async function mount({ model = threeNodes(), children = NODE_TEMPLATE + LINK_TEMPLATE, attributes = '' } = {}) {
  return fixture(
    `<go-diagram style="width: 700px; height: 480px" initial-scale="1" initial-position="0 0" ${attributes}>
      ${children}${model ? jsonScript(model) : ''}
    </go-diagram>`,
  );
}

/** Collects the `detail` of each event of this name. */
export function record(target, name) {
  const details = [];
  target.addEventListener(name, (event) => details.push(event.detail));
  return details;
}

export function dataOf(element, key) {
  return element.model.findNodeDataForKey(key);
}

export function selectedKeys(element) {
  return [...element.diagram.selection].map(({ key }) => key).sort();
}

export function canvasOf(element) {
  return element.shadowRoot.querySelector('canvas');
}

export function pixelsOf(element) {
  const canvas = canvasOf(element);
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return copy.getImageData(0, 0, canvas.width, canvas.height);
}

/** The red, green, blue and alpha that are painted at a point of the document. */
export function colorAt(element, point) {
  const { data, width } = pixelsOf(element);
  const { x, y } = element.diagram.transformDocToView(point);
  const start = 4 * (Math.floor(y * devicePixelRatio) * width + Math.floor(x * devicePixelRatio));
  return [...data.slice(start, start + 4)];
}

/** How many pixels of two pictures differ by more than antialiasing does. */
export function countDifferences(a, b, tolerance = 0) {
  expect([a.width, a.height]).to.deep.equal([b.width, b.height]);
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    const differs = (channel) =>
      Math.abs(a.data[i + channel] * a.data[i + 3] - b.data[i + channel] * b.data[i + 3]) > tolerance * 255;
    if (Math.abs(a.data[i + 3] - b.data[i + 3]) > tolerance || [0, 1, 2].some(differs)) count++;
  }
  return count;
}

/** No tool, transaction or temporary part is left over. */
export function expectIdle({ diagram }) {
  expect(diagram.currentTool === diagram.defaultTool, 'the default tool is current').to.equal(true);
  expect(diagram.undoManager.transactionLevel).to.equal(0);
  expect(diagram.findLayer('Tool').parts.length).to.equal(0);
}
