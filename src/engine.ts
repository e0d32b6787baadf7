export { DiagramError, type Severity } from './diagnostics/diagram-error.js';

export { Margin } from './geometry/margin.js';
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
export type { UndoManager } from './model/undo-manager.js';

export { Adornment } from './scene/adornment.js';
export { Binding, type Converter } from './scene/binding.js';
export { GraphObject } from './scene/graph-object.js';
export { Group } from './scene/group.js';
export type { InputEvent } from './scene/input-event.js';
export { Layer } from './scene/layer.js';
export { Link } from './scene/link.js';
export { Node } from './scene/node.js';
export { Panel } from './scene/panel.js';
export { Part } from './scene/part.js';
export { Placeholder } from './scene/placeholder.js';
export { Shape } from './scene/shape.js';
export { TextBlock } from './scene/text-block.js';

export { ClickSelectingTool } from './tools/click-selecting-tool.js';
export { DragSelectingTool } from './tools/drag-selecting-tool.js';
export { DraggingTool } from './tools/dragging-tool.js';
export { LinkReshapingTool } from './tools/link-reshaping-tool.js';
export type { LinkEnds } from './tools/linking-base-tool.js';
export { LinkingTool } from './tools/linking-tool.js';
export type { DraggingInfo } from './tools/moving.js';
export { PanningTool } from './tools/panning-tool.js';
export { RelinkingTool } from './tools/relinking-tool.js';
export { ResizingTool } from './tools/resizing-tool.js';
export { RotatingTool } from './tools/rotating-tool.js';
export type { SnapDelegate, SnapMark, SnapRequest, SnapResult } from './tools/snapping/snap-delegate.js';
export { TextEditingTool, type TextEditor } from './tools/text-editing-tool.js';
export { ToolManager } from './tools/tool-manager.js';
export { Tool } from './tools/tool.js';

export { CommandHandler } from './diagram/command-handler.js';
export type { DiagramEvent, DiagramEventName } from './diagram/diagram-events.js';
export { Diagram } from './diagram/diagram.js';
