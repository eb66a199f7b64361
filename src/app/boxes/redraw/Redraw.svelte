<script lang="ts">
  import { route } from '../../state/route.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Borders from './advice/Borders.svelte';
  import Duplicates from './advice/Duplicates.svelte';
  import Misfits from './advice/Misfits.svelte';
  import Numbers from './advice/Numbers.svelte';
  import Draw from './Draw.svelte';
  import { drawing } from './drawing.svelte';

  const TASKS = [
    { value: '', label: 'Draw', component: Draw },
    { value: 'first-due', label: 'First due', component: Misfits },
    { value: 'borders', label: 'Suggest', component: Borders },
    { value: 'duplicates', label: 'Duplicates', component: Duplicates },
    { value: 'numbers', label: 'Numbers', component: Numbers },
  ];
  const task = $derived(TASKS.find(({ value }) => value === route.params.task) ?? TASKS[0]);

  function choose(value: string): void {
    drawing.clearMessages();
    route.select({ task: value });
  }
</script>

<div class="small">
  <Segmented label="Task" options={TASKS} value={task.value} onchange={choose} />
</div>
<task.component />
