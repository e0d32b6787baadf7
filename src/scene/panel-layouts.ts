import { Point } from '../geometry/point.js';
import { Rect } from '../geometry/rect.js';
import { Spot, spotOr } from '../geometry/spot.js';
import type { GraphObject } from './graph-object.js';
import type { Panel } from './panel.js';
import { Shape } from './shape.js';
import { heightIn, widthIn, type Space } from './space.js';

/**
 * Measures the visible `objects` of a panel, places them from the origin, and returns the size that they need. `space`
 * is what is left inside the panel's padding.
 */
type PanelLayout = (objects: readonly GraphObject[], space: Space, panel: Panel) => [width: number, height: number];

function outerWidth(object: GraphObject): number {
  const { left, right } = object.margin;
  return object.boxWidth + left + right;
}

function outerHeight(object: GraphObject): number {
  const { top, bottom } = object.margin;
  return object.boxHeight + top + bottom;
}

/** `measure`, with sizes that include the object's margin. */
function measureOuter(object: GraphObject, room: number, fillWidth = NaN, fillHeight = NaN): void {
  const { top, right, bottom, left } = object.margin;
  object.measure(room - left - right, fillWidth - left - right, fillHeight - top - bottom);
}

function stretches(object: GraphObject, panel: Panel, direction: 'horizontal' | 'vertical'): boolean {
  const stretch = object.stretch === 'default' ? panel.defaultStretch : object.stretch;
  return stretch === 'fill' || stretch === direction;
}

function alignmentOf(object: GraphObject, panel: Panel): Spot {
  return spotOr(object.alignment, spotOr(panel.defaultAlignment, Spot.Center));
}

function alignIn(object: GraphObject, spot: Spot, x: number, y: number, width: number, height: number): void {
  const { left, top } = object.margin;
  object.x = x + left + (width - outerWidth(object)) * spot.x + spot.offsetX;
  object.y = y + top + (height - outerHeight(object)) * spot.y + spot.offsetY;
}

/** Puts the object's `alignmentFocus`, by default its centre, on `point`. */
export function focusOn(object: GraphObject, point: Point): void {
  const focus = spotOr(object.alignmentFocus, Spot.Center);
  object.x = point.x - focus.x * object.boxWidth - focus.offsetX;
  object.y = point.y - focus.y * object.boxHeight - focus.offsetY;
}

/** Moves the objects so that together, with their margins, they begin at the origin. Returns where they were. */
export function moveToOrigin(objects: readonly GraphObject[], start?: Rect): Rect {
  let bounds = start;
  for (const object of objects) {
    const x = object.x - object.margin.left;
    const y = object.y - object.margin.top;
    (bounds ??= new Rect(x, y)).union(x, y, outerWidth(object), outerHeight(object));
  }
  bounds ??= new Rect();
  for (const object of objects) {
    object.x -= bounds.x;
    object.y -= bounds.y;
  }
  return bounds;
}

/** A row or a column. Objects that stretch across it are measured once the others have set its breadth. */
function stack(isColumn: boolean): PanelLayout {
  const across = isColumn ? 'horizontal' : 'vertical';
  const [breadthOf, lengthOf] = isColumn ? [outerWidth, outerHeight] : [outerHeight, outerWidth];
  return (objects, space, panel) => {
    const stretching = objects.filter((object) => stretches(object, panel, across));
    let needed = 0;
    for (const object of objects) {
      // A stretching shape has no breadth of its own, but stretching text or a panel may be the broadest.
      if (object instanceof Shape && stretching.includes(object) && stretching.length < objects.length) continue;
      measureOuter(object, isColumn ? space.room : Infinity);
      needed = Math.max(needed, breadthOf(object));
    }
    const breadth = isColumn ? widthIn(space, needed) : heightIn(space, needed);
    for (const object of stretching) {
      if (isColumn) measureOuter(object, breadth, breadth);
      else measureOuter(object, Infinity, NaN, breadth);
    }
    let length = 0;
    for (const object of objects) {
      if (isColumn) alignIn(object, alignmentOf(object, panel), 0, length, breadth, lengthOf(object));
      else alignIn(object, alignmentOf(object, panel), length, 0, lengthOf(object), breadth);
      length += lengthOf(object);
    }
    return isColumn ? [needed, length] : [length, needed];
  };
}

const byPosition: PanelLayout = (objects) => {
  for (const object of objects) {
    measureOuter(object, Infinity);
    object.x = (object.position.x || 0) + object.margin.left;
    object.y = (object.position.y || 0) + object.margin.top;
  }
  const { width, height } = moveToOrigin(objects, new Rect());
  return [width, height];
};

/** The main object is fitted round the others. */
const auto: PanelLayout = (objects, space, panel) => {
  const main = panel.mainObject;
  if (!main || objects.every((object) => object === main)) return spots(objects, space, panel);
  const shape = main instanceof Shape ? main : null;
  const near = shape ? spotOr(shape.spot1, shape.definition.spot1) : Spot.TopLeft;
  const far = shape ? spotOr(shape.spot2, shape.definition.spot2) : Spot.BottomRight;
  const shareX = Math.max(far.x - near.x, 0.01);
  const shareY = Math.max(far.y - near.y, 0.01);
  const { margin, strokeExtent } = main;
  const frameX = 2 * strokeExtent + margin.left + margin.right;
  const frameY = 2 * strokeExtent + margin.top + margin.bottom;
  const widest =
    main.width >= 0 ? main.width - strokeExtent : Math.min(space.room - frameX, main.maxSize.width || Infinity);
  const room = widest * shareX + far.offsetX - near.offsetX;

  let contentWidth = 0;
  let contentHeight = 0;
  for (const object of objects) {
    if (object === main) continue;
    measureOuter(object, room);
    contentWidth = Math.max(contentWidth, outerWidth(object));
    contentHeight = Math.max(contentHeight, outerHeight(object));
  }
  let neededWidth = (contentWidth + near.offsetX - far.offsetX) / shareX;
  let neededHeight = (contentHeight + near.offsetY - far.offsetY) / shareY;
  if (shape?.definition.isRegular) neededWidth = neededHeight = Math.max(neededWidth, neededHeight);
  measureOuter(main, space.room, widthIn(space, neededWidth + frameX), heightIn(space, neededHeight + frameY));

  const width = widthIn(space, outerWidth(main));
  const height = heightIn(space, outerHeight(main));
  alignIn(main, Spot.Center, 0, 0, width, height);
  const insideWidth = main.boxWidth - 2 * strokeExtent;
  const insideHeight = main.boxHeight - 2 * strokeExtent;
  const x = main.x + strokeExtent + near.x * insideWidth + near.offsetX;
  const y = main.y + strokeExtent + near.y * insideHeight + near.offsetY;
  const areaWidth = insideWidth * shareX + far.offsetX - near.offsetX;
  const areaHeight = insideHeight * shareY + far.offsetY - near.offsetY;
  for (const object of objects) {
    if (object === main) continue;
    stretchOver(object, panel, areaWidth, areaHeight);
    alignIn(object, alignmentOf(object, panel), x, y, areaWidth, areaHeight);
  }
  return [width, height];
};

function stretchOver(object: GraphObject, panel: Panel, width: number, height: number): void {
  const isWide = stretches(object, panel, 'horizontal');
  const isTall = stretches(object, panel, 'vertical');
  if (isWide || isTall) measureOuter(object, width, isWide ? width : NaN, isTall ? height : NaN);
}

/** The others are pinned to spots on the main object, which takes up any size that the panel is given. */
const spots: PanelLayout = (objects, space, panel) => {
  const main = panel.mainObject;
  if (!main) return [0, 0];
  const others = objects.filter((object) => object !== main);
  const arrange = (fillWidth: number, fillHeight: number) => {
    measureOuter(main, space.room, fillWidth, fillHeight);
    main.x = main.y = 0;
    for (const object of others) {
      measureOuter(object, space.room);
      stretchOver(object, panel, main.boxWidth, main.boxHeight);
      focusOn(object, new Point().setSpot(0, 0, main.boxWidth, main.boxHeight, alignmentOf(object, panel)));
    }
    return moveToOrigin([main, ...others]);
  };
  let bounds = arrange(space.width, space.height);
  const spareWidth = widthIn(space, bounds.width) - bounds.width;
  const spareHeight = heightIn(space, bounds.height) - bounds.height;
  if (spareWidth !== 0 || spareHeight !== 0)
    bounds = arrange(outerWidth(main) + spareWidth, outerHeight(main) + spareHeight);
  return [bounds.width, bounds.height];
};

/** How each type of panel arranges its objects. */
export const PANEL_LAYOUTS = {
  position: byPosition,
  vertical: stack(true),
  horizontal: stack(false),
  auto,
  spot: spots,
};

export type PanelType = keyof typeof PANEL_LAYOUTS;
