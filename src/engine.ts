export { DiagramError, type Severity } from './diagnostics/diagram-error.js';
export { limits } from './diagnostics/limits.js';

export { Geometry } from './geometry/geometry.js';
export { Margin } from './geometry/margin.js';
export { PathFigure, PathSegment } from './geometry/path-figure.js';
export { Point } from './geometry/point.js';
export { Rect } from './geometry/rect.js';
export { Size } from './geometry/size.js';
export { Spot } from './geometry/spot.js';

export type { Settings } from './properties/property-owner.js';

export type { Commit, ModelChange, Origin } from './model/change-set.js';
export type { Key, ObjectData } from './model/data.js';
export { GraphLinksModel } from './model/graph-links-model.js';
export { Model, type ModelSettings } from './model/model.js';
export type { SavedModel } from './model/saved-format.js';
export { TreeModel } from './model/tree-model.js';
export { UndoManager } from './model/undo-manager.js';

export { Adornment } from './scene/adornment.js';
export { Binding, type Converter } from './scene/binding.js';
export { Button } from './scene/button.js';
export { DropZone, type ZoneDrop } from './scene/drop-zone.js';
export { GraphObject } from './scene/graph-object.js';
export { Group } from './scene/group.js';
export { InputEvent } from './scene/input-event.js';
export type { HtmlInfo } from './scene/input-settings.js';
export { Layer } from './scene/layer.js';
export { Link } from './scene/link.js';
export { Node } from './scene/node.js';
export { Notch } from './scene/notch.js';
export { Panel } from './scene/panel.js';
export { Part } from './scene/part.js';
export { Picture } from './scene/picture.js';
export { Placeholder } from './scene/placeholder.js';
export { RowColumnDefinition } from './scene/row-column-definition.js';
export { Shape } from './scene/shape.js';
export { TextBlock, type TextEditor } from './scene/text-block.js';
export type { TextMeasurer } from './scene/text-layout.js';
export type { Words } from './scene/words.js';

export type { ExportOptions, ImageOptions } from './render/export.js';

export { CircularLayout } from './layout/circular-layout.js';
export { ForceLayout } from './layout/force-layout.js';
export { GridLayout } from './layout/grid-layout.js';
export { LayeredLayout } from './layout/layered-layout.js';
export { Layout, type LayoutEdge, type LayoutGraph, type LayoutVertex } from './layout/layout.js';
export { TreeLayout } from './layout/tree-layout.js';

export { ActionTool } from './tools/action-tool.js';
export { ClickCreatingTool } from './tools/click-creating-tool.js';
export { ClickSelectingTool } from './tools/click-selecting-tool.js';
export { ContextMenuTool } from './tools/context-menu-tool.js';
export { DragSelectingTool } from './tools/drag-selecting-tool.js';
export { DraggingTool } from './tools/dragging-tool.js';
export type { LinkEnds } from './tools/link-edits.js';
export { LinkReshapingTool } from './tools/link-reshaping-tool.js';
export { LinkingTool } from './tools/linking-tool.js';
export type { SnapMark } from './tools/marks.js';
export type { DraggingInfo } from './tools/moving.js';
export { PanningTool } from './tools/panning-tool.js';
export type { PortProposal } from './tools/port-offer.js';
export { RelinkingTool } from './tools/relinking-tool.js';
export { ResizingTool } from './tools/resizing-tool.js';
export { RotatingTool } from './tools/rotating-tool.js';
export { Guides } from './tools/snapping/guides.js';
export { PortSnap } from './tools/snapping/port-snap.js';
export type { SnapDelegate, SnapRequest, SnapResult } from './tools/snapping/snap-delegate.js';
export { TargetSnapper, type NotchProvider } from './tools/snapping/target-snapper.js';
export { TextEditingTool } from './tools/text-editing-tool.js';
export { ToolManager } from './tools/tool-manager.js';
export { Tool } from './tools/tool.js';

export type { AnimationManager } from './diagram/animation-manager.js';
export { CommandHandler } from './diagram/commands/command-handler.js';
export type { DiagramEvent, DiagramEventName } from './diagram/diagram-events.js';
export { Diagram } from './diagram/diagram.js';
