import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { scaleOf, shownRange, ticksOf } from '../../src/output/figures/axes';
import { figureTable } from '../../src/output/figures/data';
import { sceneOf } from '../../src/output/figures/scene';
import { writeSvg } from '../../src/output/figures/svg';
import { visibleIndices } from '../../src/output/figures/thinning';
import { compareCells } from '../../src/output/tables/compare';
import { exportTable, paged } from '../../src/output/tables/paged-table';
import { writeTable } from '../../src/output/tables/write-table';
import { figures, HOSTILE, LONG, table } from './samples';

describe('tables', () => {
  test('CSV keeps every digit, and no cell starts a formula', () => {
    const [header, ...rows] = Papa.parse(writeTable(table(), 'csv').trimEnd()).data;
    expect(header).toEqual(['note', 'n', 'r', 'source']);
    expect(rows.map(([note]) => note).slice(0, 7)).toEqual(
      HOSTILE.map((text, i) => (i < 4 ? `'${text}` : text)),
    );
    expect(rows[0].slice(1, 3).map(Number)).toEqual([-1, table().rows[0][2]]);
    expect(rows[7][1]).toBe(LONG);
    expect(rows[8][1]).toBe(`'${HOSTILE[0]}`);
  });

  test('JSON gives the cells back', () => {
    expect(JSON.parse(writeTable(table(), 'json')).map(Object.values)).toEqual(
      table().rows.map((row) => [...row, `${table().title}.`]),
    );
    expect(JSON.parse(writeTable(table(0), 'json'))).toEqual([]);
  });

  test('Markdown has three cells on every line above its caption, and no markup of the user', () => {
    const bare = writeTable(table(), 'markdown').replace(/\\./g, '');
    expect(
      bare
        .trimEnd()
        .split('\n')
        .map((line) => line.split('|').length),
    ).toEqual([...Array(11).fill(5), 1, 1]);
    expect(bare).not.toMatch(/[<>*[\]$]/);
    expect(bare).toContain(LONG);
  });

  test('LaTeX takes a longtable only when long', () => {
    expect(writeTable(table(), 'latex')).toContain('\\begin{tabular}');
    expect(writeTable(table(5), 'latex')).toContain('\\begin{longtable}');
    expect(writeTable(table(), 'latex')).not.toContain('\\input');
  });

  test.each(['csv', 'json', 'latex', 'markdown'])(
    'a paged export in %s is the whole table',
    async (format) => {
      const fractions = [];
      const bytes = await exportTable(
        paged(table(500)),
        format,
        new AbortController().signal,
        async (f) => void fractions.push(f),
      );
      expect(new TextDecoder().decode(bytes)).toBe(writeTable(table(500), format));
      expect(fractions).toEqual([2000 / 4500, 4000 / 4500, 1]);
    },
  );

  test('an export stops when it is cancelled', async () => {
    const controller = new AbortController();
    await expect(
      exportTable(paged(table(500)), 'csv', controller.signal, async () => controller.abort()),
    ).rejects.toThrow();
  });

  test('long integers sort exactly', () => {
    const near = fc
      .tuple(
        fc.constantFrom(0n, 10n ** 30n, -(10n ** 30n), 10n ** 400n, -(10n ** 400n)),
        fc.bigInt(-20n, 20n),
      )
      .map(([a, b]) => a + b);
    const agrees = (a, b) =>
      Math.sign(compareCells(`${a}`, `${b}`, { type: 'integer' })) + 0 === Math.sign(Number(a - b));
    fc.assert(fc.property(near, near, agrees), { seed: 1, numRuns: 500 });
  });
});

describe('figures', () => {
  test('SVG holds only shapes and escaped text', () => {
    const svg = writeSvg(sceneOf(figures.mixed));
    expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(['<svg', '<title', '<rect', '<path', '<text']));
    expect(svg).toContain('&#60;b onclick=&#34;');
    expect(svg).toContain('Assumes GRH.<');
  });

  test.each(Object.keys(figures))('every shape of “%s” lies on the page', (name) => {
    const { width, height, shapes } = sceneOf(figures[name]);
    const corners = shapes.flatMap(({ path, at, transform }) =>
      at
        ? [at]
        : transform
          ? [transform.slice(4)]
          : [...path.matchAll(/[ML]([^ ]+) ([^MLaZ]+)/g)].map((m) => [+m[1], +m[2]]),
    );
    expect(corners.length).toBeGreaterThan(3);
    expect(corners.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
  });

  test('a circle stays round', () => {
    const numbers = sceneOf(figures.ring)
      .shapes[0].path.match(/[\d.]+/g)
      .map(Number);
    const [across, down] = [0, 1]
      .map((k) => numbers.filter((_, i) => i % 2 === k))
      .map((list) => Math.max(...list) - Math.min(...list));
    expect(across).toBeCloseTo(down, 1);
  });

  test('thinning keeps an outlier, and the data keeps everything', () => {
    const { x, y } = figures.crowded.series[0];
    for (const kind of ['points', 'line']) {
      const figure = { ...figures.crowded, series: [{ kind, x, y: y.with(54_321, 1e9) }] };
      const range = shownRange(figure);
      const kept = visibleIndices(
        figure.series[0],
        { x: scaleOf(figure.x, range.x), y: scaleOf(figure.y, range.y) },
        2000,
      );
      expect(kept.length).toBeLessThanOrEqual(2000);
      expect(kept).toContain(54_321);
    }
    expect(figureTable(figures.crowded).rows).toHaveLength(100_000);
  });

  test('ticks lie in their range and have distinct labels', () => {
    const check = (start, length, log) => {
      const [min, max] = [10 ** (start / 10), 10 ** (start / 10) * (1 + 10 ** (length / 10))];
      const ticks = ticksOf({ label: '', log }, [min, max], 600, true);
      expect(ticks.length).toBeGreaterThan(0);
      expect(new Set(ticks.map(({ text }) => text)).size).toBe(ticks.length);
      for (const { value } of ticks)
        expect(value >= min * (1 - 1e-12) && value <= max * (1 + 1e-12)).toBe(true);
    };
    fc.assert(
      fc.property(
        fc.integer({ min: -80, max: 200 }),
        fc.integer({ min: -80, max: 120 }),
        fc.boolean(),
        check,
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
