// What the drawing tools and their advice work out and say on the page itself.
export { lostText, lostUnit, misfitKey } from '../../analysis/redraw/advice/misfit-words';
export { pull } from '../../geo/fabric/pull';
export { milesBetween } from '../../geo/measure';
