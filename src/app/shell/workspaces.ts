import Database from '@lucide/svelte/icons/database';
import History from '@lucide/svelte/icons/history';
import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
import Radar from '@lucide/svelte/icons/radar';
import RadioTower from '@lucide/svelte/icons/radio-tower';
import Siren from '@lucide/svelte/icons/siren';
import Truck from '@lucide/svelte/icons/truck';
import { BOX_VIEWS } from '../boxes/views';
import { COVERAGE_VIEWS } from '../coverage/views';
import { DATA_VIEWS } from '../data/views';
import { DISPATCH_VIEWS } from '../dispatch/views';
import { HISTORY_VIEWS } from '../history/views';
import { route } from '../state/route.svelte';
import type { View, Workspace } from '../state/workspace';
import { TALKGROUP_VIEWS } from '../talkgroups/views';
import { TRANSFER_VIEWS } from '../transfers/views';

export const WORKSPACES: Workspace[] = [
  { id: 'dispatch', label: 'Dispatch', icon: Siren, views: DISPATCH_VIEWS },
  { id: 'boxes', label: 'Boxes', icon: LayoutDashboard, views: BOX_VIEWS },
  { id: 'coverage', label: 'Coverage', icon: Radar, views: COVERAGE_VIEWS },
  { id: 'history', label: 'History', icon: History, views: HISTORY_VIEWS },
  { id: 'transfers', label: 'Transfers', icon: Truck, views: TRANSFER_VIEWS },
  { id: 'talkgroups', label: 'Talkgroups', icon: RadioTower, views: TALKGROUP_VIEWS },
  { id: 'data', label: 'Data', icon: Database, views: DATA_VIEWS },
];

export function currentWorkspace(): Workspace {
  return WORKSPACES.find(({ id }) => id === route.workspace) ?? WORKSPACES[0];
}

export function currentView(): View {
  const { views } = currentWorkspace();
  return views.find(({ id }) => id === route.params.view) ?? views[0];
}
