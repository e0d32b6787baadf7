import { text } from '../properties/value-types.js';
import { attribute, MarkupElement } from './markup-element.js';

/** What a diagram offers its children. */
export interface ChildHost {
  childChanged(child: Element): void;
}

/** An element inside `<go-diagram>`. It renders nothing itself: the diagram reads it, and is told when it changes. */
export abstract class ChildElement extends MarkupElement {
  /** @internal Whether other elements belong inside it. */
  static holdsChildren = false;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override shouldUpdate(): boolean {
    return false;
  }

  /** @internal */
  protected override markupChanged(): void {
    (this.closest('go-diagram, go-palette') as Partial<ChildHost> | null)?.childChanged?.(this);
  }
}

/** An element that declares an object of a template. */
export abstract class ObjectElement extends ChildElement {
  /** Properties that are read from the data: `target: source | converter`, separated by semicolons. */
  @attribute(text, '') declare bind: string;
  /** Like `bind`, but what the user changes is also written back to the data. */
  @attribute(text, '') declare sync: string;
}
