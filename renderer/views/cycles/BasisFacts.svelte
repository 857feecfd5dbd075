<!-- The first rows of an inspector's list of facts. -->
<script lang="ts">
  import type { IdealText } from '../../../src/answers/elements';
  import type { Formula } from '../../../src/output/notation';
  import Basis from '../../components/Basis.svelte';
  import LongNumber from '../../components/LongNumber.svelte';
  import Term from '../../components/Term.svelte';

  const { ideal, symbol }: { ideal: IdealText; symbol: Formula } = $props();
</script>

<dt><Term name="canonical form">Basis</Term></dt>
<dd><Basis basis={ideal.basis} {symbol} /></dd>
<dt><Term name="length">Length</Term></dt>
<dd><LongNumber value={ideal.length} /></dd>
<dt><Term name="norm">Norm</Term></dt>
<dd><LongNumber value={ideal.norm} /></dd>
