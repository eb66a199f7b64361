<!-- @component The base map's one legend entry. It has its own corner, since a view's legend may be in the usual one. -->
<p class="row"><span></span>Not driven</p>

<style>
  p {
    position: absolute;
    right: 10px;
    bottom: 3.4rem;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--text-small);
    pointer-events: none;
  }
  span {
    width: 1.4rem;
    border-top: 3px dashed var(--map-not-driven);
  }
</style>
