import type { Street } from './ground/street';
import { words } from './place-names';
import type { Random } from './random';

const TREES = words(`
  Chestnut Walnut Locust Spruce Pine Cherry Poplar Mulberry Maple Cedar Elm Oak Ash Beech Birch Laurel Linden Sycamore
  Willow Hickory Juniper Magnolia Hemlock Plum Peach Vine Dogwood Hawthorn Cypress Aspen`);
const TOWN_WORDS = words(`
  Church High Water Union Liberty Railroad Mill Canal Park Spring College Prospect Summit Grove Orchard Foundry Depot
  Commerce Federal State Court Academy Fairview Highland Garden Pearl Coral Ruby Diamond Iron Harbor Ferry Bank Chapel
  Lime Orange Lemon Crown Temple Armory`);
/** Nearly every township has some of these, which is what makes an address ambiguous. */
const COMMON_ROADS = words(`
  Church Mill Ridge Valley Creek School Quarry Orchard Spring Furnace Cemetery Mountain Forge Airport Station Meadow
  Sawmill Reservoir Meetinghouse Creamery`);
const COUNTRY_WORDS = words(`
  Apple Bear Beaver Black_Oak Buck Cider Cold Crooked Deer Dry Eagle Fox Goose Gravel Green Hawk Hidden Honey Iron Long
  Lost Mossy Owl Pheasant Pigeon Pleasant Powder Quail Red Rock Sandy Shady Silver Slate Snake Stony Sugar Swamp Trout
  Turkey Turtle White_Oak Windy Wolf`);
const COUNTRY_FEATURES = words('Hill Hollow Run Ridge Valley Creek Spring Mill Grove Point Rock Knob Glen Meadow Pond');
const SUBURB_WORDS = words(`
  Amber Autumn Bay Briar Bridle Brook Canter Clover Cobble Copper Crest Fair Fern Field Fox Glen Harvest Heather Holly
  Ivy Lake Lark Meadow Mist Oak Pine River Rose Saddle Shadow Spring Stone Summer Sun Thorn Timber Wheat Wild Wind Winter`);
const SUBURB_ENDINGS = words('wood field view brook gate dale crest stone haven side croft _Ridge _Glen _Chase _Hill');
const SMALL_THINGS = words(`
  Acorn Aster Azalea Bluebell Bobwhite Buttercup Cardinal Chickadee Columbine Cricket Daffodil Dove Fawn Finch Firefly
  Foxglove Goldenrod Hyacinth Lantern Larkspur Lilac Mallard Marigold Oriole Partridge Periwinkle Primrose Sandpiper
  Sparrow Starling Tanager Teal Thrush Trillium Tulip Warbler Wisteria Wren`);

/** As in Glen Glen, Fieldfield and Creststone. */
const STUTTER = /^(\w{4,}) ?\1|sts/i;

export const withoutType = (name: string): string => name.replace(/ [A-Za-z]+$/, '');

function ordinal(number: number): string {
  const teen = number % 100 >= 11 && number % 100 <= 13;
  return `${number}${(!teen && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`;
}

/** The names of a grid's parallel streets, by how many they lie from the square. */
export function gridNames(random: Random, cross: boolean, city: boolean): (offset: number) => string {
  const named = random.shuffled(cross ? TOWN_WORDS : TREES);
  const middle = cross ? random.pick(['Market', 'Broad', 'Center']) : 'Main';
  const first = city ? -8 : -3;
  const numbered = cross && (city || random.chance(0.5));
  return (offset) => {
    if (offset === 0) return `${middle} St`;
    if (numbered && offset >= first)
      return offset === first ? 'Front St' : `${ordinal(offset - first + (offset < 0 ? 1 : 0))} St`;
    const word = named.at(2 * Math.abs(offset) - (offset < 0 ? 1 : 2));
    return word ? `${word} St` : '';
  };
}

/** Gives each street a name that no other has in any community that it touches. */
export class StreetNames {
  readonly #random: Random;
  readonly #taken = new Set<string>();

  constructor(random: Random) {
    this.#random = random;
  }

  claim(street: Street, communities: readonly string[]): string {
    let name = street.wish || this.#invent(street.kind);
    for (let tries = 0; STUTTER.test(name) || !this.reserve(name, communities); tries++) {
      name = this.#invent(tries < 20 ? street.kind : 'drive');
      // A large township can use up the plain names.
      if (tries >= 60) name = `${this.#random.pick(COUNTRY_WORDS)} ${name}`;
    }
    return name;
  }

  /** False if the name is taken. Oak St rules out Oak Ave too, as an addressing office would. */
  reserve(name: string, communities: readonly string[]): boolean {
    const keys = communities.map((community) => `${withoutType(name)}|${community}`);
    if (keys.some((key) => this.#taken.has(key))) return false;
    for (const key of keys) this.#taken.add(key);
    return true;
  }

  #invent(kind: Street['kind']): string {
    const random = this.#random;
    const pick = (list: readonly string[]): string => random.pick(list);
    const estate = (): string => `${pick(SUBURB_WORDS)}${pick(SUBURB_ENDINGS)}`;
    const landmark = (): string => `${pick(random.chance(0.7) ? COUNTRY_WORDS : TREES)} ${pick(COUNTRY_FEATURES)}`;
    if (kind === 'grid') return `${pick(random.pick([TREES, TOWN_WORDS, SMALL_THINGS]))} ${pick(['Ave', 'Ave', 'St'])}`;
    if (kind === 'drive') return `${estate()} ${pick(['Dr', 'Dr', 'Dr', 'Ln', 'Way', 'Cir'])}`;
    if (kind === 'court')
      return `${random.chance(0.5) ? pick(SMALL_THINGS) : estate()} ${pick(['Ct', 'Ct', 'Ct', 'Pl'])}`;
    if (kind === 'lane') return `${random.chance(0.3) ? pick(SMALL_THINGS) : landmark()} Ln`;
    return `${random.chance(0.22) ? pick(COMMON_ROADS) : landmark()} Rd`;
  }
}
