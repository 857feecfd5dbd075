<script lang="ts">
  import { host } from '../../hosts';
  import { citation, citationBibtex, citationText } from './citation';
  import { help } from './help.svelte';

  const runtime = [...navigator.userAgent.matchAll(/(Electron|Chrome|Firefox)\/([\d.]+)/g)].map(
    ([, name, number]) => `${name} ${number}`,
  );

  /** A notice would lie behind the dialog. */
  let outcome = $state('');
  function copy(text: string, name: string): void {
    host.copyText(text).then(
      () => (outcome = `Copied as ${name}.`),
      (error: Error) => (outcome = error.message),
    );
  }
</script>

<h1>Minima {citation.version}</h1>
<p>{citation.description}.</p>
<p class="muted">
  Under the MIT licence. Running {host.kind === 'desktop'
    ? 'on the desktop'
    : 'in a browser'}{runtime.length > 0 ? `: ${runtime.join(', ')}` : ''}.
</p>

<h2>How to cite</h2>
<p>
  Give the version, and say which of your results assume GRH; Minima labels them. The papers behind its
  methods are in the
  <button class="link" onclick={() => help.show({ page: 'docs/mathematics.md', anchor: 'references' })}>
    references
  </button>.
</p>
<p class="callout">{citationText}</p>
<pre class="callout">{citationBibtex}</pre>
<div class="row">
  <button onclick={() => copy(citationText, 'text')}>Copy as text</button>
  <button onclick={() => copy(citationBibtex, 'BibTeX')}>Copy as BibTeX</button>
  <span class="caption" role="status">{outcome}</span>
</div>
