<!-- @component Names the travel model, under any drives that are shown in minutes. -->
<script lang="ts">
  import { minutesNote } from '../../plan/travel/words';
  import { session } from '../state/session.svelte';
</script>

<p class="soft small">{minutesNote(session.plan.settings)} Turnout is not counted.</p>
