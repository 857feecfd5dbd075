<script lang="ts">
  import Tool from '../tools/Tool.svelte';

  const example = (text: string, name = text, terms = ''): { name: string; values: string[] } => ({
    name,
    values: [text, terms],
  });
</script>

<Tool
  request="continuedFraction"
  introduction="A fraction ends, a quadratic irrational repeats, and any other number is expanded to as many certified terms as you ask for. A polynomial stands for one of its real roots, and a continued fraction for its number."
  inputs={[
    { label: 'Number', width: 30 },
    { label: 'Terms', width: 9, placeholder: '30' },
    { label: 'Real root', width: 10, placeholder: 'greatest' },
  ]}
  action="Expand"
  examples={[
    example('sqrt(19)', '√19'),
    example('93/35'),
    example('(1+sqrt(5))/2', 'the golden ratio'),
    example('cbrt(2)', '∛2', '500'),
    example('e'),
    example('pi', 'π'),
    example('x^5-x-1', 'x⁵ − x − 1'),
    example('[0; 1, (8, 3, 34, 3)]'),
  ]}
  params={([text, terms, root]) => ({ text, terms, root })}
/>
