import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextHistory } from '../../renderer/state/text-history';

const atEnd = (text) => ({ text, caret: text.length });
const steps = (history, direction, count) =>
  Array.from({ length: count }, () => history.step(direction).text);

test('typing is undone together, up to a pause, another kind of edit or a move of the caret', () => {
  const history = new TextHistory('');
  history.record(atEnd('a'), 'insertText', 0);
  history.record(atEnd('ab'), 'insertText', 100);
  history.record(atEnd('abc'), 'insertText', 5000);
  history.record({ text: 'xabc', caret: 1 }, 'insertText', 5100, 0);
  history.record({ text: 'xyzabc', caret: 3 }, 'insertFromPaste', 5200);
  expect(steps(history, 'undo', 5)).toEqual(['xabc', 'abc', 'ab', '', '']);
  expect(steps(history, 'redo', 5)).toEqual(['ab', 'abc', 'xabc', 'xyzabc', 'xyzabc']);
});

test('an edit after an undo is a step of its own, and leaves nothing to redo', () => {
  const history = new TextHistory('saved');
  history.record(atEnd('saved!'), 'insertText', 0);
  history.step('undo');
  history.record(atEnd('saved?'), 'insertText', 10);
  expect([history.step('redo').text, history.step('undo').text]).toEqual(['saved?', 'saved']);
});

test('undoing everything gives the first text, and redoing everything the last', () => {
  const edit = fc.tuple(fc.string(), fc.constantFrom('insertText', 'deleteByCut'), fc.nat(2000));
  fc.assert(
    fc.property(fc.string(), fc.array(edit, { minLength: 1 }), (first, edits) => {
      const history = new TextHistory(first);
      for (const [text, inputType, time] of edits) history.record(atEnd(text), inputType, time);
      expect(steps(history, 'undo', edits.length).at(-1)).toBe(first);
      expect(steps(history, 'redo', edits.length).at(-1)).toBe(edits.at(-1)[0]);
    }),
    { seed: 1 },
  );
});
