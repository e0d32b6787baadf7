// Checks of a screenshot against the graph, so that no subject is taken at its word. Each gives what is wrong, if anything.
import { extentOf, LOOK, NODE, partsInView } from './graph.js';

const FILL = [1, 3, 5].map((start) => parseInt(LOOK.fill.slice(start, start + 2), 16));
const ZONES_A_SIDE = 8;

const isNear = (pixel, color) => color.every((value, channel) => Math.abs(pixel[channel] - value) < 12);
const isFill = (pixel) => isNear(pixel, FILL);
const isText = ([red, green, blue]) => red + green + blue < 200;
const isInk = ([red]) => red < 245;

class Picture {
  constructor(context, view) {
    this.context = context;
    this.view = view;
  }

  pixelsInWindow({ x, y, width, height }) {
    const { data } = this.context.getImageData(x, y, Math.ceil(width), Math.ceil(height));
    return Array.from({ length: data.length / 4 }, (_, index) => data.subarray(index * 4, index * 4 + 3));
  }

  /** The share of the pixels in an area of the document that pass `test`. The default size is a node's. */
  share(test, { x, y, width = NODE.width, height = NODE.height }) {
    const { x: left, y: top, scale } = this.view;
    const corner = { x: (x - left) * scale, y: (y - top) * scale };
    const pixels = this.pixelsInWindow({ ...corner, width: width * scale, height: height * scale });
    return pixels.filter(test).length / pixels.length;
  }

  hasNodeAt({ x, y }) {
    return this.share(isFill, { x, y }) > 0.5;
  }
}

const checks = {
  /** At scale 1: each node in view is in its place with a label, and each straight link passes through its middle. */
  parts(picture, { graph, view, hasStraightLinks, covered }) {
    const { nodes, links } = partsInView(graph, view);
    const isUncovered = ({ x, y }) =>
      !covered || x - view.x + NODE.width < covered.x || y - view.y + NODE.height < covered.y;
    if (nodes.length === 0) return 'No node is in view.';
    for (const node of nodes.filter(isUncovered)) {
      if (!picture.hasNodeAt(node)) return `${node.text} is not drawn in its place.`;
      const inside = { x: node.x + 8, y: node.y + 6, width: NODE.width - 16, height: NODE.height - 12 };
      if (picture.share(isText, inside) === 0) return `${node.text} has no label.`;
    }
    for (const { from, to } of hasStraightLinks ? links : []) {
      const middle = { x: (from.x + to.x + NODE.width) / 2, y: (from.y + to.y + NODE.height) / 2 };
      const around = { x: middle.x - 3, y: middle.y - 3, width: 6, height: 6 };
      if (isUncovered(from) && isUncovered(to) && picture.share(isInk, around) === 0)
        return `The link from ${from.text} is not drawn.`;
    }
  },

  /** Zoomed out: there is ink all over the graph's extent, and none in a strip on either side of it. */
  everything(picture, { graph, view }) {
    const extent = extentOf(graph);
    const [width, height] = [extent.width / ZONES_A_SIDE, extent.height / ZONES_A_SIDE];
    for (let zone = 0; zone < ZONES_A_SIDE ** 2; zone++) {
      const [x, y] = [(zone % ZONES_A_SIDE) * width, Math.floor(zone / ZONES_A_SIDE) * height];
      if (picture.share(isInk, { x, y, width, height }) < 0.05) return 'Part of the graph is not drawn.';
    }
    const strip = { y: 0, width: 8 / view.scale, height: extent.height };
    const sides = [-12 / view.scale, extent.width + 4 / view.scale];
    if (sides.some((x) => picture.share(isInk, { ...strip, x }) > 0)) return 'The graph is drawn at the wrong scale.';
  },

  moved(picture, { from, to }) {
    if (picture.hasNodeAt(from)) return 'The dragged node is still drawn where it was.';
    if (!picture.hasNodeAt(to)) return 'The dragged node is not drawn under the pointer.';
  },

  empty(picture, { graph, view }) {
    if (partsInView(graph, view).nodes.some((node) => picture.hasNodeAt(node))) return 'A deleted node is still drawn.';
  },

  /** The middle of the overview, clear of its border and of the box that marks the home view, is not plain white. */
  overview(picture, { covered: { x, y, width, height } }) {
    const pixels = picture.pixelsInWindow({
      x: x + width / 2,
      y: y + height / 2,
      width: width / 4,
      height: height / 4,
    });
    if (pixels.filter(isInk).length < pixels.length / 10) return 'The overview shows nothing.';
  },
};

export async function checkPicture(name, screenshot, details) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return checks[name](new Picture(context, details.view), details);
}
