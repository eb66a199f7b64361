<!-- @component A share as a thin bar under a row's name. The row's cells give the figure. -->
<script lang="ts">
  const { share, token = 'series-0' }: { share: number; token?: string } = $props();
</script>

<span aria-hidden="true">
  <span style:width="{100 * Math.min(1, share)}%" style:background="var(--{token})"></span>
</span>

<style>
  span {
    display: block;
    height: 0.3rem;
    border-radius: 0.15rem;
    print-color-adjust: exact;
  }
  [aria-hidden] {
    margin-top: 0.2rem;
    background: var(--line);
  }
</style>
