<!-- A word whose definition is a click away: from the glossary by `name`, or given as `definition`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { glossary, type TermName } from '../glossary';
  import Popover from './Popover.svelte';
  import Prose from './Prose.svelte';

  interface Props {
    name?: TermName;
    /** With TeX between dollar signs. */
    definition?: string;
    /** The words to show, if not the name. */
    children?: Snippet;
  }

  const { name, definition, children: words }: Props = $props();
</script>

<Popover kind="term" label={words ?? name ?? ''}>
  <span class="definition" role="note"><Prose tex={definition ?? (name ? glossary[name] : '')} /></span>
</Popover>

<style>
  .definition {
    display: block;
    max-width: 24rem;
    padding: var(--space-2) var(--space-3);
    font: 1rem/1.45 var(--font-text);
  }
</style>
