// No editor, but a yardstick: a loop that repaints the whole window with what is in view, and leaves out what is too small.
import { FONT, HOME_VIEW, LOOK, NODE, shareInsideNode, WINDOW } from '../graph.js';

const SMALLEST_DETAILED_SCALE = 0.25;
const ARROW = { length: 8, halfWidth: 4 };

function paintLink(context, { from, to }, isDetailed) {
  const [deltaX, deltaY] = [to.x - from.x, to.y - from.y];
  const share = shareInsideNode(deltaX, deltaY);
  const [tipX, tipY] = [to.x + NODE.width / 2 - deltaX * share, to.y + NODE.height / 2 - deltaY * share];
  context.beginPath();
  context.moveTo(from.x + NODE.width / 2 + deltaX * share, from.y + NODE.height / 2 + deltaY * share);
  context.lineTo(tipX, tipY);
  context.stroke();
  if (!isDetailed) return;
  const length = Math.hypot(deltaX, deltaY);
  const [alongX, alongY] = [deltaX / length, deltaY / length];
  const [baseX, baseY] = [tipX - alongX * ARROW.length, tipY - alongY * ARROW.length];
  context.beginPath();
  context.moveTo(tipX, tipY);
  context.lineTo(baseX - alongY * ARROW.halfWidth, baseY + alongX * ARROW.halfWidth);
  context.lineTo(baseX + alongY * ARROW.halfWidth, baseY - alongX * ARROW.halfWidth);
  context.fill();
}

function paintNode(context, { x, y, text }) {
  context.beginPath();
  context.roundRect(x, y, NODE.width, NODE.height, NODE.corner);
  context.fillStyle = LOOK.fill;
  context.fill();
  context.stroke();
  context.fillStyle = LOOK.text;
  context.fillText(text, x + NODE.width / 2, y + NODE.height / 2);
}

function paint(context, { nodes, links }, { x, y, scale }) {
  const [right, bottom] = [x + WINDOW.width / scale, y + WINDOW.height / scale];
  const isInView = (first, second) =>
    Math.max(first.x, second.x) + NODE.width > x &&
    Math.max(first.y, second.y) + NODE.height > y &&
    Math.min(first.x, second.x) < right &&
    Math.min(first.y, second.y) < bottom;
  const isDetailed = scale >= SMALLEST_DETAILED_SCALE;
  context.resetTransform();
  context.clearRect(0, 0, WINDOW.width, WINDOW.height);
  context.setTransform(scale, 0, 0, scale, -x * scale, -y * scale);
  context.fillStyle = LOOK.stroke;
  for (const link of links) if (isInView(link.from, link.to)) paintLink(context, link, isDetailed);
  context.fillStyle = LOOK.fill;
  for (const node of nodes) {
    if (!isInView(node, node)) continue;
    if (isDetailed) paintNode(context, node);
    else context.fillRect(node.x, node.y, NODE.width, NODE.height);
  }
}

export function create(stage) {
  const canvas = stage.appendChild(Object.assign(document.createElement('canvas'), WINDOW));
  const context = canvas.getContext('2d');
  Object.assign(context, { font: FONT, textAlign: 'center', textBaseline: 'middle', strokeStyle: LOOK.stroke });
  let graph;
  let view = HOME_VIEW;
  let held;
  let frame = 0;

  function requestPaint() {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      paint(context, graph, view);
    });
  }

  const documentPoint = ({ clientX, clientY }) => [view.x + clientX / view.scale, view.y + clientY / view.scale];
  canvas.addEventListener('pointerdown', (event) => {
    const [x, y] = documentPoint(event);
    const node = graph.nodes.find(
      (node) => x >= node.x && y >= node.y && x <= node.x + NODE.width && y <= node.y + NODE.height,
    );
    held = node && { node, offsetX: x - node.x, offsetY: y - node.y };
  });
  canvas.addEventListener('pointermove', (event) => {
    if (!held) return;
    const [x, y] = documentPoint(event);
    Object.assign(held.node, { x: x - held.offsetX, y: y - held.offsetY });
    requestPaint();
  });
  canvas.addEventListener('pointerup', () => (held = undefined));

  return {
    convert: (given) => given,
    load(given) {
      graph = given;
      requestPaint();
    },
    setView(next) {
      view = next;
      requestPaint();
    },
    locationOf: (key) => graph.nodes[key],
  };
}
