import { expect } from '@open-wc/testing';
import { GraphLinksModel, Model } from '../../dist/go-diagram.js';

function sample(settings) {
  const model = new GraphLinksModel(
    [
      { key: 1, text: 'a' },
      { key: 2, text: 'b', group: 1 },
    ],
    [{ from: 1, to: 2 }],
    settings,
  );
  model.undoManager.isEnabled = true;
  const commits = [];
  model.addCommitListener((commit) => commits.push(commit));
  return { model, commits, first: model.nodeDataArray[0] };
}

describe('keys', () => {
  it('are given to nodes that lack one or repeat one, with a warning for the repeat', () => {
    const model = new Model([{ key: 'a' }, { key: 'a' }, {}, { key: -1 }]);
    expect(model.nodeDataArray.map(({ key }) => key)).to.deep.equal(['a', -2, -3, -1]);
    expect(model.warnings).to.deep.equal(['Duplicate or unusable node keys were replaced by new ones: "a".']);
  });

  it('match across types, but an exact match comes first', () => {
    const model = new Model([{ key: 0 }, { key: '7' }, { key: 1 }, { key: '1' }]);
    const found = ['0', 7, 1, '1', '', '00'].map((key) => model.findNodeDataForKey(key)?.key);
    expect(found).to.deep.equal([0, '7', 1, '1', undefined, undefined]);
  });

  it('take their references along when they change', () => {
    const { model, first } = sample();
    model.setKeyForNodeData(first, 'one');
    expect([model.linkDataArray[0].from, model.findNodeDataForKey(2).group]).to.deep.equal(['one', 'one']);
    expect(() => model.set(first, 'key', 2)).to.throw('The key 2 is taken');
    model.undoManager.undo();
    expect(model.toJson()).to.equal(sample().model.toJson());
  });

  it('treat __proto__ and constructor as ordinary names', () => {
    const model = Model.fromJson('{"nodeDataArray":[{"key":"__proto__","__proto__":{"bad":1}},{"key":"constructor"}]}');
    const data = model.findNodeDataForKey('constructor');
    model.set(data, '__proto__', { bad: 2 });
    expect([data.bad, {}.bad]).to.deep.equal([undefined, undefined]);
    expect(model.toJson()).to.contain('"__proto__":{"bad":1}').and.contain('"__proto__":{"bad":2}');
  });
});

describe('transactions', () => {
  it('nest, and commit as one step with one report', () => {
    const { model, commits, first } = sample();
    model.commit(() => {
      model.set(first, 'text', 'x');
      model.commit(() => model.addNodeData({ key: 3 }), 'inner');
      expect(commits).to.deep.equal([]);
    }, 'outer');
    expect(commits.map(({ name, origin, changes }) => [name, origin, changes.length])).to.deep.equal([
      ['outer', 'code', 2],
    ]);
    model.undoManager.undo();
    expect([first.text, model.nodeDataArray.length, model.undoManager.canUndo()]).to.deep.equal(['a', 2, false]);
  });

  it('roll back an inner level alone', () => {
    const { model, commits, first } = sample();
    model.startTransaction('outer');
    model.set(first, 'text', 'kept');
    model.startTransaction('inner');
    model.set(first, 'text', 'dropped');
    model.rollbackTransaction();
    model.commitTransaction();
    expect(commits[0].changes).to.deep.equal([{ op: 'set', kind: 'node', key: 1, field: 'text', value: 'kept' }]);
    expect(first.text).to.equal('kept');
  });

  it('roll back when their function throws, even with undo off', () => {
    const { model, commits, first } = sample();
    model.undoManager.isEnabled = false;
    const fail = () => {
      model.removeNodeData(first);
      throw new Error('no');
    };
    expect(() => model.commit(fail)).to.throw('no');
    expect([model.toJson(), commits.length, model.undoManager.transactionLevel]).to.deep.equal([
      sample().model.toJson(),
      0,
      0,
    ]);
  });

  it('leave no step when they end where they began', () => {
    const { model, commits, first } = sample();
    model.commit(() => ['x', 'y', 'a'].forEach((text) => model.set(first, 'text', text)));
    expect([commits.length, model.undoManager.canUndo()]).to.deep.equal([0, false]);
  });

  it('stay out of the history when their name is null, but are still reported', () => {
    const { model, commits, first } = sample();
    model.commit(() => model.set(first, 'text', 'x'), null);
    expect([commits.length, model.undoManager.canUndo()]).to.deep.equal([1, false]);
  });

  it('say so when there is none to commit', () => {
    expect(() => sample().model.commitTransaction()).to.throw('There is no transaction to commit');
  });

  it('are heard in the same order by all listeners, even when a listener makes one', () => {
    const { model, first } = sample();
    const heard = [];
    model.addCommitListener(({ name }) => name === 'first' && model.commit(() => model.set(first, 'n', 2), 'second'));
    model.addCommitListener(({ name }) => heard.push(name));
    model.commit(() => model.set(first, 'n', 1), 'first');
    expect(heard).to.deep.equal(['first', 'second']);
  });
});

describe('the history', () => {
  it('forgets redo on a new edit, and the oldest steps past its limit', () => {
    const { model, first } = sample();
    const history = model.undoManager;
    history.maxHistoryLength = 2;
    for (const text of ['x', 'y', 'z']) model.set(first, 'text', text);
    while (history.canUndo()) history.undo();
    expect(first.text).to.equal('x');
    model.set(first, 'text', 'w');
    expect(history.canRedo()).to.equal(false);
  });
});

describe('change sets', () => {
  it('name a link by its key where it has one, and otherwise by its place and ends', () => {
    for (const [settings, address] of [
      [{}, { index: 0, from: 1, to: 2 }],
      [{ linkKeyProperty: 'id' }, { key: -1 }],
    ]) {
      const { model, commits } = sample(settings);
      model.removeLinkData(model.linkDataArray[0]);
      expect(commits[0].changes).to.deep.equal([{ op: 'remove', kind: 'link', ...address }]);
    }
  });

  it('find a link that another edit has moved in the list', () => {
    const { model } = sample();
    model.applyChanges([{ op: 'set', kind: 'link', index: 5, from: 1, to: 2, field: 'text', value: 'found' }]);
    expect(model.linkDataArray[0].text).to.equal('found');
  });

  it('apply wholly or not at all', () => {
    const { model } = sample();
    const changes = [
      { op: 'remove', kind: 'node', key: 1 },
      { op: 'remove', kind: 'node', key: 9 },
    ];
    expect(() => model.applyChanges(changes)).to.throw(/change 1 does not fit: there is no such node/);
    expect(() => model.applyChanges([null])).to.throw('it is not an object');
    expect(model.toJson()).to.equal(sample().model.toJson());
  });

  it('arrive as remote commits that neither undo nor a rollback takes back', () => {
    const { model, commits, first } = sample();
    model.startTransaction('gesture');
    model.set(first, 'text', 'local');
    model.applyChanges([{ op: 'insert', kind: 'node', index: 2, data: { key: 3 } }]);
    model.rollbackTransaction();
    expect([first.text, model.nodeDataArray.length, model.undoManager.canUndo()]).to.deep.equal(['a', 3, false]);
    expect(commits.map(({ origin }) => origin)).to.deep.equal(['remote']);
  });
});

describe('frozen data', () => {
  it('is copied, and goes on standing for the copy', () => {
    const frozen = Object.freeze({ text: 'a' });
    const model = new Model([frozen]);
    model.set(frozen, 'text', 'b');
    expect([frozen, model.nodeDataArray[0]]).to.deep.equal([{ text: 'a' }, { text: 'b', key: -1 }]);
  });
});
