<!-- Why an ideal is principal or why not, a click away. `ideal` is as the calculator reads it. -->
<script lang="ts">
  import type { FieldRef } from '../../../src/answers/session';
  import Argument from '../../components/Argument.svelte';
  import { linkTerms } from '../../components/argument-terms';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';

  const { field, ideal, isPrincipal }: { field: FieldRef; ideal: string; isPrincipal: boolean } = $props();

  linkTerms();
  let open = $state(false);
  const working = query('working', () => (open ? { field, ideal } : null));
</script>

<details class="more" bind:open>
  <summary>Why it is {isPrincipal ? '' : 'not '}principal</summary>
  <QueryState query={working}>
    {#snippet children({ argument })}
      <Argument sections={argument.sections} />
      <ExportMenu name="argument" {argument} />
    {/snippet}
  </QueryState>
</details>
