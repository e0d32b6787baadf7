const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const quote = (text) => JSON.stringify(text);

/** What differs between the frameworks: how they spell a listener, and where they look for the type of a tag. */
export const FRAMEWORKS = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    listener: (event) => `on${event}`,
    // React removes an attribute that is given `false`, which leaves a flag at its default.
    dropsFalse: true,
    tag: 'Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own> & Own',
    registry: (tags) => `declare module 'react' {\nnamespace JSX {\ninterface IntrinsicElements {\n${tags}}\n}\n}`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    listener: (event) => camelCase(`on-${event}`),
    tag: 'new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & PublicProps & Own }',
    registry: (tags) => `declare module 'vue' {\ninterface GlobalComponents {\n${tags}}\n}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    listener: (event) => `on${event}`,
    tag: 'Omit<HTMLAttributes<Element>, keyof Own> & Own',
    registry: (tags) => `declare module 'svelte/elements' {\ninterface SvelteHTMLElements {\n${tags}}\n}`,
  },
};

/** The manifest has what a getter gives. Setters of these types take more, and TypeScript has no way to ask what. */
const SETTER_TYPES = { 'ObjectData[]': 'readonly object[] | null', Model: 'go.Model | go.SavedModel | null' };

const SHARED_TYPES = `type NumberText = \`\${number}\` | 'Infinity' | '-Infinity' | 'NaN';
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Settable<Element, Name extends keyof Element> =
  IsSame<Pick<Element, Name>, Readonly<Pick<Element, Name>>> extends true ? never : Element[Name];
type Listener<Element, Name> = (
  event: (Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : CustomEvent) & { currentTarget: Element },
) => void;`;

/** The names that an attribute chooses from, or undefined if it is no choice. */
export function choicesOf({ type }) {
  return /^[\w-]+( \| [\w-]+)+$/.test(type.text) ? type.text.split(' | ') : undefined;
}

/** What an attribute takes. The property's own type would not do, since that lets any text through. */
function attributeType(attribute, field, takesFalse) {
  const choices = choicesOf(attribute)?.map(quote);
  // A choice whose property is plain text, such as a figure, can be added to at run time.
  if (choices) return [...choices, ...(/\bstring\b/.test(field?.type.text) ? ['(string & {})'] : [])].join(' | ');
  const flag = `${takesFalse ? 'boolean' : 'true'} | '' | 'true' | 'false'`;
  return { flag, number: 'number | NumberText', margin: 'number | string' }[attribute.type.text] ?? 'string';
}

function entry(name, type, description = '', modifier = '?') {
  return `/** ${description.replaceAll('*/', '*\\/')} */\n${quote(name)}${modifier}: ${type};\n`;
}

function describeElement({ name, attributes, members, events }, { listener, dropsFalse }) {
  const element = `go.${name}`;
  const fields = members.filter((member) => member.kind === 'field' && !member.static && !member.readonly);
  const entries = new Map();
  const add = (key, type, description) => entries.set(key, entry(key, `(${type}) | undefined`, description));

  for (const { name, type, description } of fields) {
    const wider = Object.hasOwn(SETTER_TYPES, type.text) ? ` | ${SETTER_TYPES[type.text]}` : '';
    add(name, `Settable<${element}, ${quote(name)}>${wider}`, description);
  }
  for (const attribute of attributes) {
    const { name, fieldName, description } = attribute;
    const field = fields.find((candidate) => candidate.name === fieldName);
    add(name, attributeType(attribute, field, !dropsFalse || attribute.default === 'false'), description);
    // Frameworks set a property where the element has one of that name, so then it takes engine values too.
    const values = `Exclude<${element}[${quote(fieldName)}], string>`;
    if (fieldName) add(fieldName, `${attributeType(attribute, field, true)} | ${values}`, description);
  }
  for (const { name, description } of events) add(listener(name), `Listener<${element}, ${quote(name)}>`, description);
  return `export interface ${name}Props {\n${[...entries.values()].join('')}}`;
}

/** The declarations that teach one framework the manifest's elements. */
export function createFrameworkTypes(elements, framework) {
  const tags = elements.map(({ tagName, name, description }) =>
    entry(tagName, `GoTag<go.${name}, ${name}Props>`, description, ''),
  );
  return `${[
    `${framework.imports}\nimport type * as go from '../lib/index.js';`,
    SHARED_TYPES,
    `type GoTag<Element extends HTMLElement, Own> = ${framework.tag};`,
    ...elements.map((element) => describeElement(element, framework)),
    framework.registry(tags.join('')),
    // Without this, a declaration file exports even what is not marked.
    'export {};',
  ].join('\n\n')}\n`;
}
