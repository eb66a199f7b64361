<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Empty from '../../ui/Empty.svelte';
  import FileButton from '../../ui/FileButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { loading } from './loading.svelte';
</script>

<div class="zone">
  <Empty icon={FolderOpen} title="Drop your county’s files or folders here">
    <p>
      Give them as they are. Boxcard works out what each one is, and shows you before it loads anything. They never
      leave this computer.
    </p>
    <div class="row wrap">
      <FileButton kind="primary" pick="files" onpick={(files) => loading.add(files)}>Choose files</FileButton>
      <FileButton pick="folder" onpick={(files) => loading.add(files)}>Choose a folder</FileButton>
    </div>
  </Empty>
</div>
<Section title="What to bring">
  <table class="table">
    <tbody>
      <tr>
        <th>Needed</th><td>Road centerlines, and stations. You can also place stations by a click or an address.</td>
      </tr>
      <tr>
        <th>If you have them</th><td>
          Box polygons, the street address guide, address points, the roster, agencies and talkgroups, special boxes,
          run cards, responses, chiefs’ Excel forms and your dispatch system’s call records.
        </td>
      </tr>
      <tr>
        <th>Formats</th><td>
          Shapefile, file geodatabase, GeoPackage, GeoJSON, Esri JSON, KML, OpenStreetMap, Excel, CSV and text, zipped
          or not. A .boxcard file opens as a plan.
        </td>
      </tr>
      <tr>
        <th>No GIS data?</th><td>
          Two free files are enough: your county’s “All Lines” (EDGES) zip from the Census Bureau’s TIGER/Line
          shapefiles, and your state’s structures from the USGS National Map. Boxcard picks out the fire stations near
          your roads.
        </td>
      </tr>
    </tbody>
  </table>
</Section>

<style>
  .zone {
    padding: var(--space-4);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
  th {
    white-space: nowrap;
  }
</style>
