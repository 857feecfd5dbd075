<!-- A tool or a document. -->
<script lang="ts">
  import Math from '../components/Math.svelte';
  import { DocumentItem, type Item } from '../state/items.svelte';
  import { documentKinds, tools } from '../views/registry';
  import ItemScope from './ItemScope.svelte';

  const { item }: { item: Item } = $props();
</script>

{#each [item] as shown (shown)}
  <ItemScope item={shown}>
    {#if shown instanceof DocumentItem}
      {@const kind = documentKinds.find(({ id }) => id === shown.kind)}
      {#if kind}
        {@const formula = kind.formula?.(shown.state)}
        <h1>
          {#if formula}<Math {formula} />{:else}{kind.label(shown.state)}{/if}
        </h1>
        <div class="stack"><kind.component document={shown} /></div>
      {/if}
    {:else}
      {@const tool = tools.find(({ id }) => id === shown.id)}
      <h1>{tool?.title ?? 'This tool needs a newer Minima'}</h1>
      {#if tool}<div class="stack"><tool.component /></div>{/if}
    {/if}
  </ItemScope>
{/each}

<style>
  div {
    flex: 1 0 auto;
  }
</style>
