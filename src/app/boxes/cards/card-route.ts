import { route } from '../../state/route.svelte';

/** The card in the URL: a name, '' for mileage order, or null for the default response's. */
export function cardInRoute(): string | null {
  return route.params.card || (route.params.order === 'mileage' ? '' : null);
}

export function showCard(name: string | null): void {
  route.set({ card: name ?? '', order: name === '' ? 'mileage' : '' });
}
