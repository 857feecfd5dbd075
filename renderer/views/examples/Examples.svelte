<script lang="ts">
  import { theme } from '../../state';
  import { exampleGroups, pictureOf } from './list';
</script>

{#each exampleGroups() as { title, examples } (title)}
  <section class="stack" aria-label="Examples: {title}">
    <h2>{title}</h2>
    <div class="cards">
      {#each examples as example (example.label)}
        {@const picture = pictureOf(example, theme.dark)}
        <button
          aria-label={example.label}
          aria-describedby="about-{example.label.replaceAll(' ', '-')}"
          onclick={example.open}
        >
          <span class="picture">
            {#if picture}<img src={picture} alt="" />{/if}
          </span>
          <span>{example.label}</span>
          <span class="caption" id="about-{example.label.replaceAll(' ', '-')}">{example.detail}</span>
        </button>
      {/each}
    </div>
  </section>
{/each}

<style>
  section {
    margin-bottom: var(--space-4);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: var(--space-3);
  }
  button {
    display: flex;
    flex-direction: column;
    padding: var(--space-2) var(--space-3) var(--space-3);
    background: none;
    font: inherit;
    line-height: 1.3;
    text-align: left;
  }
  .picture {
    width: 100%;
    height: 6.5rem;
    margin-bottom: var(--space-2);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .caption {
    font-size: 0.875rem;
  }
</style>
