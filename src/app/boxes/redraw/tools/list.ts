import Combine from '@lucide/svelte/icons/combine';
import Crosshair from '@lucide/svelte/icons/crosshair';
import LassoIcon from '@lucide/svelte/icons/lasso';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import Move from '@lucide/svelte/icons/move';
import Paintbrush from '@lucide/svelte/icons/paintbrush';
import Pentagon from '@lucide/svelte/icons/pentagon';
import Route from '@lucide/svelte/icons/route';
import School from '@lucide/svelte/icons/school';
import Scissors from '@lucide/svelte/icons/scissors';
import Signpost from '@lucide/svelte/icons/signpost';
import type { Component } from 'svelte';
import Drag from './Drag.svelte';
import Lasso from './Lasso.svelte';
import Measure from './Measure.svelte';
import Merge from './Merge.svelte';
import NewBox from './NewBox.svelte';
import Paint from './Paint.svelte';
import Select from './Select.svelte';
import Special from './Special.svelte';
import Street from './Street.svelte';
import Trace from './Trace.svelte';

interface Tool {
  /** In the URL as `tool`. */
  id: string;
  label: string;
  about: string;
  icon: Component;
  component: Component;
  props?: object;
}

/** The first is the one that Escape goes back to. */
export const TOOLS: Tool[] = [
  { id: '', label: 'Select', about: 'Renumber a box, or change its agency', icon: MousePointer, component: Select },
  { id: 'drag', label: 'Drag', about: 'Drag a border or a corner', icon: Move, component: Drag },
  { id: 'trace', label: 'Trace', about: 'Trace a new course for a border', icon: Route, component: Trace },
  { id: 'paint', label: 'Paint', about: 'Paint blocks into a box', icon: Paintbrush, component: Paint },
  { id: 'lasso', label: 'Lasso', about: 'Lasso blocks into a box', icon: LassoIcon, component: Lasso },
  { id: 'street', label: 'Street', about: 'Move a side of a street, or a range', icon: Signpost, component: Street },
  { id: 'split', label: 'Split', about: 'Split a box with a line', icon: Scissors, component: NewBox },
  { id: 'merge', label: 'Merge', about: 'Merge boxes into one', icon: Combine, component: Merge },
  { id: 'new', label: 'New box', about: 'Draw a new box', icon: Pentagon, component: NewBox, props: { closed: true } },
  { id: 'measure', label: 'Measure', about: 'Move a box’s measure point', icon: Crosshair, component: Measure },
  { id: 'special', label: 'Special', about: 'Add a special box for one site', icon: School, component: Special },
];
