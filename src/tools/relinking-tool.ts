import type { GraphLinksModel } from '../model/graph-links-model.js';
import type { Adornment } from '../scene/adornment.js';
import type { GraphObject } from '../scene/graph-object.js';
import { Link } from '../scene/link.js';
import type { Node } from '../scene/node.js';
import type { Part } from '../scene/part.js';
import { ACCENT, makeHandle, mayShowHandles, showHandles, spotAt, type HandlePlace } from './handles.js';
import { LinkingBaseTool } from './linking-base-tool.js';

/**
 * Reconnects a link when the user drags the handle on one of its ends. It raises `link-relinking`, which can refuse the
 * change, and `link-relinked`. An end that is dropped on nothing goes back.
 */
export class RelinkingTool extends LinkingBaseTool {
  override name = 'Relinking';
  /** What the handle on the "from" end is a copy of. */
  fromHandleArchetype: GraphObject = makeHandle('circle', 8, 'crosshair', ACCENT);
  /** What the handle on the "to" end is a copy of. */
  toHandleArchetype: GraphObject = makeHandle('circle', 8, 'crosshair', ACCENT);

  override updateAdornments(part: Part): void {
    if (!(part instanceof Link)) return;
    const places: HandlePlace[] = [];
    if (mayShowHandles(this, part) && !this.isActive) {
      const { points } = part;
      if (part.canRelinkFrom())
        places.push({ archetype: this.fromHandleArchetype, spot: spotAt(part, points[0]), name: 'from' });
      if (part.canRelinkTo())
        places.push({ archetype: this.toHandleArchetype, spot: spotAt(part, points.at(-1)!), name: 'to' });
    }
    showHandles(part, this.name, part, places);
  }

  override canStart(): boolean {
    const { lastInput } = this.diagram;
    return this.isEnabled && lastInput.left && this.findToolHandleAt(lastInput.documentPoint, this.name) !== null;
  }

  override doActivate(): void {
    const handle = this.findToolHandleAt(this.diagram.firstInput.documentPoint, this.name);
    if (!handle) return;
    const link = (this.originalLink = (handle.part as Adornment).adornedPart as Link);
    this.isForwards = handle.name === 'to';
    this.originalFromPort = link.fromPort;
    this.originalToPort = link.toPort;
    this.diagram.updates.fade(link);
    this.beginLinking(link);
  }

  override doDeactivate(): void {
    this.diagram.updates.fade(null);
    super.doDeactivate();
  }

  override doMouseUp(): void {
    this.doMouseMove();
    const { originalLink: link, targetPort: port, isForwards } = this;
    const oldPort = isForwards ? this.originalToPort : this.originalFromPort;
    if (link?.diagram && port && port !== oldPort && this.isBeyondDragSize()) {
      const { events } = this.diagram;
      const ends = this.endsWith(port);
      if (events.raise('link-relinking', link, ends, this.dataWith(link.data!, ends)) && this.isActive) {
        this.reconnectLink(link, port.part as Node, port, isForwards);
        this.transactionResult = this.name;
        events.raise('link-relinked', link, oldPort!);
      }
    }
    this.stopTool();
  }

  /** Moves one end of `link` to a port, in the model, and frees its route. */
  reconnectLink(link: Link, node: Node, port: GraphObject, toEnd: boolean): void {
    const model = this.diagram.model as GraphLinksModel;
    for (const [field, value] of model.endFields(toEnd, node.key, port.portId ?? ''))
      model.set(link.data!, field, value);
    link.points = [];
  }

  /** Also asks the linking tool's `linkValidation`, so that one rule covers new and reconnected links. */
  override isValidLink(fromNode: Node, fromPort: GraphObject, toNode: Node, toPort: GraphObject): boolean {
    const shared = this.linkValidation ? null : this.diagram.toolManager.linkingTool.linkValidation;
    return (
      super.isValidLink(fromNode, fromPort, toNode, toPort) &&
      (!shared || shared(fromNode, fromPort, toNode, toPort, this.originalLink))
    );
  }
}
