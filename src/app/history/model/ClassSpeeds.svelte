<script lang="ts">
  import { LEAST_SPEED, MOST_SPEED, type DrivenClass } from '../../../plan/travel/model';
  import { formatCount, sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Section from '../../ui/Section.svelte';

  const classes = answer('travel.roadClasses', () => []);
  const { speeds } = $derived(session.plan.settings.travel);

  async function change(name: DrivenClass, field: HTMLInputElement): Promise<void> {
    const speed = field.value === '' ? null : Number(field.value);
    const isChanged = await session.perform('travel.setSpeed', name, speed);
    if (!isChanged || speed === null) field.value = String(speeds[name]);
  }
</script>

<Section title="Speeds">
  <p class="soft small">
    A road’s own limit holds. The others go at their class’s speed. Clear one for the usual figure.
  </p>
  <Answered answer={classes} waiting="Counting the roads">
    {#snippet children(rows)}
      <table class="table" aria-label="Speeds by road class">
        <thead>
          <tr>
            <th>Class</th><th class="number">Roads</th><th class="number">With a limit</th><th class="number">mph</th>
          </tr>
        </thead>
        <tbody>
          {#each rows as { name, roads, withLimit } (name)}
            <tr>
              <th scope="row">{sentenceCase(name)}</th>
              <td class="number">{formatCount(roads)}</td>
              <td class="number">{formatCount(withLimit)}</td>
              <td class="number">
                <input
                  type="number"
                  aria-label="Speed on {name} roads"
                  min={LEAST_SPEED}
                  max={MOST_SPEED}
                  step="any"
                  value={speeds[name]}
                  onchange={(event) => change(name, event.currentTarget)}
                />
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </Answered>
</Section>

<style>
  input {
    width: 4.5rem;
    text-align: right;
  }
</style>
