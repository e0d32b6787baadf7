// JointJS with an asynchronous paper that makes views only for cells near the window, and measures nothing in the DOM.
import { dia, g, shapes } from '@joint/core';
import { HOME_VIEW, LOOK, NODE, WINDOW } from '../graph.js';

// The paper looks at a batch of cells a frame, so cells are mounted ahead of the view. X6 keeps the same margin.
const MARGIN = 120;

const Step = shapes.standard.Rectangle.define('Step', {
  size: { width: NODE.width, height: NODE.height },
  attrs: {
    body: { rx: NODE.corner, ry: NODE.corner, fill: LOOK.fill, stroke: LOOK.stroke, strokeWidth: 1 },
    label: { fill: LOOK.text, fontSize: LOOK.fontSize, fontFamily: LOOK.fontFamily },
  },
});
const Arrow = shapes.standard.Link.define('Arrow', { attrs: { line: { stroke: LOOK.stroke, strokeWidth: 1 } } });

export function create(stage) {
  const cellNamespace = { Step, Arrow };
  const graph = new dia.Graph({}, { cellNamespace });
  let area;

  function isNearView(first, second) {
    return (
      Math.max(first.x, second.x) + NODE.width > area.x &&
      Math.max(first.y, second.y) + NODE.height > area.y &&
      Math.min(first.x, second.x) < area.x + area.width &&
      Math.min(first.y, second.y) < area.y + area.height
    );
  }
  const cornerOf = (element) => element.get('position');

  const paper = new dia.Paper({
    el: stage,
    model: graph,
    ...WINDOW,
    cellViewNamespace: cellNamespace,
    async: true,
    autoFreeze: true,
    viewManagement: { lazyInitialize: true, disposeHidden: true, initializeUnmounted: true },
    cellVisibility: (cell) =>
      cell.isLink()
        ? isNearView(cornerOf(cell.getSourceCell()), cornerOf(cell.getTargetCell()))
        : isNearView(cornerOf(cell), cornerOf(cell)),
    defaultAnchor: { name: 'modelCenter' },
    defaultConnectionPoint: { name: 'bbox', args: { useModelGeometry: true } },
  });

  function setView({ x, y, scale }) {
    area = new g.Rect(x, y, WINDOW.width / scale, WINDOW.height / scale).inflate(MARGIN);
    paper.matrix({ a: scale, b: 0, c: 0, d: scale, e: -x * scale, f: -y * scale });
    paper.wakeUp();
  }
  setView(HOME_VIEW);

  return {
    convert: ({ nodes, links }) => [
      ...nodes.map(({ id, text, x, y }) => ({
        id,
        type: 'Step',
        z: 1,
        position: { x, y },
        attrs: { label: { text } },
      })),
      ...links.map(({ id, from, to }) => ({ id, type: 'Arrow', z: 0, source: { id: from.id }, target: { id: to.id } })),
    ],
    load: (cells) => void graph.resetCells(cells),
    setView,
    flush: () => paper.updateCellsVisibility(),
    drawnIds: () => Array.from(stage.querySelectorAll('[model-id]'), (cell) => cell.getAttribute('model-id')),
    locationOf: (key) => cornerOf(graph.getCell(`n${key}`)),
  };
}
