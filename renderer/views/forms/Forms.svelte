<!-- The reduced forms of an imaginary order, in the fundamental domain. -->
<script lang="ts">
  import QueryState from '../../components/QueryState.svelte';
  import { query } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import FormPicker from './FormPicker.svelte';

  const { field, report }: FieldTabProps = $props();

  const forms = query('reducedFormsOfField', () => (report.cycles ? { field } : null));
</script>

<QueryState
  query={forms}
  empty="There are too many reduced forms to list: this class group was found by relations."
>
  {#snippet children(answer)}<FormPicker {answer} />{/snippet}
</QueryState>
