// X6 with `virtual`, which mounts only the cells near the view, and `async`, which spreads rendering over frames.
import { Graph } from '@antv/x6';
import { HOME_VIEW, LOOK, NODE, WINDOW } from '../graph.js';

Graph.registerNode('step', {
  inherit: 'rect',
  width: NODE.width,
  height: NODE.height,
  attrs: {
    body: { rx: NODE.corner, ry: NODE.corner, fill: LOOK.fill, stroke: LOOK.stroke, strokeWidth: 1 },
    text: { fill: LOOK.text, fontSize: LOOK.fontSize, fontFamily: LOOK.fontFamily },
  },
});
Graph.registerEdge('arrow', { inherit: 'edge', attrs: { line: { stroke: LOOK.stroke, strokeWidth: 1 } } });

export function create(stage) {
  const graph = new Graph({ container: stage, ...WINDOW, virtual: true, async: true, grid: 1 });

  function setView({ x, y, scale }) {
    if (graph.zoom() !== scale) graph.scale(scale, scale);
    graph.translate(-x * scale, -y * scale);
  }
  setView(HOME_VIEW);

  return {
    convert: ({ nodes, links }) => ({
      nodes: nodes.map(({ id, text, x, y }) => ({ id, shape: 'step', label: text, x, y })),
      edges: links.map(({ id, from, to }) => ({ id, shape: 'arrow', source: from.id, target: to.id })),
    }),
    load: (data) => void graph.fromJSON(data),
    setView,
    // In one go: spread over frames, each of which repaints all that is there, mounting everything takes far longer.
    jumpTo({ x, y, scale }) {
      graph.options.async = false;
      graph.matrix({ a: scale, b: 0, c: 0, d: scale, e: -x * scale, f: -y * scale });
      graph.enableVirtualRender();
      graph.options.async = true;
    },
    drawnIds: () => Array.from(stage.querySelectorAll('[data-cell-id]'), (cell) => cell.dataset.cellId),
    locationOf: (key) => graph.getCellById(`n${key}`).getPosition(),
  };
}
