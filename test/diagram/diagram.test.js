import { expect } from '@open-wc/testing';
import {
  Adornment,
  Diagram,
  Group,
  Layer,
  Model,
  Part,
  Placeholder,
  Point,
  Rect,
  Shape,
} from '../../dist/go-diagram.js';
import { box, expectNear, headless } from '../support/geometry.js';

const keysOf = (parts) => [...parts].map(({ key }) => key);

function twoNodes() {
  const diagram = headless(
    [
      { key: 1, loc: '0 0', figure: 'ellipse' },
      { key: 2, loc: '300 100' },
    ],
    [{ from: 1, to: 2 }],
  );
  return { diagram, one: diagram.findNodeForKey(1), two: diagram.findNodeForKey(2), link: [...diagram.links][0] };
}

function grouped() {
  const diagram = headless(
    [
      { key: 'a', loc: '0 0', group: 'inner' },
      { key: 'b', loc: '200 100', group: 'inner' },
      { key: 'c', loc: '0 300', group: 'outer' },
      { key: 'inner', isGroup: true, group: 'outer' },
      { key: 'outer', isGroup: true },
      { key: 'free', loc: '600 0' },
    ],
    [
      { from: 'a', to: 'b' },
      { from: 'b', to: 'free' },
      { from: 'a', to: 'c' },
    ],
  );
  diagram.groupTemplate = new Group('auto')
    .bind('location', 'loc', null, null)
    .add(box(NaN, NaN), new Placeholder({ padding: 10 }));
  return { diagram, part: (key) => diagram.findNodeForKey(key) };
}

describe('finding', () => {
  it('goes by what is drawn, not by bounds', () => {
    const { diagram, link } = twoNodes();
    expect(diagram.findPartAt(new Point(50, 25)).key).to.equal(1);
    expect(diagram.findPartAt(new Point(3, 3))).to.equal(null);
    expect(diagram.findObjectAt(link.midPoint.offset(0, 3)) === link.path).to.equal(true);
    expect(diagram.findPartAt(link.midPoint.offset(0, 20))).to.equal(null);
  });

  it('finds parts wholly or partly in a rectangle', () => {
    const { diagram } = twoNodes();
    expect(keysOf(diagram.findPartsIn(new Rect(-5, -5, 150, 100)))).to.deep.equal([1]);
    expect(keysOf(diagram.findPartsIn(new Rect(-5, -5, 150, 100), true))).to.deep.equal([1, undefined]);
    expect(diagram.findPartsIn(new Rect(250, 40, 20, 20), true).length).to.equal(0);
  });

  it('sees a move, a hiding and a removal at once', () => {
    const { diagram, one, two } = twoNodes();
    one.location = new Point(1000, 1000);
    expect(keysOf(diagram.findPartsAt(new Point(1050, 1025)))).to.deep.equal([1]);
    one.visible = false;
    expectNear(diagram.documentBounds, [295, 95, 110, 60]);
    diagram.remove(two);
    expect(diagram.findPartsIn(new Rect(0, 0, 2000, 2000), true).length).to.equal(0);
  });

  it('goes front to back by layer, then by zOrder', () => {
    const diagram = headless([1, 2, 3].map((key) => ({ key, loc: `${key} 0` })));
    const order = () => keysOf(diagram.findPartsAt(new Point(50, 25)));
    expect(order()).to.deep.equal([3, 2, 1]);
    diagram.findNodeForKey(2).zOrder = 1;
    diagram.addLayer(new Layer({ name: 'top' }));
    diagram.findNodeForKey(1).layerName = 'top';
    expect(order()).to.deep.equal([1, 2, 3]);
    diagram.findLayer('top').visible = false;
    expect(order()).to.deep.equal([2, 3]);
  });
});

describe('groups', () => {
  it('fit their members at every depth, as those move', () => {
    const { part } = grouped();
    expectNear([part('inner').actualBounds, part('outer').actualBounds], [-10, -10, 320, 170, -20, -20, 340, 380]);
    part('b').location = new Point(400, 100);
    expectNear(part('outer').actualBounds, [-20, -20, 540, 380]);
  });

  it('lie behind their members, and hold the links between them', () => {
    const { diagram } = grouped();
    expect(keysOf(diagram.findPartsAt(new Point(10, 10)))).to.deep.equal(['a', 'inner', 'outer']);
    expect([...diagram.links].map((link) => link.containingGroup?.key)).to.deep.equal(['inner', undefined, 'outer']);
  });

  it('take their members along when moved', () => {
    const { diagram, part } = grouped();
    diagram.moveParts([part('outer'), part('a')], new Point(5, 6));
    expect(['a', 'b', 'c', 'free'].map((key) => part(key).data.loc)).to.deep.equal([
      '5 6',
      '205 106',
      '5 306',
      '600 0',
    ]);
  });

  it('are deleted with their members and links, and come back in order', () => {
    const { diagram, part } = grouped();
    const first = diagram.model.toJson();
    diagram.remove(part('outer'));
    expect([keysOf(diagram.nodes), diagram.model.linkDataArray]).to.deep.equal([['free'], []]);
    for (const step of ['undo', 'redo', 'undo']) diagram.undoManager[step]();
    expect(diagram.model.toJson()).to.equal(first);
    expectNear(part('outer').actualBounds, [-20, -20, 340, 380]);
  });

  it('stay where they were when their last member goes, and are saved there', () => {
    const { diagram, part } = grouped();
    diagram.removeParts([part('a'), part('b')]);
    expect(part('inner').data.loc).to.equal('-10 -10');
    expectNear(part('inner').actualBounds, [-10, -10, 20, 20]);
  });
});

describe('nodes without a place', () => {
  const overlaps = (nodes) =>
    nodes.some((a, i) => nodes.slice(0, i).some((b) => a.actualBounds.intersectsRect(b.actualBounds)));

  it('are placed along their links, clear of the rest, and that is no modification', () => {
    const diagram = headless(
      [{ key: 0, loc: '0 0' }, { key: 1 }, { key: 2 }, { key: 3 }],
      [
        { from: 2, to: 1 },
        { from: 1, to: 2 },
        { from: 3, to: 2 },
      ],
    );
    const lefts = [3, 2, 1].map((key) => diagram.findNodeForKey(key).position.x);
    expect(lefts[0]).to.be.below(lefts[1]).and.below(lefts[2]);
    expect([overlaps([...diagram.nodes]), diagram.isModified, diagram.undoManager.canUndo()]).to.deep.equal([
      false,
      false,
      false,
    ]);
  });

  it('include nodes that are all on one spot', () => {
    expect(overlaps([...headless([1, 2, 3].map((key) => ({ key, loc: '0 0' }))).nodes])).to.equal(false);
  });

  it('get their place in the transaction that adds them', () => {
    const { diagram } = twoNodes();
    let changes;
    diagram.model.addCommitListener((commit) => ({ changes } = commit));
    diagram.model.addNodeData({ key: 3 });
    expect(changes.map(({ op, field }) => [op, field])).to.deep.equal([
      ['insert', undefined],
      ['set', 'loc'],
    ]);
  });
});

describe('the model on show', () => {
  it('joins a link up when its node arrives', () => {
    const diagram = headless([{ key: 1, loc: '0 0' }]);
    diagram.commit(({ model }) => {
      model.addLinkData({ from: 1, to: 2 });
      model.addNodeData({ key: 2, loc: '300 0' });
    });
    expectNear([...diagram.links][0].points, [100, 25, 300, 25]);
  });

  it('is shown by two diagrams, each with its own selection', () => {
    const { diagram, one } = twoNodes();
    const other = new Diagram({ model: diagram.model });
    diagram.select(one);
    diagram.moveParts([one], new Point(10, 20));
    expectNear(other.findNodeForKey(1).location, [10, 20]);
    other.remove(other.findNodeForKey(2));
    expect([diagram.nodes.size, diagram.links.size, diagram.selection.size, other.selection.size]).to.deep.equal([
      1, 0, 1, 0,
    ]);
    other.undoManager.undo();
    expect(diagram.links.size).to.equal(1);
  });

  it('undoes changes to objects and parts that the model knows nothing of', () => {
    const { diagram, one } = twoNodes();
    const note = new Part({ location: '0 500' }).add(box(10, 10));
    diagram.commit(() => {
      one.port.fill = 'red';
      diagram.add(note);
    });
    diagram.remove(one);
    diagram.undoManager.undo();
    expect(diagram.findNodeForKey(1).port.fill).to.equal('red');
    diagram.undoManager.undo();
    expect([diagram.findNodeForKey(1).port.fill, diagram.parts.size]).to.deep.equal(['auto', 0]);
  });

  it('is modified until undo returns to where it was saved', () => {
    const { diagram, one } = twoNodes();
    const heard = [];
    diagram.addDiagramListener('Modified', ({ parameter }) => heard.push(parameter));
    one.location = new Point(1, 1);
    diagram.isModified = false;
    one.location = new Point(2, 2);
    diagram.undoManager.undo();
    diagram.undoManager.undo();
    expect(heard).to.deep.equal([true, false, true, false, true]);
  });
});

describe('the view', () => {
  it('zooms about its middle, within the limits', () => {
    const { diagram } = twoNodes();
    diagram.set({ position: '0 0', maxScale: 2 });
    diagram.scale = 5;
    expectNear(diagram.viewportBounds, [200, 150, 400, 300]);
    expectNear(diagram.transformDocToView(new Point(250, 200)), [100, 100]);
  });

  it('scrolls to what is out of view, fits, and stays on the document when told to', () => {
    const { diagram } = twoNodes();
    diagram.position = new Point(0, 0);
    diagram.scrollToRect(new Rect(700, 100, 50, 50));
    expectNear(diagram.position, [0, 0]);
    diagram.scrollToRect(new Rect(900, 100, 50, 50));
    expectNear(diagram.position, [525, -175]);
    diagram.zoomToRect(new Rect(0, 0, 1600, 100));
    expectNear(diagram.viewportBounds, [0, -550, 1600, 1200]);
    diagram.set({ scrollMode: 'document', scale: 1, position: '5000 5000' });
    expectNear(diagram.position, [-5, -5]);
  });
});

describe('the selection', () => {
  it('is announced once for each change, and is limited by maxSelectionCount', () => {
    const { diagram, one, two } = twoNodes();
    const heard = [];
    diagram.addDiagramListener('changed-selection', ({ subject }) => heard.push(keysOf(subject)));
    diagram.select([one, two]);
    diagram.select([two, one]);
    diagram.maxSelectionCount = 1;
    diagram.remove(one);
    expect(heard).to.deep.equal([[1, 2], [1], []]);
  });

  it('is marked by an adornment template, which follows its part', () => {
    const { diagram, two } = twoNodes();
    diagram.nodeSelectionAdornmentTemplate = new Adornment('auto').add(
      new Shape({ fill: null, strokeWidth: 0 }),
      new Placeholder({ padding: 4 }),
    );
    diagram.select(two);
    diagram.ensureBounds();
    two.location = new Point(10, 10);
    expectNear(two.findAdornment('Selection').actualBounds, [6, 6, 108, 58]);
    diagram.clearSelection();
    diagram.ensureBounds();
    expect(diagram.findLayer('Adornment').parts.length).to.equal(0);
  });
});

it('puts an empty, collapsed group at the position that it is given', () => {
  const diagram = new Diagram();
  diagram.model = Model.fromJson({
    nodeDataArray: [{ key: 1, isGroup: true, text: 'A heading that is rather wide', loc: '0 0' }],
  });
  const group = diagram.findNodeForKey(1);
  group.isSubGraphExpanded = false;
  group.position = new Point(0, 333);
  expect([group.position.x, group.position.y]).to.deep.equal([0, 333]);
});
