import { expect, fixture } from '@open-wc/testing';
import * as library from '../dist/go-diagram.js';
import { jsonScript, mount, threeNodes } from './support/page.js';

const read = async (path) => (await fetch(path)).text();
const pages = [...new Set((await read('/README.md')).match(/docs\/[\w-]+\.md/g))];
const AsyncFunction = (async () => {}).constructor;

function model() {
  const saved = threeNodes([{ from: 1, to: 2, text: 'then' }]);
  const fields = [{ name: 'id', type: 'int' }];
  saved.nodeDataArray.push(
    { key: 4, text: 'Group', isGroup: true },
    { key: 5, text: 'Five', group: 4, fields, inputs: ['in1'] },
  );
  return saved;
}

/** A warning or an error from any of them fails its test. */
const RUNNERS = {
  async html(code) {
    const isWhole = code.includes('<go-diagram');
    const element = isWhole
      ? (await fixture(`<div>${code}</div>`)).querySelector('go-diagram')
      : await mount({ model: null, children: code + jsonScript(model()) });
    if (isWhole) element.model = model();
    await element.updateComplete;
    expect([...element.diagram.nodes].filter((node) => node.actualBounds.isReal()).length).to.equal(5);
  },
  async js(code) {
    const element = await mount();
    const limits = { ...library.limits };
    const scope = { ...library, element, diagram: element.diagram, console: { log() {} } };
    for (const name of /^import \{(.*)\}/m.exec(code)?.[1].split(',') ?? [])
      expect(library).to.have.property(name.trim());
    await new AsyncFunction(...Object.keys(scope), code.replace(/^import .*$/m, ''))(...Object.values(scope));
    Object.assign(library.limits, limits);
    await element.updateComplete;
    expect(element.diagram.nodes.size).to.be.above(0);
  },
  json(code) {
    expect(JSON.parse(library.Model.fromJson(code).toJson())).to.deep.include(JSON.parse(code));
  },
  css(code) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(code);
    expect(sheet.cssRules.length).to.equal(code.split('{').length - 1);
  },
};

// The examples of the page on frameworks are cut from the apps that test/frameworks builds.
for (const page of pages.filter((path) => !path.endsWith('frameworks.md'))) {
  const text = await read(`/${page}`);
  describe(page, () => {
    for (const [, language, code] of text.matchAll(/```(html|js|json|css)\n(.*?)```/gs)) {
      it(`has a working example: ${code.replace(/\s+/g, ' ').slice(0, 70)}`, () => RUNNERS[language](code));
    }

    it('links only to files and headings that exist', async () => {
      for (const [, path, anchor] of text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)) {
        const response = await fetch(new URL(path, new URL(`/${page}`, location.href)));
        expect(response.ok, path).to.equal(true);
        const headings =
          anchor &&
          (await response.text()).match(/^#+ .*/gm).map((line) =>
            line
              .toLowerCase()
              .replace(/^#+ |[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
        if (anchor) expect(headings, path).to.include(anchor);
      }
    });
  });
}
