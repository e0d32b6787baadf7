import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import { Node } from '../scene/node.js';
import { Panel } from '../scene/panel.js';
import { Placeholder } from '../scene/placeholder.js';
import { Shape } from '../scene/shape.js';
import { TextBlock } from '../scene/text-block.js';
import { text } from '../properties/value-types.js';
import { ObjectElement } from './child-element.js';
import { attribute, mirrors, type MarkupProperties } from './markup-element.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   Each interface gives its class the types of the properties that `@mirrors` adds. */

/** A part is in no panel, and its state is no part of its template. */
const NOT_FOR_PARTS = [
  'isSelected',
  'isHighlighted',
  'margin',
  'alignment',
  'alignmentFocus',
  'stretch',
  'isPanelMain',
] as const;

/** A link takes its place and size from its route, and is not a port. */
// prettier-ignore
const NOT_FOR_LINKS = [
  ...NOT_FOR_PARTS, 'type', 'padding', 'defaultAlignment', 'defaultStretch', 'background',
  'position', 'location', 'locationSpot', 'locationObjectName', 'selectionObjectName',
  'desiredSize', 'width', 'height', 'minSize', 'maxSize', 'angle', 'scale',
  'movable', 'minLocation', 'maxLocation', 'dragComputation',
  'resizable', 'resizeObjectName', 'resizeCellSize', 'rotatable', 'rotateObjectName', 'rotationSpot',
  'portId', 'fromLinkable', 'toLinkable', 'fromLinkableDuplicates', 'toLinkableDuplicates',
  'fromLinkableSelfNode', 'toLinkableSelfNode', 'fromMaxLinks', 'toMaxLinks',
] as const;

/** An element that declares a whole part. */
export abstract class TemplateElement extends ObjectElement {
  /** The `category` of the data that it is for. The one without a category is for all the rest. */
  @attribute(text, '') declare category: string;
}

export interface GoNodeTemplateElement extends MarkupProperties<Node, (typeof NOT_FOR_PARTS)[number]> {}

/**
 * How the nodes of one category look and behave. The element is the node itself: a panel of the objects inside it.
 * @tag go-node-template
 */
@mirrors(Node, NOT_FOR_PARTS)
export class GoNodeTemplateElement extends TemplateElement {}

export interface GoGroupTemplateElement extends MarkupProperties<Group, (typeof NOT_FOR_PARTS)[number]> {}

/**
 * How the groups of one category look and behave. A `<go-placeholder>` inside it stands for the members.
 * @tag go-group-template
 */
@mirrors(Group, NOT_FOR_PARTS)
export class GoGroupTemplateElement extends TemplateElement {}

export interface GoLinkTemplateElement extends MarkupProperties<Link, (typeof NOT_FOR_LINKS)[number]> {}

/**
 * How the links of one category look and behave. Its first shape is the line, shapes with `to-arrow` or `from-arrow`
 * are arrowheads, and anything else is a label at the middle.
 * @tag go-link-template
 */
@mirrors(Link, NOT_FOR_LINKS)
export class GoLinkTemplateElement extends TemplateElement {}

export interface GoPanelElement extends MarkupProperties<Panel> {}

/**
 * Arranges the objects inside it according to its `type`.
 * @tag go-panel
 */
@mirrors(Panel)
export class GoPanelElement extends ObjectElement {}

export interface GoShapeElement extends MarkupProperties<Shape> {}

/**
 * A filled and stroked figure or, in a link, its line or an arrowhead.
 * @tag go-shape
 */
@mirrors(Shape)
export class GoShapeElement extends ObjectElement {}

export interface GoTextElement extends MarkupProperties<TextBlock> {}

/**
 * Text, given by its `text` attribute, by a binding, or as its content.
 * @tag go-text
 */
@mirrors(TextBlock)
export class GoTextElement extends ObjectElement {}

export interface GoPlaceholderElement extends MarkupProperties<Placeholder> {}

/**
 * In a group template, the room that the group's members take up.
 * @tag go-placeholder
 */
@mirrors(Placeholder)
export class GoPlaceholderElement extends ObjectElement {}
