// A table and figures that hold everything a writer could trip over.
export const HOSTILE = [
  '=HYPERLINK("x")',
  '+1+1',
  '@SUM(A1)',
  '-2+3',
  '\\input{secret} 100% a_b #1 & $x^2$ ~',
  '[1cm] <b onclick="x()">|*bold*|</b> ]]>',
  'two\n\nlines, "quoted"; Erdős ℚ(∛7) C₃ × C₃ x̂ 数 🙂',
];

export const LONG = (7n ** 400n).toString();

export const table = (copies = 1) => ({
  title: HOSTILE[6],
  columns: [
    { key: 'note', label: HOSTILE[4], type: 'text' },
    { key: 'n', label: 'n', type: 'integer' },
    { key: 'r', label: '√|Δ|', type: 'real' },
  ],
  rows: Array.from({ length: copies }, () => [
    ...HOSTILE.map((text, i) => [text, `-${i + 1}`, 10 ** (3 * i - 5) / 3]),
    [null, LONG, null],
    ['a number column cannot smuggle code', HOSTILE[0], 1e20],
  ]).flat(),
});

const steps = (count, f) => Array.from({ length: count }, (_, i) => f(i));

export const figures = {
  mixed: {
    title: HOSTILE[5],
    x: { label: HOSTILE[4], min: 0.5, max: 9 },
    y: { label: 'ŷ = √z·‖αz‖', max: 8 },
    series: [
      { kind: 'bars', name: '[bars]', x: [1, 2, 3], y: [3, 1, 20] },
      { kind: 'line', name: HOSTILE[0], x: [-1e9, 4, 5, 6, 7, 8], y: [2, 2, 6, NaN, 7, 1e9], dashed: true },
      { kind: 'steps', name: 'c₀', x: [4, 6, 8], y: [5, 4, 1] },
      {
        kind: 'points',
        name: 'GRH',
        x: [5, 6, 7, 99],
        y: [1, 2, 3, 4],
        colours: [3, 4, 'ink', 0],
        hollow: true,
        size: 4,
      },
    ],
    labels: [{ x: 6, y: 7.5, text: HOSTILE[5] }],
    note: 'Assumes GRH',
  },
  crowded: {
    title: 'crowded',
    x: { label: 'm', integer: true },
    y: { label: 'R', log: true },
    series: [
      {
        kind: 'points',
        size: 1.2,
        x: steps(100_000, (i) => 1e12 + i),
        y: steps(100_000, (i) => (i + 1) ** ((i * 0.618034) % 1)),
      },
    ],
  },
  ring: {
    title: 'ring',
    x: { label: '' },
    y: { label: '' },
    series: [
      {
        kind: 'line',
        x: steps(101, (i) => Math.cos(i * 0.02 * Math.PI)),
        y: steps(101, (i) => Math.sin(i * 0.02 * Math.PI)),
      },
    ],
    equalAspect: true,
    hideAxes: true,
  },
  empty: { title: 'empty', x: { label: 'x', categories: [] }, y: { label: 'y', log: true }, series: [] },
};
