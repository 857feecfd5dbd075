<!-- Why the class group is what it is: the argument by hand, and a certificate for a program. -->
<script lang="ts">
  import Argument from '../../components/Argument.svelte';
  import { linkTerms } from '../../components/argument-terms';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query, workspace } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import { follow } from '../tools/follow';
  import Certificate from './Certificate.svelte';

  const { field, report }: FieldTabProps = $props();

  linkTerms();
  const working = query('working', () => ({ field }));
</script>

<QueryState query={working}>
  {#snippet children({ argument, record, uncertified })}
    <div class="page row">
      <section class="stack">
        <div class="row spread">
          <h2>{record.complete ? 'By hand' : 'In outline'}</h2>
          <ExportMenu name="working" {argument} />
        </div>
        <Argument sections={argument.sections} {follow} unfolded={workspace.fieldTab === 'integral-basis'} />
      </section>
      <section class="stack">
        <h2>Certificate</h2>
        {#if uncertified}<p class="caption">{uncertified}</p>{:else}<Certificate {field} {report} />{/if}
      </section>
    </div>
  {/snippet}
</QueryState>

<style>
  .page {
    align-items: start;
    gap: var(--space-6);
  }
  .page > :first-child {
    flex: 0 1 46rem;
  }
  .page > :last-child {
    flex: 1 1 13rem;
    max-width: var(--measure);
  }
</style>
