<!-- Progress with a Cancel button. It appears only after a moment, so that quick work does not flicker. -->
<script lang="ts">
  interface Props {
    stage?: string;
    fraction?: number;
    oncancel: () => void;
    /** Over what is showing, without moving it. */
    floating?: boolean;
  }

  const { stage = 'Working', fraction, oncancel, floating = false }: Props = $props();

  let visible = $state(false);
  $effect(() => {
    const timer = setTimeout(() => (visible = true), 150);
    return () => clearTimeout(timer);
  });
</script>

<div class="working" class:floating aria-busy="true">
  {#if visible}
    <div class="callout row">
      {#if fraction === undefined}
        <progress aria-label={stage}></progress>
      {:else}
        <progress aria-label={stage} value={fraction}></progress>
      {/if}
      <span>{stage}{fraction === undefined ? '…' : `, ${Math.floor(100 * fraction)}%`}</span>
      <button onclick={oncancel}>Cancel</button>
    </div>
  {/if}
</div>

<style>
  .floating {
    position: absolute;
    z-index: 2;
  }
  span {
    flex: 1;
  }
</style>
