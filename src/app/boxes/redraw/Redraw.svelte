<script lang="ts">
  import { view } from '../../map/view.svelte';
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

  $effect(() => {
    void task;
    drawing.refusal = '';
  });

  // The base map's borders are quiet, and here they are the subject.
  $effect(() => {
    const { map } = view;
    if (!map) return;
    const usual = map.getPaintProperty('box-borders', 'line-opacity');
    map.setPaintProperty('box-borders', 'line-opacity', 1);
    return () => view.isLive(map) && map.setPaintProperty('box-borders', 'line-opacity', usual);
  });
</script>

<div class="small">
  <Segmented label="Task" options={TASKS} value={task.value} onchange={(value) => route.select({ task: value })} />
</div>
<task.component />
