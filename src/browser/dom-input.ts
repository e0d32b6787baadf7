import type { Diagram } from '../diagram/diagram.js';
import type { InputMethod } from '../diagram/input-router.js';
import { Point } from '../geometry/point.js';
import { InputEvent } from '../scene/input-event.js';

/** A press this soon after the last one, and this near it, continues a double or triple click. */
const REPEAT_MS = 500;
const REPEAT_PIXELS = { mouse: 4, touch: 16 };
const PIXELS_PER_LINE = 16;

/** Turns the DOM's pointer, wheel, key and focus events into the diagram's input. */
export class DomInput {
  /** Where each pointer that is down is, in the view. */
  private readonly pointers = new Map<number, Point>();
  private lastPress: InputEvent | null = null;
  private hasFocus = false;

  constructor(
    private readonly diagram: Diagram,
    private readonly host: HTMLElement,
    private readonly canvas: HTMLElement,
  ) {
    // All on the element or inside it, so they go when it goes and need no removing.
    canvas.addEventListener('pointerdown', (event) => this.press(event));
    canvas.addEventListener('pointermove', (event) => this.move(event));
    canvas.addEventListener('pointerup', (event) => this.release(event));
    canvas.addEventListener('pointercancel', (event) => this.lose(event));
    canvas.addEventListener('lostpointercapture', (event) => this.lose(event));
    canvas.addEventListener('pointerleave', () => diagram.input.leave());
    canvas.addEventListener('mousedown', (event) => event.preventDefault());
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.parentElement!.addEventListener('wheel', (event) => this.turn(event), { passive: false });
    host.addEventListener('keydown', (event) => this.key('doKeyDown', event));
    host.addEventListener('keyup', (event) => this.key('doKeyUp', event));
    host.addEventListener('focusin', () => this.setFocus(true));
    host.addEventListener('focusout', () => this.setFocus(false));
  }

  /** The element has left the page, so nothing that was begun will be finished. */
  reset(): void {
    this.pointers.clear();
    this.diagram.input.cancel();
    this.diagram.input.leave();
    this.setFocus(false);
  }

  private press(event: PointerEvent): void {
    // The first pointer of its kind means that any which we still hold were lost without our being told.
    if (event.isPrimary && this.pointers.size > 0) {
      this.pointers.clear();
      this.diagram.input.cancel();
    }
    this.diagram.focus();
    if (event.isTrusted) this.canvas.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.toView(event));
    const input = this.fromPointer(event, event.button);
    const last = this.lastPress;
    const reach = REPEAT_PIXELS[input.isTouchEvent ? 'touch' : 'mouse'];
    const isRepeat =
      last?.button === input.button &&
      input.timestamp - last.timestamp < REPEAT_MS &&
      last.viewPoint.distanceSquaredPoint(input.viewPoint) <= reach ** 2;
    input.clickCount = isRepeat ? last.clickCount + 1 : 1;
    this.lastPress = input;
    this.diagram.input.dispatch('doMouseDown', input);
  }

  private move(event: PointerEvent): void {
    const isDown = this.pointers.has(event.pointerId);
    // A drag that began elsewhere on the page is none of ours.
    if (!isDown && (event.buttons !== 0 || this.pointers.size > 0)) return;
    if (isDown) this.pointers.set(event.pointerId, this.toView(event));
    this.diagram.input.dispatch('doMouseMove', this.fromPointer(event, isDown ? this.diagram.firstInput.button : 0));
  }

  private release(event: PointerEvent): void {
    if (!this.pointers.delete(event.pointerId)) return;
    const { firstInput, toolManager } = this.diagram;
    const input = this.fromPointer(event, firstInput.button);
    input.clickCount = firstInput.clickCount;
    if (toolManager.isBeyondDragSize(firstInput.viewPoint, input.viewPoint)) this.lastPress = null;
    this.diagram.input.dispatch('doMouseUp', input);
  }

  private lose(event: PointerEvent): void {
    if (this.pointers.delete(event.pointerId)) this.diagram.input.cancel();
  }

  private turn(event: WheelEvent): void {
    // Someone scrolling down a page should not be caught by a diagram on the way.
    if (!this.hasFocus && !event.ctrlKey && !event.metaKey) return;
    const input = this.fromEvent(event, this.toView(event));
    const unit = [1, PIXELS_PER_LINE, this.diagram.viewSize.height][event.deltaMode];
    input.wheelDelta = new Point(event.deltaX * unit, event.deltaY * unit);
    this.diagram.input.dispatch('doMouseWheel', input);
    if (input.handled) event.preventDefault();
  }

  private key(method: InputMethod, event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this.host || event.isComposing || event.defaultPrevented) return;
    const input = Object.assign(this.fromEvent(event, this.diagram.lastInput.viewPoint), {
      key: event.key,
      code: event.code,
    });
    this.diagram.input.dispatch(method, input);
    if (input.handled) event.preventDefault();
  }

  private setFocus(hasFocus: boolean): void {
    if (hasFocus === this.hasFocus) return;
    this.hasFocus = hasFocus;
    this.diagram.events.raise(hasFocus ? 'gained-focus' : 'lost-focus', null);
  }

  /** The rectangle is read for each event, since the page may have scrolled, shifted or been scaled since the last. */
  private toView({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { viewSize } = this.diagram;
    return new Point(
      (clientX - left) * (viewSize.width / width || 1),
      (clientY - top) * (viewSize.height / height || 1),
    );
  }

  private fromPointer(event: PointerEvent, button: number): InputEvent {
    const input = this.fromEvent(event, this.pointers.get(event.pointerId) ?? this.toView(event));
    input.button = button;
    input.buttons = event.buttons;
    input.pointerType = event.pointerType || 'mouse';
    if (this.pointers.size > 1) input.touchPoints = [...this.pointers.values()];
    return input;
  }

  private fromEvent(event: MouseEvent | KeyboardEvent, viewPoint: Point): InputEvent {
    const { shiftKey: shift, ctrlKey: control, altKey: alt, metaKey: meta, timeStamp: timestamp } = event;
    return Object.assign(new InputEvent(this.diagram), { event, viewPoint, shift, control, alt, meta, timestamp });
  }
}
