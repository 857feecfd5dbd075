<!-- Goes wherever a class group or a regulator is shown. -->
<script lang="ts">
  import type { Proof } from '../../src/classgroup/class-group';
  import Term from './Term.svelte';

  const { proof }: { proof: Proof } = $props();
</script>

<span class="badge" class:warning={proof === 'grh'}>
  {#if proof === 'grh'}<Term name="GRH">Assumes GRH</Term>{:else}<Term name="proved">Proved</Term>{/if}
</span>
