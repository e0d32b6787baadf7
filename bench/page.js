import { Point } from '../dist/go-diagram.js';

const element = document.querySelector('go-diagram');
const { diagram } = element;
const nextFrame = () => new Promise(requestAnimationFrame);

/** `count` labelled nodes on a jittered grid, each linked to a neighbour. The same count gives the same graph. */
function makeGraph(count) {
  const columns = Math.ceil(Math.sqrt(count));
  const nodeDataArray = Array.from({ length: count }, (_, key) => ({
    key,
    text: `Node ${key}`,
    loc: `${(key % columns) * 160 + ((key * 7919) % 31)} ${Math.floor(key / columns) * 100 + ((key * 104729) % 29)}`,
  }));
  const neighbourOf = (key) => (key % columns > 0 && key % 3 > 0 ? key - 1 : key >= columns ? key - columns : key + 1);
  return { nodeDataArray, linkDataArray: nodeDataArray.map(({ key }) => ({ from: key, to: neighbourOf(key) })) };
}

/** Milliseconds from `action` until the frame that shows it is done, averaged over `repeats`. */
async function timeFrames(repeats, action) {
  await nextFrame();
  const start = performance.now();
  for (let index = 0; index < repeats; index++) {
    await action(index);
    await nextFrame();
  }
  await nextFrame();
  return (performance.now() - start) / repeats;
}

window.scenarios = {
  async load(count) {
    const graph = makeGraph(count);
    await element.updateComplete;
    return timeFrames(1, () => Object.assign(element, { model: graph }).updateComplete);
  },
  pan: () => timeFrames(100, (index) => (diagram.position = new Point(index * 9, index * 5))),
  async zoom() {
    diagram.zoomToFit();
    const fitted = diagram.scale;
    return timeFrames(10, (index) => (diagram.scale = fitted * (1 - index / 100)));
  },
  async deleteAndUndo() {
    const { commandHandler } = diagram;
    const steps = ['selectAll', 'deleteSelection', 'undo'];
    return steps.length * (await timeFrames(steps.length, (index) => commandHandler[steps[index]]()));
  },
  /** Brings a node into view, and says where on the page to take hold of it. */
  async grip() {
    const bounds = diagram.findNodeForKey(5).actualBounds;
    diagram.centerRect(bounds);
    await element.updateComplete;
    return diagram.transformDocToView(bounds.center);
  },
  locationOfGripped: () => diagram.findNodeForKey(5).data.loc,
};
