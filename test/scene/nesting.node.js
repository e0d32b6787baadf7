import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Diagram, Node, Panel, Shape, TextBlock } from '../../dist/lib/engine.js';

const DEPTH = 16;

/** A text at the bottom of a chain of panels, and a count of how often its width is asked for. */
function nest(type, stretch) {
  const diagram = new Diagram();
  const asked = { count: 0 };
  const text = new TextBlock({ text: 'deep', stretch });
  diagram.textMeasurer = { width: ({ length }) => (asked.count++, 10 * length) };
  let content = text;
  for (let level = 0; level < DEPTH; level++)
    content = new Panel(type, { stretch, padding: 1 }).add(new Shape({ width: 300, height: 50 }), content);
  const node = new Node({ location: '0 0' }).add(content);
  diagram.add(node);
  node.ensureBounds();
  return { text, asked, node };
}

describe('panels that stretch within each other', () => {
  for (const type of ['table', 'vertical', 'horizontal', 'auto', 'spot']) {
    for (const stretch of ['horizontal', 'vertical', 'fill']) {
      it(`do not double the work at each level: ${type}, ${stretch}`, () => {
        const { count } = nest(type, stretch).asked;
        assert.ok(count > 0 && count <= DEPTH ** 2, `The text was measured ${count} times.`);
      });
    }
  }

  it('are measured afresh after a change', () => {
    const { text, node } = nest('table', 'horizontal');
    text.text = 'w'.repeat(50);
    assert.equal(node.actualBounds.width, 500 + 2 * DEPTH);
  });
});
