<script lang="ts">
  import { commandNamed, COMMANDS, type MenuCommand } from '../../../src/engine/commands';
  import { keysText, writeKeys } from '../keys';

  const anywhere = (Object.keys(COMMANDS) as MenuCommand[])
    .filter(keysText)
    .map((id) => [keysText(id), commandNamed(id).label]);
  const groups: Record<string, string[][]> = {
    Anywhere: anywhere,
    'In the sidebar': [
      ['F2', 'Rename a field or a survey'],
      [writeKeys('Alt+Up, Alt+Down'), 'Move it up or down'],
    ],
    'On the rings': [
      ['←, →', 'Step along the ring'],
      ['↑, ↓', 'Go to another ring'],
      ['Home, End', 'Go to its first or last ideal'],
      ['+, −, 0', 'Zoom in, out, and back to the whole'],
      ['M', 'Multiply by the chosen ideal'],
    ],
    'In a table or a chart': [
      ['↑, ↓, Home, End', 'Choose a row'],
      ['Enter', 'Open what the row stands for'],
      ['+, −, 0, arrows', 'Zoom and pan a chart, from its zoom buttons'],
    ],
  };
</script>

<h1>Keyboard shortcuts</h1>
{#each Object.entries(groups) as [title, rows] (title)}
  <h2>{title}</h2>
  <dl class="facts">
    {#each rows as [keys, effect] (keys)}
      <dt><kbd>{keys}</kbd></dt>
      <dd>{effect}</dd>
    {/each}
  </dl>
{/each}

<style>
  dl.facts {
    grid-template-columns: 10rem auto;
    row-gap: var(--space-1);
  }
</style>
