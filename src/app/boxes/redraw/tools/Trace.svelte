<script lang="ts">
  import { drawing } from '../drawing.svelte';
  import Sketch from '../Sketch.svelte';
</script>

<Sketch onfinish={(line) => drawing.perform({ tool: 'trace', line, box: drawing.areaBox })}>
  Click on a border, along its new course, and on the border again.
</Sketch>
