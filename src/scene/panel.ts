import { DiagramError } from '../diagnostics/diagram-error.js';
import { Margin } from '../geometry/margin.js';
import type { Path } from '../geometry/path.js';
import { Spot } from '../geometry/spot.js';
import { margin, spot } from '../properties/geometry-types.js';
import type { Settings } from '../properties/property-owner.js';
import { property } from '../properties/property.js';
import { choice } from '../properties/value-types.js';
import { GraphObject, type Stretch } from './graph-object.js';
import { PANEL_LAYOUTS, type PanelType } from './panel-layouts.js';
import type { Space } from './space.js';

const NO_OBJECTS: readonly GraphObject[] = [];

/** An object that holds others and arranges them according to its `type`. Later ones are drawn in front. */
export class Panel extends GraphObject {
  /**
   * How it arranges its objects: at their `position`, in a column, in a row, inside a main object that is fitted round
   * them (`auto`), or on spots of a main object.
   */
  @property(choice('a panel type', Object.keys(PANEL_LAYOUTS)), 'position', 'measure') declare type: PanelType;
  /** The room between its edge and its objects. */
  @property(margin, new Margin(), 'measure') declare padding: Margin;
  /** The `alignment` of objects that have none of their own. */
  @property(spot, Spot.Default, 'measure') declare defaultAlignment: Spot;
  /** The `stretch` of objects that have none of their own. */
  @property(GraphObject.prototype.declarationOf('stretch').type, 'default', 'measure') declare defaultStretch: Stretch;

  private objects = NO_OBJECTS;

  constructor(type?: PanelType | Settings<Panel>, settings?: Settings<Panel>) {
    super();
    this.initialize(type, settings);
  }

  /** Its objects, back to front. */
  get elements(): readonly GraphObject[] {
    return this.objects;
  }

  /** Adds objects in front of the others, and returns the panel. */
  add(...objects: GraphObject[]): this {
    for (const object of objects) this.insertAt(this.objects.length, object);
    return this;
  }

  /** Adds an object at an index of `elements`. */
  insertAt(index: number, object: GraphObject): void {
    if (!(object instanceof GraphObject) || object.part === object || object === this || this.isContainedBy(object)) {
      throw new DiagramError('A panel holds shapes, text and other panels, but not parts, and not itself.');
    }
    object.parent?.remove(object);
    object.parent = this;
    this.objects = this.objects.toSpliced(index, 0, object);
    this.part?.invalidate('measure');
  }

  /** Takes one of its objects out. */
  remove(object: GraphObject): void {
    if (object.parent !== this) return;
    object.parent = null;
    this.objects = this.objects.filter((other) => other !== object);
    this.part?.invalidate('measure');
  }

  /** The first object with this `name`, at any depth, or null. */
  findObject(name: string): GraphObject | null {
    return this.search((object) => object.name === name);
  }

  protected override cloneProtected(copy: this): void {
    super.cloneProtected(copy);
    copy.objects = this.objects.map((object) => {
      const child = object.copy();
      child.parent = copy;
      return child;
    });
  }

  /** @internal Applies a constructor's arguments. */
  protected initialize(type: string | object | undefined, settings: object | undefined): void {
    this.assign(typeof type === 'string' ? { type, ...settings } : type);
  }

  /** @internal The first object, itself included, that passes `test`, depth first. */
  search(test: (object: GraphObject) => boolean | void): GraphObject | null {
    if (test(this)) return this;
    for (const object of this.objects) {
      const found = object instanceof Panel ? object.search(test) : test(object) ? object : null;
      if (found) return found;
    }
    return null;
  }

  /** @internal */
  get mainObject(): GraphObject | undefined {
    return this.objects.find((object) => object.isPanelMain) ?? this.objects[0];
  }

  /** @internal */
  override get outlined(): GraphObject {
    return (this.type === 'auto' || this.type === 'spot' || this.objects.length === 1) && this.mainObject?.visible
      ? this.mainObject.outlined
      : this;
  }

  /** @internal The path that this panel dictates for one of its shapes. Only a link does. */
  lineFor(_shape: GraphObject): Path | null {
    return null;
  }

  /** @internal Its objects that take up room. */
  protected get visibleObjects(): readonly GraphObject[] {
    return this.objects.every(isVisible) ? this.objects : this.objects.filter(isVisible);
  }

  /** @internal */
  protected override measureContent(space: Space): void {
    const { top, right, bottom, left } = this.padding;
    const objects = this.visibleObjects;
    const isPadded = top !== 0 || right !== 0 || bottom !== 0 || left !== 0;
    const inside = isPadded ? shrink(space, left + right, top + bottom) : space;
    const [width, height] = PANEL_LAYOUTS[this.type](objects, inside, this);
    this.fit(space, width + left + right, height + top + bottom);
    for (const object of objects) {
      object.x += left;
      object.y += top;
      const overhang = Math.max(
        object.x + object.boxWidth - this.naturalWidth,
        object.y + object.boxHeight - this.naturalHeight,
      );
      // What stuck out of its part's bounds would be missed by culling and left behind by a partial repaint.
      if (overhang > 0.5 || object.x < -0.5 || object.y < -0.5) this.isClipped = true;
    }
  }
}

function isVisible(object: GraphObject): boolean {
  return object.values.visible as boolean;
}

function shrink(space: Space, dx: number, dy: number): Space {
  return {
    width: Math.max(0, space.width - dx),
    height: Math.max(0, space.height - dy),
    minWidth: Math.max(0, space.minWidth - dx),
    minHeight: Math.max(0, space.minHeight - dy),
    maxWidth: space.maxWidth - dx,
    maxHeight: space.maxHeight - dy,
    room: space.room - dx,
  };
}
