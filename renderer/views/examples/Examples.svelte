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
        {@const about = `about-${example.label.replaceAll(' ', '-')}`}
        <div class="card">
          <span class="picture">
            {#if picture}<img src={picture} alt="" />{/if}
          </span>
          <button class="bare" aria-describedby={about} onclick={example.open}>{example.label}</button>
          <span class="caption" id={about}>{example.detail}</span>
        </div>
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
  .card {
    position: relative;
    display: flex;
    flex-direction: column;
    padding: var(--space-2) var(--space-3) var(--space-3);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    line-height: 1.3;
  }
  .card:hover {
    border-color: var(--accent);
  }
  /* The whole card takes the click. */
  button::after {
    position: absolute;
    inset: 0;
    content: '';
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
