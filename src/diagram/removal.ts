import { GraphLinksModel } from '../model/graph-links-model.js';
import { Group } from '../scene/group.js';
import { Link } from '../scene/link.js';
import type { Part } from '../scene/part.js';
import type { Diagram } from './diagram.js';
import { dependentsOf } from './relations.js';

/** Adds a part that the model knows nothing of. In a transaction, undo takes it out again. */
export function addUnmodeled(diagram: Diagram, part: Part): void {
  if (part.owner) return;
  diagram.partStore.attach(part);
  if (!part.homeLayer!.isTemporary) diagram.undoManager.record({ revert: () => removeUnmodeled(diagram, part) });
}

function removeUnmodeled(diagram: Diagram, part: Part): void {
  if (part.owner !== diagram) return;
  diagram.partStore.detach(part);
  if (!part.homeLayer!.isTemporary) diagram.undoManager.record({ revert: () => addUnmodeled(diagram, part) });
}

/** Removes parts together with their members and links, and returns all that went. */
export function removeParts(diagram: Diagram, parts: Iterable<Part>): Part[] {
  const doomed = new Set([...parts].filter((part) => part.owner === diagram));
  for (const part of doomed) if (part.isModeled) for (const dependent of dependentsOf(part)) doomed.add(dependent);
  const all = [...doomed];
  for (const part of all) if (!part.isModeled) removeUnmodeled(diagram, part);
  const modeled = all.filter((part) => part.isModeled);
  if (modeled.length === 0) return all;

  const { model } = diagram;
  model.edit('Remove', () => {
    // A group that is about to be empty needs a place of its own, to be found there when the file is next opened.
    for (const group of new Set(modeled.map((part) => part.group))) {
      const isEmptied =
        group instanceof Group && !doomed.has(group) && [...group.memberParts].every((member) => doomed.has(member));
      if (isEmptied) group.location = group.location.copy();
    }
    const dataOf = (wantLinks: boolean) =>
      modeled.filter((part) => part instanceof Link === wantLinks).map((part) => part.data!);
    if (model instanceof GraphLinksModel) model.removeLinkDataCollection(dataOf(true));
    model.removeNodeDataCollection(dataOf(false));
  });
  return all;
}
