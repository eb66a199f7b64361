<!-- @component The editor of the targets, and of the limits that the records are read by. -->
<script lang="ts">
  import { HISTORY_FIGURES } from '../../plan/standards/figures';
  import Figures from '../coverage/review/Figures.svelte';
</script>

<Figures title="Edit the targets and limits" names={HISTORY_FIGURES}>
  The usual turnout and travel targets are NFPA 1710’s, from secondary sources, and that for handling is Boxcard’s. The
  total’s target is their sum. Changes are saved with the plan.
</Figures>
