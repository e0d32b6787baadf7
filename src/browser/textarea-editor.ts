import type { Diagram } from '../diagram/diagram.js';
import { Spot } from '../geometry/spot.js';
import type { StyleResolver } from '../render/palette.js';
import type { TextBlock } from '../scene/text-block.js';
import { breakLines } from '../scene/text-layout.js';
import type { TextEditingAccept, TextEditingTool, TextEditor } from '../tools/text-editing-tool.js';

const MIN_WIDTH = 24;
/** Text is never edited smaller than this share of its size, however far out the diagram is zoomed. */
const MIN_SCALE = 0.8;

/** Edits text in a textarea that lies over it and grows with what is typed. */
export class TextareaEditor implements TextEditor {
  private readonly textarea = document.createElement('textarea');
  private tool: TextEditingTool | null = null;

  constructor(
    private readonly container: HTMLElement,
    private readonly styles: StyleResolver,
  ) {
    const { textarea } = this;
    Object.assign(textarea, { dir: 'auto', spellcheck: false, ariaLabel: 'Text' });
    textarea.part.add('text-editor');
    textarea.addEventListener('keydown', (event) => this.key(event));
    textarea.addEventListener('blur', () => {
      // Switching to another window leaves the edit open, as it does in any form.
      if (textarea.ownerDocument.hasFocus()) queueMicrotask(() => this.accept('lost-focus'));
    });
    textarea.addEventListener('input', (event) => {
      event.stopPropagation();
      textarea.ariaInvalid = null;
      this.place();
    });
  }

  show(block: TextBlock, _diagram: Diagram, tool: TextEditingTool): void {
    const { textarea } = this;
    textarea.ariaInvalid = tool.state === 'invalid' ? 'true' : null;
    if (!this.tool) {
      textarea.value = block.text;
      this.container.append(textarea);
      if (tool.selectsTextOnActivate) textarea.select();
    }
    this.tool = tool;
    this.place();
    textarea.focus({ preventScroll: true });
  }

  hide(diagram: Diagram): void {
    this.tool = null;
    if (this.textarea.matches(':focus')) diagram.focus();
    this.textarea.remove();
  }

  valueFunction(): string {
    const { value } = this.textarea;
    return this.tool?.textBlock?.isMultiline === false ? value.replaceAll('\n', ' ') : value;
  }

  /** Centres the textarea on its text. It is called after each paint, so it follows scrolling and zooming. */
  place(): void {
    const block = this.tool?.textBlock;
    if (!block) return;
    const { diagram } = block;
    if (!diagram) return this.tool!.doCancel();
    const { x, y } = diagram.transformDocToView(block.getDocumentPoint(Spot.Center));
    const scale = Math.max(MIN_SCALE, diagram.scale * block.getDocumentScale());
    const widthOf = (line: string) => diagram.host.measurer.width(line, block.font);
    const lines = breakLines(this.textarea.value, block.wrapWidth, widthOf);
    const width = lines.reduce(
      (widest, line) => Math.max(widest, widthOf(line)),
      Math.max(MIN_WIDTH, block.naturalWidth),
    );
    Object.assign(this.textarea.style, {
      font: this.styles.font(block.font),
      lineHeight: `${block.lineHeight}px`,
      textAlign: block.textAlign,
      width: `${Math.ceil(width) + 2}px`,
      height: `${lines.length * block.lineHeight}px`,
      transform: `translate(${x}px, ${y}px) translate(-50%, -50%) rotate(${block.getDocumentAngle()}deg) scale(${scale})`,
    });
  }

  private key(event: KeyboardEvent): void {
    // Safari reports the key that ends a composition only by this code.
    if (event.isComposing || event.keyCode === 229 || !this.tool) return;
    const addsLine = event.shiftKey && this.tool.textBlock!.isMultiline;
    if (event.key === 'Escape') this.tool.doCancel();
    else if (event.key === 'Tab') this.accept('tab');
    else if (event.key === 'Enter' && !addsLine) this.accept('enter');
    else return;
    event.preventDefault();
  }

  private accept(reason: TextEditingAccept): void {
    const { tool } = this;
    if (reason === 'lost-focus' && this.textarea.matches(':focus')) return;
    tool?.diagram.input.guard(() => tool.acceptText(reason));
  }
}
