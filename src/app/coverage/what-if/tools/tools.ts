import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
import Clock from '@lucide/svelte/icons/clock';
import Construction from '@lucide/svelte/icons/construction';
import DoorClosed from '@lucide/svelte/icons/door-closed';
import HousePlus from '@lucide/svelte/icons/house-plus';
import Move from '@lucide/svelte/icons/move';
import Route from '@lucide/svelte/icons/route';
import Spline from '@lucide/svelte/icons/spline';
import Truck from '@lucide/svelte/icons/truck';
import Users from '@lucide/svelte/icons/users';
import Wrench from '@lucide/svelte/icons/wrench';
import type { Component } from 'svelte';
import AddStation from './AddStation.svelte';
import AddUnit from './AddUnit.svelte';
import CloseRoad from './CloseRoad.svelte';
import CloseStation from './CloseStation.svelte';
import MoveStation from './MoveStation.svelte';
import MoveUnit from './MoveUnit.svelte';
import OpenRoad from './OpenRoad.svelte';
import PlanRoad from './PlanRoad.svelte';
import RemoveUnit from './RemoveUnit.svelte';
import StaffStation from './StaffStation.svelte';
import StaffUnit from './StaffUnit.svelte';

interface Tool {
  /** In the URL as `tool`. */
  id: string;
  label: string;
  icon: Component;
  component: Component;
  /** It has nothing to work on in a plan with no station. */
  needsStation?: boolean;
}

export const TOOLS: Tool[] = [
  { id: 'add-station', label: 'Add a station', icon: HousePlus, component: AddStation },
  { id: 'add-unit', label: 'Add a unit', icon: Truck, component: AddUnit, needsStation: true },
  { id: 'move-station', label: 'Move a station', icon: Move, component: MoveStation, needsStation: true },
  { id: 'move-unit', label: 'Move a unit', icon: ArrowRightLeft, component: MoveUnit, needsStation: true },
  { id: 'staff-unit', label: 'Change a unit’s hours', icon: Clock, component: StaffUnit, needsStation: true },
  { id: 'staff-station', label: 'Staff a station', icon: Users, component: StaffStation, needsStation: true },
  { id: 'close-station', label: 'Close a station', icon: DoorClosed, component: CloseStation, needsStation: true },
  { id: 'remove-unit', label: 'Remove a unit', icon: Wrench, component: RemoveUnit, needsStation: true },
  { id: 'close-road', label: 'Close a road or bridge', icon: Construction, component: CloseRoad },
  { id: 'add-road', label: 'Add a planned road', icon: Spline, component: PlanRoad },
  { id: 'open-road', label: 'Open a road', icon: Route, component: OpenRoad },
];
