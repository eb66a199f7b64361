<script lang="ts">
  import { WEIGHINGS } from '../../../county/demand/types';
  import { DEMAND_NOUNS } from '../../../county/demand/words';
  import { sentenceCase } from '../../../plan/words';
  import { canWeighBy } from '../../state/weighing';
  import { choose, chosenConditions } from './question';
</script>

<label class="field">
  <span>Weigh by</span>
  <select value={chosenConditions().weigh} onchange={(event) => choose({ weigh: event.currentTarget.value })}>
    {#each WEIGHINGS as one (one)}
      <option value={one} disabled={!canWeighBy(one)}>
        {sentenceCase(DEMAND_NOUNS[one])}{canWeighBy(one) ? '' : ' (not loaded)'}
      </option>
    {/each}
  </select>
</label>
