<script lang="ts">
  import TextBox from '../components/TextBox.svelte';
  import { question } from './question.svelte';

  let input = $state<HTMLInputElement>();

  function choose(answer: string): void {
    if (question.shown?.box) question.shown.box.text = input!.value;
    question.answer(answer);
  }
</script>

{#each question.shown ? [question.shown] : [] as shown (shown)}
  <dialog
    aria-labelledby="question"
    oncancel={() => question.answer('cancel')}
    {@attach (node) => node.showModal()}
  >
    <h2 id="question">{shown.title}</h2>
    {#if shown.detail}<p>{shown.detail}</p>{/if}
    {#if shown.box}
      {@const { box } = shown}
      <label>
        {box.label}
        <TextBox
          bind:element={input}
          label={box.label}
          value={box.text}
          maxlength={200}
          onfocus={({ currentTarget }) => currentTarget.select()}
          onkeydown={(event) => {
            if (event.key !== 'Enter' || event.isComposing) return;
            event.preventDefault();
            choose(shown.choices[0].answer);
          }}
        />
      </label>
    {/if}
    {#if shown.ticks}
      <div class="ticks" role="group" aria-label="Items">
        {#each shown.ticks as tick (tick)}
          <label>
            <input
              type="checkbox"
              checked={tick.isTicked}
              onchange={({ currentTarget }) => (tick.isTicked = currentTarget.checked)}
            />
            {tick.label}
          </label>
        {/each}
      </div>
    {/if}
    <div class={shown.choices[0].effect ? 'explained' : 'row'}>
      {#each shown.choices as { answer, label, effect }, i (answer)}
        <button
          class:primary={i === 0}
          aria-describedby={effect && `effect-${answer}`}
          onclick={() => choose(answer)}
        >
          {label}
        </button>
        {#if effect}<span id="effect-{answer}" class="muted">{effect}</span>{/if}
      {/each}
      <button onclick={() => question.answer('cancel')}>Cancel</button>
    </div>
  </dialog>
{/each}

<style>
  dialog {
    padding: var(--space-5);
  }
  h2 {
    overflow-wrap: anywhere;
  }
  p {
    max-width: 30rem;
    overflow-wrap: anywhere;
  }
  label {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  dialog > label :global(input) {
    flex: 1;
    min-width: 20rem;
  }
  dialog > label,
  div {
    margin-top: var(--space-4);
  }
  .ticks {
    max-width: 30rem;
    max-height: 40vh;
    overflow-y: auto;
  }
  .explained {
    display: grid;
    grid-template-columns: max-content auto;
    align-items: baseline;
    gap: var(--space-2) var(--space-3);
  }
</style>
