<!-- The usual caption, the author's own, or none. -->
<script lang="ts">
  const { caption, usual, onchange }: { caption?: string; usual: string; onchange(caption?: string): void } =
    $props();
</script>

<label for="export-caption">Caption</label>
<span>
  <textarea
    id="export-caption"
    rows="2"
    placeholder={caption === '' ? '' : usual}
    value={caption ?? ''}
    oninput={({ currentTarget }) => onchange(currentTarget.value || undefined)}></textarea>
  <label>
    <input type="checkbox" bind:checked={() => caption === '', (none) => onchange(none ? '' : undefined)} /> No
    caption
  </label>
</span>

<style>
  span {
    display: grid;
  }
  textarea {
    resize: vertical;
  }
</style>
