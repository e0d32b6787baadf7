import { expect } from '@open-wc/testing';
import { Spot } from '../../dist/go-diagram.js';
import { expectIdle, mount } from './page.js';
import { User } from './user.js';

/** A node that is exactly its `size`, or 100 by 50, with `attributes` on the template and `body` on its shape. */
export function plainNode(attributes = '', body = '') {
  return `<go-node-template ${attributes}>
    <go-shape width="100" height="50" stroke-width="0" bind="desired-size: size" ${body}></go-shape>
  </go-node-template>`;
}

/** A diagram, a user of it, and ways to ask about both. A node that is given as text is its `loc`. Keys count from 1. */
export async function stage(children, nodes, links = [], attributes = '') {
  const nodeDataArray = nodes.map((node, index) => ({
    key: index + 1,
    ...(typeof node === 'string' ? { loc: node } : node),
  }));
  const model = links ? { nodeDataArray, linkDataArray: links } : { class: 'TreeModel', nodeDataArray };
  const element = await mount({ model, children, attributes });
  const { diagram } = element;
  diagram.animationManager.isEnabled = false;
  const node = (key) => diagram.findNodeForKey(key);
  const first = element.model.toJson();
  const expectUntouched = () => {
    expect(element.model.toJson()).to.equal(first);
    expectIdle(element);
  };
  return {
    element,
    diagram,
    tools: diagram.toolManager,
    user: new User(element),
    node,
    data: (key) => element.model.findNodeDataForKey(key),
    port: (key, id) => node(key).findPort(id).getDocumentPoint(Spot.Center),
    /** Where the nodes are now, which in mid-gesture need not be in their data. */
    places: (...keys) => keys.map((key) => [node(key).location.x, node(key).location.y].map(Math.round).join(' ')),
    /** The links, as `1>2` or `1.out>2.in`. */
    links: () =>
      element.model.linkDataArray.map(({ from, fromPort, to, toPort }) =>
        [
          [from, fromPort],
          [to, toPort],
        ]
          .map((end) => end.filter(Boolean).join('.'))
          .join('>'),
      ),
    /** The bounds of what snapping or linking has marked, as `x y width height`, leaving out the stroke. */
    marks: () =>
      diagram
        .findLayer('Tool')
        .parts.filter((part) => !('ports' in part || 'points' in part || 'adornedPart' in part))
        .map(({ elements: [shape] }) =>
          shape.getDocumentBounds().inflate(-shape.strokeWidth / 2, -shape.strokeWidth / 2),
        )
        .map(({ x, y, width, height }) => [x, y, width, height].map((value) => Math.round(value + 0.01)).join(' ')),
    first,
    expectUntouched,
    expectOneUndoStep() {
      expectIdle(element);
      expect(element.model.toJson()).not.to.equal(first);
      diagram.commandHandler.undo();
      expectUntouched();
    },
  };
}
