import { choicesOf } from './framework-types.js';

function markdown(...paragraphs) {
  return { kind: 'markdown', value: paragraphs.filter(Boolean).join('\n\n') };
}

const defaultOf = (item) => item.default !== undefined && `Default: \`${item.default}\``;
const listOf = (title, items) => items.length > 0 && `${title}: ${items.map(({ name }) => `\`${name}\``).join(', ')}`;

function describeAttribute(attribute) {
  const { name, description, type } = attribute;
  const entry = { name, description: markdown(description, `Value: ${type.text}`, defaultOf(attribute)) };
  // The set `v` makes the editor write the name alone. A flag that is on already is only worth writing with a value.
  if (type.text === 'flag' && attribute.default !== 'true') return { ...entry, valueSet: 'v' };
  const choices = type.text === 'flag' ? ['false', 'true'] : choicesOf(attribute);
  return { ...entry, values: choices?.map((choice) => ({ name: choice })) };
}

/** The tags and their attributes, for VS Code's `html.customData`. */
export function createHtmlData(elements) {
  const tags = elements.map(({ tagName, description, attributes, events, cssParts }) => ({
    name: tagName,
    description: markdown(description, listOf('Events', events), listOf('Parts', cssParts)),
    attributes: attributes.map(describeAttribute),
  }));
  return { version: 1.1, tags };
}

/** The custom properties, parts and states, for VS Code's `css.customData`. */
export function createCssData(elements) {
  const collect = (list, spell) => {
    const items = elements.flatMap((element) => element[list] ?? []);
    const names = [...new Set(items.map(({ name }) => name))];
    return names.map((name) => {
      const meanings = items
        .filter((item) => item.name === name)
        .flatMap((item) => [item.description, defaultOf(item)]);
      return { name: spell(name), description: markdown(...new Set(meanings)) };
    });
  };
  return {
    version: 1.1,
    properties: collect('cssProperties', (name) => name),
    pseudoElements: collect('cssParts', (name) => `::part(${name})`),
    pseudoClasses: collect('cssStates', (name) => `:state(${name})`),
  };
}
