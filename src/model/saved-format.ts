import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import { checkLimit } from '../diagnostics/limits.js';
import { checkDepth, copyData, isData, readField, readKey, toJsonValue, type ObjectData } from './data.js';
import { decodeText, parseJson } from './json-text.js';

/** A saved model: JSON text, the bytes of a file, or the object that the JSON stands for. */
export type SavedModel = string | Uint8Array | ArrayBuffer | object;

/** The top level of a saved model, in a copy that is ours to change, and what the reader had to do to reach it. */
export interface SavedDocument {
  readonly fields: ObjectData;
  readonly warnings: string[];
}

const MAX_WRAPPING = 3;

/** Finds the model in `saved`, even if it was encoded twice or wrapped in another object. */
export function readDocument(saved: SavedModel): SavedDocument {
  if (saved instanceof ArrayBuffer) saved = new Uint8Array(saved);
  if (saved instanceof Uint8Array || typeof saved === 'string')
    checkLimit('fileSize', saved.length, 'The size of the model is');
  if (saved instanceof Uint8Array) saved = decodeText(saved);
  let value: unknown = saved;
  const isParsedHere = typeof value === 'string';
  if (typeof value === 'string') value = parseJson(value);
  if (typeof value === 'string' && looksLikeModelText(value)) value = parseJson(value);
  if (!isData(value)) {
    throw new DiagramError(`${quote(value)} is not a model: expected an object with a "nodeDataArray".`);
  }
  const found = isModel(value) ? [{ path: '', fields: value }] : findModels(value, '', 1);
  if (found.length !== 1) {
    throw new DiagramError(
      found.length > 1
        ? `There are several models, under ${found.map(({ path }) => `"${path}"`).join(' and ')}. Pass one of them.`
        : `This is not a model: it has no "nodeDataArray", only ${quote(Object.keys(value))}.`,
    );
  }
  const [{ path, fields }] = found;
  const lists = [fields.nodeDataArray, fields.linkDataArray].filter(Array.isArray);
  checkLimit(
    'partCount',
    lists.reduce((count, { length }) => count + length, 0),
    'The number of nodes and links is',
  );
  if (isParsedHere) checkDepth(fields);
  return {
    fields: isParsedHere ? fields : copyData(fields),
    warnings: path
      ? [`The model was found under "${path}". Saving writes the model alone, without what is round it.`]
      : [],
  };
}

/** The class of a model that does not name one: a tree if its nodes name parents and it has no links. */
export function likelyClassOf(fields: ObjectData): string {
  const { nodeDataArray: nodes, nodeParentKeyProperty: field } = fields;
  const namesParents =
    field != null ||
    (Array.isArray(nodes) && nodes.some((data) => isData(data) && readKey(data, 'parent') !== undefined));
  return namesParents && fields.linkDataArray == null ? 'TreeModel' : 'GraphLinksModel';
}

function isModel(value: ObjectData): boolean {
  const isEmpty = Object.keys(value).length === 0;
  return isEmpty || Object.hasOwn(value, 'nodeDataArray') || /Model$/.test(String(readField(value, 'class')));
}

function looksLikeModelText(text: string): boolean {
  return text.trimStart().startsWith('{') && text.includes('"nodeDataArray"');
}

function findModels(wrapper: ObjectData, prefix: string, depth: number): { path: string; fields: ObjectData }[] {
  return Object.entries(wrapper).flatMap(([name, held]) => {
    const value = typeof held === 'string' && looksLikeModelText(held) ? parseJson(held) : held;
    if (!isData(value)) return [];
    if (Object.hasOwn(value, 'nodeDataArray')) return [{ path: prefix + name, fields: value }];
    return depth < MAX_WRAPPING ? findModels(value, `${prefix}${name}.`, depth + 1) : [];
  });
}

/** `value` as a list of items, where null or nothing is an empty one. `name` is what the error calls it. */
export function expectItems(value: unknown, name: string): ObjectData[] {
  if (value == null) return [];
  if (!Array.isArray(value)) throw new DiagramError(`${name} must be an array, but is ${quote(value)}.`);
  const wrong = value.findIndex((item) => !isData(item));
  if (wrong >= 0) throw new DiagramError(`${name}[${wrong}] must be an object, but is ${quote(value[wrong])}.`);
  return value as ObjectData[];
}

/** The saved text, with one item to a line so that diffs are readable. */
export function writeDocument(fields: ObjectData): string {
  const write = (value: unknown) => JSON.stringify(toJsonValue(value));
  const lines = Object.entries(fields).flatMap(([name, value]) => {
    const isList = (name === 'nodeDataArray' || name === 'linkDataArray') && Array.isArray(value) && value.length > 0;
    const text = isList ? `[\n    ${value.map(write).join(',\n    ')}\n  ]` : write(value);
    return text === undefined ? [] : `  ${JSON.stringify(name)}: ${text}`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}
