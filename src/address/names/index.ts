export { communityFits, communityKey } from './community';
export { streetKey } from './street';
