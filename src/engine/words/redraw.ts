// What the drawing tools work out on the page itself, as the pointer moves.
export { pull } from '../../geo/fabric/pull';
export { milesBetween } from '../../geo/measure';
