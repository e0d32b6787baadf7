import { DiagramError, quote } from '../diagnostics/diagram-error.js';
import { readField } from './data.js';

/** Which fields of the data the model itself reads. The empty string turns a field off. */
export interface FieldNames {
  /** A node's key. The default is `key`. */
  readonly nodeKeyProperty: string;
  /** The name of a node's template. The default is `category`. */
  readonly nodeCategoryProperty: string;
  /** Whether a node is a group. The default is `isGroup`. */
  readonly nodeIsGroupProperty: string;
  /** The key of the group that a node is in. The default is `group`. */
  readonly nodeGroupKeyProperty: string;
  /** A link's key. By default links have none. */
  readonly linkKeyProperty: string;
  /** The name of a link's template. The default is `category`. */
  readonly linkCategoryProperty: string;
  /** The key of the node that a link leaves. The default is `from`. */
  readonly linkFromKeyProperty: string;
  /** The key of the node that a link enters. The default is `to`. */
  readonly linkToKeyProperty: string;
  /** The port that a link leaves. The default is `fromPort`. */
  readonly linkFromPortIdProperty: string;
  /** The port that a link enters. The default is `toPort`. */
  readonly linkToPortIdProperty: string;
  /** The keys of the nodes that ride on a link as labels. The default is `labelKeys`. */
  readonly linkLabelKeysProperty: string;
  /** In a `TreeModel`, the key of a node's parent. The default is `parent`. */
  readonly nodeParentKeyProperty: string;
  /** In a `TreeModel`, the name of the template for the link to a node's parent. The default is `parentLinkCategory`. */
  readonly parentLinkCategoryProperty: string;
}

export const DEFAULT_FIELD_NAMES: FieldNames = {
  nodeKeyProperty: 'key',
  nodeCategoryProperty: 'category',
  nodeIsGroupProperty: 'isGroup',
  nodeGroupKeyProperty: 'group',
  linkKeyProperty: '',
  linkCategoryProperty: 'category',
  linkFromKeyProperty: 'from',
  linkToKeyProperty: 'to',
  linkFromPortIdProperty: 'fromPort',
  linkToPortIdProperty: 'toPort',
  linkLabelKeysProperty: 'labelKeys',
  nodeParentKeyProperty: 'parent',
  parentLinkCategoryProperty: 'parentLinkCategory',
};

/** The field names that `settings` gives, with the defaults for the rest. */
export function readFieldNames(settings: object): FieldNames {
  const names = { ...DEFAULT_FIELD_NAMES };
  for (const setting of Object.keys(names) as (keyof FieldNames)[]) {
    const name = readField(settings, setting) ?? names[setting];
    if (typeof name !== 'string' || (name === '' && setting === 'nodeKeyProperty')) {
      throw new DiagramError(`${setting} must be the name of a field, but is ${quote(name)}.`);
    }
    names[setting] = name;
  }
  return Object.freeze(names);
}
