import { expect } from '@open-wc/testing';
import { Point } from '../../dist/go-diagram.js';
import { mount, pixelsOf } from '../support/page.js';

/** Mounts one node, and gives the lines that the canvas is asked to draw for it. */
async function draw(template, text, attributes = '') {
  const element = await mount({
    attributes,
    children: `<go-node-template ${template}</go-node-template>`,
    model: { nodeDataArray: [{ key: 1, loc: '50 50', text }] },
  });
  await element.updateComplete;
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const calls = [];
  prototype.fillText = function (line, ...rest) {
    calls.push({ line, direction: this.direction, width: this.measureText(line).width });
    fillText.call(this, line, ...rest);
  };
  try {
    element.diagram.requestUpdate();
    await element.updateComplete;
  } finally {
    prototype.fillText = fillText;
  }
  return { element, calls, lines: calls.map(({ line }) => line), node: element.diagram.findNodeForKey(1) };
}
const block = (attributes) => `><go-text bind="text" ${attributes}></go-text>`;
const LONG = 'many short words that go on and on and on for a good while longer';

describe('text', () => {
  it('wraps Japanese, with no punctuation at the start of a line', async () => {
    const text = '空白のない文章も、句読点を「行頭」に残さずに、折り返します。';
    for (const width of [60, 75, 90, 118]) {
      const { lines } = await draw(block(`width="${width}"`), text);
      expect(lines.join('')).to.equal(text);
      expect(lines.length).to.be.above(1);
      expect(lines.filter((line) => /^[、。」]|「$/.test(line))).to.deep.equal([]);
    }
  });

  it('never breaks or cuts inside an emoji', async () => {
    const characters = ['👨‍👩‍👧‍👦', '🇯🇵', '👍🏽', 'e\u0301', 'ｶﾞ', '1️⃣'];
    expect((await draw(block('width="2"'), characters.join(''))).lines).to.deep.equal(characters);
    const { lines } = await draw(block('width="90" wrap="none" overflow="ellipsis"'), characters[0].repeat(30));
    expect(lines[0].replaceAll(characters[0], '')).to.equal('…');
  });

  it('ends its last line with an ellipsis that fits', async () => {
    const { calls } = await draw(block('width="80" max-lines="2" overflow="ellipsis"'), LONG);
    expect(calls.map(({ line }) => line.endsWith('…'))).to.deep.equal([false, true]);
    expect(calls[1].width).to.be.at.most(80.1);
  });

  it('is cut short to fit a frame of a fixed size', async () => {
    const text = '<go-text font="10px serif" margin="4" overflow="ellipsis" bind="text"></go-text>';
    const { lines, node } = await draw(`type="auto" width="70" height="42"><go-shape></go-shape>${text}`, LONG);
    expect(lines.map((line) => line.endsWith('…'))).to.deep.equal([false, true]);
    expect(node.elt(1).actualBounds.centerY).to.equal(21);
  });

  it('runs by its first letter, wherever that is, and looks the same in a right-to-left page', async () => {
    for (const [text, direction] of [
      ['طلب 12 (Order)', 'rtl'],
      ['Order (طلب)!', 'ltr'],
      ['12.\nطلب!', 'rtl'],
    ]) {
      const pictures = [];
      for (const dir of ['ltr', 'rtl']) {
        const { calls, element } = await draw(block('width="200"'), text, `dir="${dir}"`);
        expect(calls.at(-1).direction, text).to.equal(direction);
        pictures.push(pixelsOf(element).data);
      }
      expect(pictures[0].every((value, index) => value === pictures[1][index])).to.equal(true);
    }
  });

  it('is measured again, and its links routed again, when a web font arrives', async function () {
    const names = ['DejaVu Sans Mono', 'Liberation Mono', 'Courier New', 'Menlo', 'Open Sans'];
    const source = names.map((name) => `local("${name}")`).join();
    // Any installed font will do for the late one, since it is enlarged.
    if (!(await new FontFace('probe', source).load().catch(() => null))) this.skip();
    const element = await mount({
      children: '<go-node-template><go-text font="14px late, serif" bind="text"></go-text></go-node-template>',
      model: {
        nodeDataArray: [0, 1].map((key) => ({ key, text: 'iiiiiiii', loc: `${key * 400} 0` })),
        linkDataArray: [{ from: 0, to: 1 }],
      },
    });
    const [link] = element.diagram.links;
    const before = link.points[0];
    const face = new FontFace('late', source, { sizeAdjust: '200%' });
    document.fonts.add(face);
    try {
      await face.load();
      while (link.points[0].equals(before)) await new Promise(requestAnimationFrame);
      const { right, centerY } = link.fromNode.actualBounds;
      expect(link.points[0].equalsApprox(new Point(right, centerY))).to.equal(true);
      expect([element.diagram.undoManager.canUndo(), element.diagram.isModified]).to.deep.equal([false, false]);
    } finally {
      document.fonts.delete(face);
    }
  });
});
