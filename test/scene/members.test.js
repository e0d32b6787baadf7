import { expect } from '@open-wc/testing';
import * as go from '../../dist/go-diagram.js';

const words = (text) => text.trim().split(/\s+/);
const both = (names) =>
  words(names)
    .flatMap((name) => [`from${name}`, `to${name}`])
    .join(' ');
const ALLOWS =
  'allowSelect allowMove allowCopy allowDelete allowResize allowRotate allowReshape allowLink allowRelink allowGroup allowUngroup allowTextEdit';
const FINDS = 'findObjectAt findObjectsAt findObjectsIn findObjectsNear';
const HANDLERS =
  'click doubleClick contextClick mouseEnter mouseLeave mouseOver mouseHover mouseHold mouseDrop toolTip contextMenu';

/** For each class: its properties by the text of their default, then its other members, then its static ones. */
const MEMBERS = {
  Point: [
    { 0: 'x y' },
    `copy set setTo setSpot setRectSpot add subtract offset scale rotate normalize isReal equals equalTo equalsApprox
    direction directionPoint distanceSquared distanceSquaredPoint snapToGrid snapToGridPoint projectOntoLineSegment
    projectOntoLineSegmentPoint compareWithLineSegmentPoint`,
    `parse stringify stringifyFixed direction distanceSquared distanceLineSegmentSquared compareWithLineSegment
    intersectingLineSegments`,
  ],
  Geometry: [
    { 0: 'startX startY endX endY', path: 'type', fill: 'defaultStretch', '0 0 0 0': 'spot1', '1 1 0 0': 'spot2' },
    `figures bounds add copy offset scale rotate normalize computeBoundsWithoutOrigin containsPoint getPointAlongPath
    getAngleAlongPath getFractionForPoint`,
    'parse stringify fillPath',
  ],
  Panel: [
    {
      0: `angle row column segmentFraction ${both('ShortLength')}`,
      1: 'opacity scale rowSpan columnSpan',
      10: both('EndSegmentLength'),
      '': 'name cursor',
      true: 'visible pickable',
      false: `isActionable isPanelMain ${both('LinkableDuplicates LinkableSelfNode')}`,
      null: `background portId shadowVisible panel part layer diagram ${both('Linkable')} ${HANDLERS} mouseDragEnter
        mouseDragLeave actionDown actionMove actionUp actionCancel enabledChanged`,
      NaN: 'width height',
      Infinity: both('MaxLinks'),
      '-Infinity': 'segmentIndex',
      default: 'alignment alignmentFocus stretch',
      none: `segmentOrientation ${both('Spot')}`,
      '0 0': 'minSize segmentOffset',
      '0 0 0 0': 'margin',
      'NaN NaN': 'position desiredSize',
      'Infinity Infinity': 'maxSize',
    },
    `naturalBounds measuredBounds actualBounds getDocumentBounds getDocumentPoint getDocumentAngle getDocumentScale
    getLocalPoint isContainedBy isVisibleObject isEnabledObject findBindingPanel set apply bind trigger copy cloneProtected`,
  ],
  Shape: [
    {
      0: 'strokeDashOffset graduatedStart',
      1: 'strokeWidth interval graduatedEnd',
      10: 'strokeMiterLimit',
      '': 'geometryString',
      auto: 'fill stroke',
      butt: 'strokeCap',
      miter: 'strokeJoin',
      none: `figure ${both('Arrow')}`,
      default: 'geometryStretch spot1 spot2',
      false: 'isGeometryPositioned',
      null: 'strokeDashArray pathPattern graduatedSkip',
      NaN: 'parameter1 parameter2',
    },
    'geometry',
    'defineFigureGenerator getFigureGenerators defineArrowheadGeometry getArrowheadGeometries',
  ],
  Part: [
    {
      '': 'category layerName resizeObjectName rotateObjectName',
      true: 'isInDocumentBounds isLayoutPositioned',
      false: 'isSelected isHighlighted isShadowed resizable rotatable',
      null: 'data containingGroup dragComputation selectionAdornmentTemplate rotateAdornmentTemplate',
      NaN: 'zOrder',
      default: 'rotationSpot',
      '0 0 0 0': 'locationSpot',
      'NaN NaN': 'location resizeCellSize',
      '-Infinity -Infinity': 'minLocation',
      'Infinity Infinity': 'maxLocation',
    },
    'resizeObject rotateObject addAdornment findAdornment removeAdornment updateTargetBindings',
  ],
  Layer: [
    {
      1: 'opacity',
      '': 'name',
      true: `visible pickable isInDocumentBounds ${ALLOWS}`,
      false: 'isTemporary',
      null: 'diagram',
    },
    `parts ${FINDS}`,
  ],
  Diagram: [
    {
      1: 'opacity scale defaultScale',
      16: 'scrollHorizontalLineChange scrollVerticalLineChange',
      100: 'maxScale',
      250: 'autoScrollInterval',
      0.0001: 'minScale',
      true: `${ALLOWS} allowClipboard allowDrop allowInsert allowUndo allowZoom allowHorizontalScroll allowVerticalScroll
        hasHorizontalScrollbar hasVerticalScrollbar isEnabled isMouseCaptured isTreePathToChildren`,
      false: `allowDragOut isReadOnly isModelReadOnly isModified skipsUndoManager scrollsPageOnFocus
        handlesDragDropForTopLevelParts`,
      null: `${HANDLERS} mouseDragOver positionComputation scaleComputation nodeSelectionAdornmentTemplate
        groupSelectionAdornmentTemplate linkSelectionAdornmentTemplate`,
      NaN: 'initialScale',
      Infinity: 'maxSelectionCount',
      all: 'validCycle',
      auto: 'defaultCursor',
      default: 'contentAlignment initialContentAlignment',
      document: 'scrollMode',
      none: 'autoScale initialAutoScale',
      '0 0 0 0': 'scrollMargin initialDocumentSpot initialViewportSpot',
      '5 5 5 5': 'padding',
      '16 16 16 16': 'autoScrollRegion',
      'NaN NaN': 'initialPosition zoomPoint position viewSize',
      'NaN NaN NaN NaN': 'fixedBounds',
    },
    `model undoManager commit startTransaction commitTransaction rollbackTransaction addDiagramListener
    removeDiagramListener nodes links parts add remove removeParts moveParts copyParts computeMove clear rebuildParts
    updateAllTargetBindings updateAllRelationshipsFromData nodeTemplate nodeTemplateMap linkTemplate linkTemplateMap
    groupTemplate groupTemplateMap layers findLayer addLayer addLayerBefore addLayerAfter removeLayer grid ${FINDS}
    findPartAt findPartsAt findPartsIn findPartsNear findPartForKey findPartForData findNodeForKey findNodeForData
    findLinkForKey findLinkForData findTopLevelGroups findTreeRoots selection select clearSelection highlighteds
    highlight clearHighlighteds viewportBounds documentBounds computeBounds computePartsBounds
    transformDocToView transformViewToDoc scroll scrollToRect centerRect alignDocument zoomToFit zoomToRect doAutoScroll
    stopAutoScroll computeAutoScrollPosition toolManager currentTool defaultTool commandHandler currentCursor firstInput
    lastInput focus layout layoutDiagram animationManager delayInitialization ensureBounds requestUpdate makeImage
    makeImageData`,
  ],
};

const TAGS = { Panel: 'go-panel', Shape: 'go-shape', Layer: 'go-layer' };

describe('the members of the engine', () => {
  for (const [name, [defaults, others, statics = 'name']] of Object.entries(MEMBERS)) {
    it(`are on ${name}, with their defaults`, () => {
      const object = new go[name]();
      const textOf = (value) => value?.constructor.stringify?.(value) ?? String(value);
      const wrong = Object.entries(defaults).flatMap(([text, members]) =>
        words(members).flatMap((member) =>
          textOf(object[member]) === text ? [] : `${member}: ${textOf(object[member])}`,
        ),
      );
      expect(wrong).to.deep.equal([]);
      expect(words(others).filter((member) => object[member] === undefined)).to.deep.equal([]);
      expect(words(statics).filter((member) => go[name][member] === undefined)).to.deep.equal([]);
    });
  }

  it('have attributes where their values can be text', () => {
    const missing = Object.entries({ ...TAGS, Part: 'go-node-template', Diagram: 'go-diagram' }).flatMap(
      ([name, tag]) =>
        Object.entries(MEMBERS[name][0])
          .flatMap(([text, members]) => (text === 'null' ? [] : words(members)))
          .map((member) =>
            member
              .replace(/^is(?=[A-Z])/, '')
              .replace(/(?<!^)[A-Z]/g, '-$&')
              .toLowerCase(),
          )
          .filter((attribute) => !customElements.get(tag).observedAttributes.includes(attribute)),
    );
    // These are state rather than settings.
    expect(missing).to.have.members(['selected', 'highlighted', 'modified', 'skips-undo-manager', 'view-size']);
  });
});
