import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { Point, Spot } from '../../dist/go-diagram.js';
import { canvasOf } from './page.js';

afterEach(() => resetMouse());

/** Works a diagram with the browser's real mouse, keyboard and touch screen. Places are points of the document. */
export class User {
  constructor(element) {
    this.element = element;
  }

  /** A place on a node: its middle, unless a spot is given. */
  node(key, spot = 'center') {
    return this.element.diagram.findNodeForKey(key).getDocumentPoint(Spot.parse(spot));
  }

  /** A place just inside a node's outline, from which a drag draws a link. */
  rim(key) {
    return this.node(key, '1 0.3 -3 0');
  }

  /** The middles of the handles that a tool shows on the selected part. */
  async handles(category) {
    await this.element.updateComplete;
    const [part] = this.element.diagram.selection;
    return (part.findAdornment(category)?.elements.slice(1) ?? []).map((handle) =>
      handle.getDocumentPoint(Spot.Center),
    );
  }

  /** Where a point of the document is in the window. */
  toWindow(place) {
    const { diagram } = this.element;
    const { x, y } = diagram.transformDocToView(Array.isArray(place) ? new Point(...place) : place);
    const box = canvasOf(this.element).getBoundingClientRect();
    const zoom = box.width / diagram.viewSize.width;
    return [Math.round(box.x + x * zoom), Math.round(box.y + y * zoom)];
  }

  async moveInWindow(position) {
    await sendMouse({ type: 'move', position });
    await this.element.updateComplete;
  }

  moveTo(place) {
    return this.moveInWindow(this.toWindow(place));
  }

  async press(place, button = 'left') {
    await this.moveTo(place);
    await sendMouse({ type: 'down', button });
  }

  async release(button = 'left') {
    await sendMouse({ type: 'up', button });
    if (this.element.isConnected) await this.element.updateComplete;
  }

  async click(place, button = 'left') {
    await this.press(place, button);
    await this.release(button);
  }

  /** Drags without letting go. */
  async carry(from, to, button = 'left') {
    const [start, end] = [this.toWindow(from), this.toWindow(to)];
    await this.press(from, button);
    await this.moveInWindow(start.map((value, axis) => Math.round((value + end[axis]) / 2)));
    await this.moveInWindow(end);
  }

  async drag(from, to, button = 'left') {
    await this.carry(from, to, button);
    await this.release(button);
  }

  dragBy(from, dx, dy) {
    return this.drag(from, from.copy().offset(dx, dy));
  }

  async holding(key, action) {
    await sendKeys({ down: key });
    try {
      await action();
    } finally {
      await sendKeys({ up: key });
    }
  }

  /** Presses a key, or a chord such as `Control+z`. */
  async key(chord) {
    const [first, ...rest] = chord.split('+');
    await (rest.length > 0 ? this.holding(first, () => this.key(rest.join('+'))) : sendKeys({ press: first }));
    await this.element.updateComplete;
  }

  type(text) {
    return sendKeys({ type: text });
  }

  async wheel(deltaY, deltaX = 0) {
    await executeServerCommand('wheel', { deltaX, deltaY });
    await new Promise(requestAnimationFrame);
    await this.element.updateComplete;
  }

  /** `type` is `touchStart`, `touchMove`, `touchEnd` or `touchCancel`. Each finger is given by its place in the window. */
  async touch(type, ...fingers) {
    await executeServerCommand('touch', { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
    await new Promise(requestAnimationFrame);
    await this.element.updateComplete;
  }
}
