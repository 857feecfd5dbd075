<!-- Makes a certificate and saves it. A result under GRH is proved by that, and the workspace keeps the proof. -->
<script lang="ts">
  import { fileName } from '../../charts/exports';
  import QueryState from '../../components/QueryState.svelte';
  import { host } from '../../hosts';
  import { notify, notifyError, query, workspace } from '../../state';
  import type { FieldItem } from '../../state/items.svelte';
  import type { FieldTabProps } from '../kinds';

  const { field, report }: FieldTabProps = $props();

  const item = workspace.active as FieldItem;
  let wanted = $state<'gp' | 'json' | null>(null);
  const certificate = query('certificate', () => (wanted ? { field } : null));

  $effect(() => {
    const { answer } = certificate;
    if (!answer || !wanted) return;
    const data = wanted === 'gp' ? answer.script : `${JSON.stringify(answer.record)}\n`;
    const name = fileName(`Certificate of ${report.name.plain}`, wanted);
    wanted = null;
    if (answer.proved) item.proved = answer.proved;
    host.saveFile({ name, data }).then((saved) => saved && notify('Exported.'), notifyError);
  });
</script>

<p class="caption">
  A proof of the class group and the regulator that needs no trust in Minima. The script holds the data and a
  checker of one page, and GP prints <code>verified</code>.
  {#if report.proof === 'grh'}Making it also proves this result without GRH.{/if}
</p>
<div class="row">
  <button onclick={() => ((wanted = 'gp'), certificate.retry())}>Save GP script</button>
  <button onclick={() => ((wanted = 'json'), certificate.retry())}>Save JSON</button>
</div>
<QueryState query={certificate} />
