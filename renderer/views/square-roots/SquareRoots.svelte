<script lang="ts">
  import Tool from '../tools/Tool.svelte';
</script>

<Tool
  request="squareRoots"
  introduction="Solves $x^2 \equiv a$ modulo a prime $p$, and lifts the roots to $p^k$ by Hensel’s lemma."
  inputs={[{ label: 'a' }, { label: 'p', width: 22 }, { label: 'k', width: 7, placeholder: '1' }]}
  action="Solve"
  examples={[
    { name: '2 modulo 17⁵', values: ['2', '17', '5'] },
    { name: '−1 modulo 10037', values: ['-1', '10037', '1'] },
    { name: '−7 modulo 2¹⁰', values: ['-7', '2', '10'] },
    { name: '5 modulo 43', values: ['5', '43', '1'] },
  ]}
  params={([a, p, exponent]) => ({ a, p, exponent })}
/>
