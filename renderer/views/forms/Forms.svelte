<!-- The reduced forms of an imaginary order, in the fundamental domain. -->
<script lang="ts">
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import FormPicker from './FormPicker.svelte';

  const { field }: FieldTabProps = $props();

  const forms = query('reducedFormsOfField', () => ({ field }));
</script>

<QueryState query={forms}>
  {#snippet children(answer)}<FormPicker {answer} />{/snippet}
</QueryState>
