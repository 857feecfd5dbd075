// A saved survey whose range is extended, and taken back.
import { expect, test } from 'vitest';
import { SurveyTable } from '../../src/survey/browse/survey-table';
import { caughtUp, countAhead, extended, fractionDone, takenBack } from '../../src/survey/extension';
import { rowsOfBlock, savedSurveySchema, withRows } from '../../src/survey/saved';
import { range, rowsOf } from './support';

const rows = await rowsOf(range(20, 29));
const done = { source: range(20, 29), method: 'auto', position: 10, results: withRows([], rows) };

test('the finished rows stay in the table, and new ones go before them', async () => {
  const wider = savedSurveySchema.parse(extended(done, '10', '29'));
  expect([fractionDone(wider), countAhead(wider, rows)]).toEqual([0.5, rows.length]);
  const fresh = await rowsOf(wider.source, {}, { end: wider.ahead[0].from });
  const table = new SurveyTable();
  table.append(rows);
  table.append(fresh, countAhead(wider, rows));
  const whole = await rowsOf(wider.source);
  expect(table.filter([], false).map((i) => table.rows[i])).toEqual(whole);
  const finished = caughtUp({ ...wider, position: 10, results: withRows([], fresh) });
  expect([finished.position, finished.results.flatMap(rowsOfBlock)]).toEqual([20, whole]);
});

test('an extension is taken back, however far it has got', async () => {
  const wider = extended(done, '-10^9', '40');
  const fresh = [{ ...rows[0], parameter: '-1000000000' }];
  const begun = { ...wider, position: 1, results: withRows([], fresh) };
  expect(takenBack(begun, [...fresh, ...rows])).toEqual({ ...done, ahead: [] });
  expect(() => extended(done, '25', '40')).toThrow(/must hold 20 to 29/);
});
