// Cytoscape on its canvas renderer, with a pixel ratio of 1, the cheapest edges that take arrows, and no tiny labels.
// `textureOnViewport` and `hideEdgesOnViewport` are left off: they never apply to a view that is set through the API.
import cytoscape from 'cytoscape';
import { HOME_VIEW, LOOK, NODE } from '../graph.js';

const STYLE = [
  {
    selector: 'node',
    style: {
      shape: 'round-rectangle',
      width: NODE.width,
      height: NODE.height,
      'background-color': LOOK.fill,
      'border-color': LOOK.stroke,
      'border-width': 1,
      label: 'data(label)',
      color: LOOK.text,
      'font-size': LOOK.fontSize,
      'font-family': LOOK.fontFamily,
      'text-valign': 'center',
      'min-zoomed-font-size': 6,
      'overlay-opacity': 0,
    },
  },
  {
    selector: 'edge',
    style: {
      'curve-style': 'straight',
      width: 1,
      'line-color': LOOK.stroke,
      'target-arrow-shape': 'triangle',
      'target-arrow-color': LOOK.stroke,
    },
  },
];

export function create(stage) {
  const graph = cytoscape({ container: stage, style: STYLE, layout: { name: 'preset' }, pixelRatio: 1 });
  const setView = ({ x, y, scale }) => void graph.viewport({ zoom: scale, pan: { x: -x * scale, y: -y * scale } });
  setView(HOME_VIEW);

  return {
    convert: ({ nodes, links }) => [
      ...nodes.map(({ id, text, x, y }) => ({
        group: 'nodes',
        data: { id, label: text },
        position: { x: x + NODE.width / 2, y: y + NODE.height / 2 },
      })),
      ...links.map(({ id, from, to }) => ({ group: 'edges', data: { id, source: from.id, target: to.id } })),
    ],
    async load(elements) {
      graph.batch(() => graph.add(elements));
      await graph.promiseOn('render');
    },
    setView,
    locationOf(key) {
      const { x, y } = graph.getElementById(`n${key}`).position();
      return { x: x - NODE.width / 2, y: y - NODE.height / 2 };
    },
  };
}
