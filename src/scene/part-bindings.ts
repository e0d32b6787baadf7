import type { Declaration } from '../properties/property.js';
import type { Binding } from './binding.js';
import { derive } from './derivation.js';
import type { GraphObject } from './graph-object.js';
import type { Part } from './part.js';

/**
 * Evaluates those of a part's bindings that pass `test`. Bindings to the part's own properties always follow, since
 * the others may have changed them. `isFresh` says that the part still has its template's values.
 */
export function updateTargets(part: Part, test: (binding: Binding) => boolean, isFresh = false): void {
  derive(() => {
    let readsPart = false;
    part.search((object) => {
      for (const binding of object.bindings) {
        if (binding.scope === 'part') readsPart = true;
        else if ((part.data || binding.scope === 'model') && test(binding)) binding.updateTarget(object, part, isFresh);
      }
    });
    if (!readsPart) return;
    part.search((object) => {
      for (const binding of object.bindings) if (binding.scope === 'part') binding.updateTarget(object, part, isFresh);
    });
  });
}

/** Records a change that a tool or the host made to an object, and writes it through the object's two-way bindings. */
export function recordChange(part: Part, object: GraphObject, declaration: Declaration, oldValue: unknown): void {
  const { model } = part.owner!;
  const history = model.undoManager;
  if (!declaration.isState) {
    const { name, type } = declaration;
    history.recordValue(object, name, object.values[name], () => ({
      newValue: object.values[name],
      revert: () => object.storeParsed(declaration, oldValue),
      isVoid() {
        return type.equals?.(oldValue, this.newValue) ?? Object.is(oldValue, this.newValue);
      },
    }));
  }
  if (history.isUndoingRedoing) return;
  const isAffected = ({ isTwoWay, targetProperty }: Binding) =>
    isTwoWay && (targetProperty === declaration.name || declaration.views?.includes(targetProperty));
  const bindings = object.bindings.filter(isAffected);
  if (bindings.length > 0) model.edit('Set', () => bindings.forEach((binding) => binding.updateSource(object, part)));
}
