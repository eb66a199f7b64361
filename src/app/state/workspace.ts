import type { Component } from 'svelte';

/** One tab of a workspace's panel. */
export interface View {
  /** In the URL as `view`. The workspace's first view needs none. */
  id: string;
  label: string;
  component: Component;
  /** It needs a wide panel, as a grid does. */
  wide?: boolean;
  /** On a small screen its many columns matter more than the map. */
  manyColumns?: boolean;
  /** The search box hands it addresses, in the URL as `address`. From any other view they go to Dispatch. */
  takesAddress?: boolean;
}

export interface Workspace {
  id: string;
  label: string;
  icon: Component;
  views: View[];
}
