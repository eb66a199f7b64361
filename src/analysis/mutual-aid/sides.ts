import type { MutualAid } from './types';

/** The rows and columns of the aid matrix. Where aid is counted both ways, they are the same agencies. */
export function giversAndReceivers(
  { agencies }: Pick<MutualAid, 'agencies'>,
  bothWays: boolean,
): Record<'givers' | 'receivers', MutualAid['agencies']> {
  const involved = agencies.filter(({ given, received }) => given + received > 0);
  return {
    givers: involved.filter(({ given }) => bothWays || given > 0),
    receivers: involved.filter(({ received }) => bothWays || received > 0),
  };
}
