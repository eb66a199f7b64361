import type { LayerView } from '../../../engine/files';

export const isStuck = ({ problems, questions }: LayerView): boolean =>
  problems.length > 0 || questions.some(({ state }) => state === 'stops');
