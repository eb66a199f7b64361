<script lang="ts">
  import { lostText, lostUnit, misfitKey } from '../../../../analysis/redraw/advice/misfit-words';
  import { DEMAND_NOUN, DEMAND_NOUNS, demandWords } from '../../../../county/demand/words';
  import { stationLabel } from '../../../../plan/station-names';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { lights } from '../../../state/hover.svelte';
  import { route } from '../../../state/route.svelte';
  import { colour } from '../../../state/theme.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import { milesText } from '../../../ui/format';
  import Notes from '../../../ui/Notes.svelte';
  import AdviceList from './AdviceList.svelte';
  import { gradeLooks, GRADES } from './misfit-shades';

  const found = answer('redraw.shadedMisfits', () => [gradeLooks()]);
</script>

<Answered answer={found} waiting="Measuring every road from every station">
  {#snippet children(misfits)}
    {@const streets = misfits.streets.filter(({ demand }) => demand > 0)}
    {#if !misfits.judged}
      <p class="lead">No road in a box has a first-due station to compare. Add stations or boxes under Data.</p>
    {:else if streets.length === 0 && misfits.streets.length > 0}
      <p class="lead">
        Another station is nearer than the first due only on roads with no {DEMAND_NOUNS[misfits.basis]}.
      </p>
    {:else if streets.length === 0}
      <p class="lead">Everywhere, the first-due station is also the nearest by road.</p>
    {:else}
      <p class="lead">
        For {demandWords(misfits.demand, misfits.basis)}, another station is nearer by road than the first due.
      </p>
      <p class="soft">
        That loses {lostText(misfits.lost)}
        {lostUnit(misfits)}: each {DEMAND_NOUN[misfits.basis]} times the extra miles driven to it.
      </p>
      <a class="button" href={route.hrefWith({ task: '', shade: 'yes' })}>Draw with these roads shaded</a>
    {/if}
    <Notes notes={misfits.notes} />
    {#if streets.length > 0}
      <div class="stack">
        <h3 class="row"><span class="grow">Street</span>{lostUnit(misfits)} lost</h3>
        <AdviceList items={streets} label="Streets nearer another station">
          {#snippet children(street)}
            <button
              class="choice"
              onclick={() => street.bounds && (view.wanted = { bounds: street.bounds, maxZoom: 15 })}
              {@attach lights(misfitKey(street))}
            >
              <span class="grow">
                <strong>{street.street}</strong> in box {street.box}<br />
                <span class="soft small">
                  {stationLabel(street.nearest)}
                  {#if street.unreached}has a route and {stationLabel(street.firstDue)} has none,
                  {:else}is up to {milesText(street.worstMiles)} mi nearer than {stationLabel(street.firstDue)},{/if}
                  for {demandWords(street.demand, misfits.basis)}.
                </span>
              </span>
              <strong class="number">{street.unreached ? 'no route' : lostText(street.lost)}</strong>
            </button>
          {/snippet}
        </AdviceList>
      </div>
    {/if}
    <MapShapes shapes={misfits.roads} />
    {#if misfits.streets.length > 0}
      <MapLegend
        title="Streets nearer another station"
        items={GRADES.map(({ label, token }) => ({ label, colour: colour(token) }))}
      />
    {/if}
  {/snippet}
</Answered>
