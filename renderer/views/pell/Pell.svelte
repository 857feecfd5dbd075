<script lang="ts">
  import Tool from '../tools/Tool.svelte';

  const example = (d: string, n: string): { name: string; values: string[] } => ({
    name: `${d} and ${n.replace('-', '−')}`,
    values: [d, n],
  });
</script>

<Tool
  request="pell"
  introduction="The solutions of $x^2 - dy^2 = N$ fall into finitely many orbits under the unit, which is the least solution for $N = 1$."
  inputs={[{ label: 'd' }, { label: 'N', placeholder: '1' }]}
  action="Solve"
  examples={[
    example('19', '5'),
    example('61', '1'),
    example('13', '36'),
    example('19', '-5'),
    example('223', '-3'),
    example('34', '-1'),
  ]}
  params={([d, n]) => ({ d, n })}
/>
