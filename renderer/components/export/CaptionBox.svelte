<!-- The usual caption, the author's own, or none. -->
<script lang="ts">
  import TextBox from '../TextBox.svelte';
  import type { Choices } from './choices.svelte';

  const { choices, usual }: { choices: Choices<{ caption?: string }>; usual: string } = $props();
  const { caption } = $derived(choices.value);
  const onchange = (caption?: string): void => choices.change({ caption });
</script>

<label for="export-caption">Caption</label>
<span>
  <TextBox
    id="export-caption"
    label="Caption"
    rows={2}
    spellcheck
    placeholder={caption === '' ? '' : usual}
    value={caption}
    onsend={(text) => onchange(text || undefined)}
  />
  <label>
    <input type="checkbox" bind:checked={() => caption === '', (none) => onchange(none ? '' : undefined)} /> No
    caption
  </label>
</span>

<style>
  span {
    display: grid;
  }
  span :global(textarea) {
    resize: vertical;
  }
</style>
