import type { Random } from './random';

export const words = (text: string): string[] =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => word.replaceAll('_', ' '));

const ROOTS = words(`
  Amber Anvil Aspen Barley Bellow Birch Bracken Bramble Briar Candle Cedar Cinder Clover Copper Crane Elder Ember Fallow
  Fennel Furrow Flax Flint Gable Garnet Hollin Heather Heron Juniper Kiln Larch Lark Linden Loam Mallow Marl Medlar Millet
  Nettle Osier Otter Pewter Plover Quarry Quill Raven Rush Russet Sable Sedge Shale Slate Sorrel Sumac Tallow Tansy Teasel
  Thistle Timber Vetch Wicker Willow Yarrow`);
const TOWN_ENDINGS = words('ton ville burg ford field port bury wick dale haven town mont _Mills _Springs _Gap _Forge');
const TOWNSHIP_ENDINGS = words('wood land ridge brook mere croft vale stone _Creek _Valley');
const QUALIFIERS = words('New East North South Upper Lower Little Old');

/** Invents the names of places, each only once. */
export class PlaceNames {
  readonly #random: Random;
  readonly #used = new Set<string>();
  #roots: string[] = [];

  constructor(random: Random) {
    this.#random = random;
  }

  town(): string {
    return this.#invent(TOWN_ENDINGS);
  }

  township(): string {
    return this.#invent(TOWNSHIP_ENDINGS);
  }

  stream(type: string): string {
    return this.#invent([` ${type}`]);
  }

  #invent(endings: readonly string[]): string {
    for (let tries = 0; ; tries++) {
      // Every root is used before any comes round again, so that neighbours do not sound alike on the radio.
      if (this.#roots.length === 0) this.#roots = this.#random.shuffled(ROOTS);
      const plain = `${this.#roots.pop()}${this.#random.pick(endings)}`;
      const name = tries < 8 ? plain : `${this.#random.pick(tries < 40 ? QUALIFIERS : ROOTS)} ${plain}`;
      if (this.#used.has(name) || /(.)\1\1|tt(on|own)|ff|dd|hh|ww/.test(name)) continue;
      this.#used.add(name);
      return name;
    }
  }
}
