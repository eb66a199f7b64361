/** Ties a flow on the map to its cell and its row in the panel. */
export const flowKey = ({ giver, receiver }: { giver: string; receiver: string }): string =>
  `aid:${JSON.stringify([giver, receiver])}`;
