// The views that register themselves, so that a new one cannot go untested.
const sources = import.meta.glob('../../../renderer/views/*/view.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const titles = (kind) =>
  Object.values(sources)
    .filter((source) => source.includes(`export default ${kind}`))
    .map((source) => /title: '(.*?)'/.exec(source)[1]);
