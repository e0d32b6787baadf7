import type { TextBlock } from '../scene/text-block.js';
import { findEditableText } from '../tools/text-editing-tool.js';
import type { Diagram } from './diagram.js';
import { removeParts } from './removal.js';

type Command = 'deleteSelection' | 'selectAll' | 'undo' | 'redo' | 'stopCommand' | 'editTextBlock';

/** `Mod` is Control or Command. */
const KEYS: ReadonlyMap<string, Command> = new Map([
  ['Delete', 'deleteSelection'],
  ['Backspace', 'deleteSelection'],
  ['Mod+a', 'selectAll'],
  ['Mod+z', 'undo'],
  ['Mod+y', 'redo'],
  ['Mod+Shift+z', 'redo'],
  ['Escape', 'stopCommand'],
  ['F2', 'editTextBlock'],
]);

/** What the user can do by key. Each command has a `can…` that says whether it would do anything now. */
export class CommandHandler {
  /** The diagram that it acts on. It is set when the handler is given to one. */
  diagram!: Diagram;

  /** Runs the command for the key in `diagram.lastInput`, if there is one and it can run. */
  doKeyDown(): void {
    const input = this.diagram.lastInput;
    // On a keyboard without Latin letters, shortcuts go by where the letter would be.
    const letter =
      /^[a-z]$/i.test(input.key) || !/^\p{L}$/u.test(input.key) ? input.key : input.code.replace('Key', '');
    const key = letter.length === 1 ? letter.toLowerCase() : letter;
    const command = KEYS.get(
      `${input.controlOrMeta ? 'Mod+' : ''}${input.alt ? 'Alt+' : ''}${input.shift ? 'Shift+' : ''}${key}`,
    );
    if (!command || !this[`can${command[0].toUpperCase()}${command.slice(1)}` as `can${Capitalize<Command>}`]()) return;
    input.handled = true;
    this[command]();
  }

  /** Called when a key comes up. */
  doKeyUp(): void {}

  /** Whether any selected part may be deleted. */
  canDeleteSelection(): boolean {
    return [...this.diagram.selection].some((part) => part.canDelete());
  }

  /** Deletes the selected parts that may be deleted, with their members and links. */
  deleteSelection(): void {
    const { diagram } = this;
    const parts = [...diagram.selection].filter((part) => part.canDelete());
    if (parts.length === 0) return;
    diagram.model.transact('Delete', 'user', () => {
      if (diagram.events.raise('selection-deleting', parts))
        diagram.events.raise('selection-deleted', removeParts(diagram, parts));
    });
  }

  /** Whether the user may select. */
  canSelectAll(): boolean {
    return this.diagram.allowSelect;
  }

  /** Selects every visible part that may be selected. */
  selectAll(): void {
    const { nodes, links, parts } = this.diagram;
    this.diagram.select([...nodes, ...links, ...parts].filter((part) => part.canSelect() && part.isVisible()));
  }

  /** Whether there is a step that the user may undo. */
  canUndo(): boolean {
    return this.diagram.allowUndo && this.diagram.isEditable && this.diagram.undoManager.canUndo();
  }

  /** Takes back the last step. */
  undo(): void {
    if (this.canUndo()) this.diagram.undoManager.undo();
  }

  /** Whether there is a step that the user may redo. */
  canRedo(): boolean {
    return this.diagram.allowUndo && this.diagram.isEditable && this.diagram.undoManager.canRedo();
  }

  /** Brings back the last step that was undone. */
  redo(): void {
    if (this.canRedo()) this.diagram.undoManager.redo();
  }

  /** Whether there is a gesture to cancel or a selection to clear. */
  canStopCommand(): boolean {
    return this.diagram.input.isInGesture || this.diagram.selection.size > 0;
  }

  /** Cancels the gesture or, if there is none, clears the selection. */
  stopCommand(): void {
    if (this.diagram.input.isInGesture) this.diagram.input.cancel();
    else this.diagram.clearSelection();
  }

  /** Whether the user may edit `block`, or by default the first editable text of the selection. */
  canEditTextBlock(block = this.selectedText): boolean {
    return block !== null && block.editable && block.diagram === this.diagram && block.part!.canEdit();
  }

  /** Begins to edit that text. */
  editTextBlock(block = this.selectedText): void {
    if (!this.canEditTextBlock(block)) return;
    const tool = this.diagram.toolManager.textEditingTool;
    tool.acceptText('lost-focus');
    this.diagram.input.cancel();
    tool.textBlock = block;
    this.diagram.currentTool = tool;
    tool.doActivate();
  }

  private get selectedText(): TextBlock | null {
    const [first] = this.diagram.selection;
    return first ? findEditableText(first) : null;
  }
}
