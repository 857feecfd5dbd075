<!-- The first step of the working alone, for a field whose class group is past the limits. -->
<script lang="ts">
  import type { FieldRef } from '../../../src/answers/session';
  import Argument from '../../components/Argument.svelte';
  import { linkTerms } from '../../components/argument-terms';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';

  const { field }: { field: FieldRef } = $props();

  linkTerms();
  const basis = query('basis', () => ({ field }));
</script>

<QueryState query={basis}>
  {#snippet children({ argument })}
    <section class="stack">
      <div class="row spread">
        <h2>Ring of integers</h2>
        <ExportMenu name="working" argument={argument!} />
      </div>
      <Argument sections={argument!.sections} unfolded />
    </section>
  {/snippet}
</QueryState>

<style>
  section {
    max-width: 46rem;
  }
</style>
