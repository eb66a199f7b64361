import type { Road, RoadStatus } from './types';

const NOT_BUILT: readonly RoadStatus[] = ['proposed', 'construction', 'retired'];

/** A closed or rough road is not driven either, but it is there to be seen, so it can name a corner. */
export const isBuilt = ({ status }: Road): boolean => !NOT_BUILT.includes(status);

/** A road for vehicles that is there on the ground, whether or not it is driven. */
export const isStreet = (road: Road): boolean => isBuilt(road) && road.class !== 'path';
