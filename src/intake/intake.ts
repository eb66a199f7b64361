import { readFiles } from '../formats/read/read-files';
import type { InputFile } from '../formats/source';
import type { Bounds } from '../geo/types';
import { InputError } from '../plan/errors';
import type { RowOf } from '../plan/types';
import { assignRoles, layerLabel } from './roles/assign';
import { otherLayers, type KnownLayers } from './columns/other-layers';
import { questionsOf, tableOf, viewOf, type Entry } from './entry';
import type { FormsFile } from './forms/find';
import { formsView } from './forms/view';
import { gather, type Gathered, type IntakeOptions } from './gather';
import { loadLayer } from './load-layer';
import { previewOf } from './preview';
import type { LayerChoice } from './questions';
import { settle } from './settled-questions';
import type { IntakeContext, IntakeResult, LayerView } from './types';

const UNTOUCHED = { isChosen: false, columns: {}, answers: {}, settled: [], crs: '', loaded: null, loadedWith: '' };

/** The surest guides to where the county lies come first. */
const doubtOf = ({ role, layer }: Entry): number =>
  role === 'roads' ? 0 : role === 'boxes' ? 1 : (layer.shape ? 2 : 4) + Number(role !== 'stations');

/** A set of files between being read and joining a plan, while the user accepts or corrects the guesses. */
export class Intake {
  readonly failures: Gathered['failures'];
  readonly ignored: Gathered['ignored'];
  readonly #entries: Entry[];
  readonly #forms: { id: string; read: FormsFile; isSkipped: boolean }[];
  readonly #context: IntakeContext;
  readonly #options: IntakeOptions;
  /** Only the files that may have to be cut into columns again. */
  readonly #fixedWidthFiles: InputFile[];
  #lastChoice: Promise<unknown> = Promise.resolve();

  private constructor(gathered: Gathered, files: InputFile[], context: IntakeContext, options: IntakeOptions) {
    this.failures = gathered.failures;
    this.ignored = gathered.ignored;
    this.#entries = gathered.assignments.map((one, index) => ({ ...one, ...UNTOUCHED, id: String(index + 1) }));
    this.#forms = gathered.forms.map((read, index) => ({ id: `forms ${index + 1}`, read, isSkipped: false }));
    this.#context = context;
    this.#options = { loadGdal: options.loadGdal, encodings: options.encodings, canAsk: options.canAsk };
    this.#fixedWidthFiles = files.filter((file) =>
      this.#entries.some((entry) => entry.layer.fixedWidth && holds(file, entry)),
    );
  }

  static async read(files: InputFile[], context: IntakeContext, options: IntakeOptions = {}): Promise<Intake> {
    const gathered = await gather(files, context.sources, options);
    const named = options.byRole?.flatMap((one) => one.files) ?? [];
    const intake = new Intake(gathered, [...named, ...files], context, options);
    options.onProgress?.('Working out the columns', 1);
    await intake.#loadAll();
    return intake;
  }

  views(): LayerView[] {
    return [
      ...this.#entries.map((entry) => viewOf(entry, this.#entries, this.#context)),
      ...this.#forms.map(({ id, read, isSkipped }) => formsView(id, read, isSkipped)),
    ];
  }

  /** Gives every view anew, since one layer's place can settle another's coordinate system. */
  choose(id: string, choice: LayerChoice): Promise<LayerView[]> {
    // Choices that arrive while one is being worked out wait their turn.
    const chosen = this.#lastChoice.then(async () => {
      const forms = this.#forms.find((one) => one.id === id);
      if (forms) {
        forms.isSkipped = choice.skipForms ?? forms.isSkipped;
        return this.views();
      }
      const entry = this.#entry(id);
      if (choice.columnStarts) await this.#cutAgain(entry, choice.columnStarts);
      if (choice.role !== undefined) {
        const kept = choice.role === entry.role ? {} : { columns: {}, answers: {}, settled: [] };
        Object.assign(entry, {
          role: choice.role,
          reason: choice.role ? '' : 'You chose to skip it.',
          isChosen: true,
          ...kept,
        });
      }
      entry.settled = settle(entry.settled, questionsOf(entry), choice, entry.loaded?.choice.columns ?? {});
      entry.columns = { ...entry.columns, ...choice.columns };
      entry.answers = { ...entry.answers, ...choice.answers };
      entry.crs = choice.crs ?? entry.crs;
      await this.#loadAll();
      return this.views();
    });
    this.#lastChoice = chosen.catch(() => undefined);
    return chosen;
  }

  /** GeoJSON in WGS84, thinned. It is empty for a plain table, and until the layer can be placed. */
  preview(id: string): ReturnType<typeof previewOf> {
    return previewOf(this.#entry(id));
  }

  /** Throws while any layer that is not skipped has a problem. Files that failed are only reported. */
  finish(): IntakeResult {
    const views = this.views();
    const problems = views.flatMap(({ file, layer, problems, questions }) =>
      [
        ...problems.map(({ message }) => message),
        ...questions.flatMap(({ state, text }) => (state === 'stops' ? text : [])),
      ].map((text) => `${layerLabel({ file, name: layer })}: ${text}`),
    );
    if (problems.length) throw new InputError(problems.join('\n'));
    return {
      tables: this.#entries.flatMap(({ role, loaded }, index) =>
        role && loaded ? [tableOf(views[index], role, loaded)] : [],
      ),
      forms: this.#forms.flatMap(({ read, isSkipped }) => (isSkipped ? [] : read)),
      skipped: views.flatMap(({ role, forms, file, layer, rowCount, reason, questions }) =>
        role || forms?.isSkipped === false ? [] : [{ file, layer, rowCount, reason, questions }],
      ),
      failures: this.failures,
      ignored: this.ignored,
    };
  }

  #entry(id: string): Entry {
    const entry = this.#entries.find((one) => one.id === id);
    if (!entry) throw new Error(`There is no layer ${id}.`);
    return entry;
  }

  async #cutAgain(entry: Entry, starts: number[]): Promise<void> {
    const { file } = entry.layer;
    const files = this.#fixedWidthFiles.filter((one) => holds(one, entry)).slice(0, 1);
    const { layers, failures } = await readFiles(files, { ...this.#options, columnStarts: { [file]: starts } });
    const layer = layers.find((one) => one.file === file);
    if (!layer) throw new InputError(`${file}: ${failures[0]?.message ?? 'It is not fixed-width text.'}`);
    const [guess] = assignRoles([layer]);
    Object.assign(entry, entry.role || entry.isChosen ? {} : guess, {
      layer,
      columns: {},
      answers: {},
      settled: [],
      loadedWith: '',
    });
  }

  async #loadAll(): Promise<void> {
    const entries = this.#entries.toSorted((a, b) => doubtOf(a) - doubtOf(b));
    const { bounds } = this.#context;
    let anchor: Entry | undefined;
    for (const entry of entries.filter(({ role }) => !bounds || role === 'roads')) {
      await this.#load(entry, bounds);
      if (!entry.loaded?.bounds) continue;
      anchor = entry;
      break;
    }
    for (const entry of entries) if (entry !== anchor) await this.#load(entry, anchor?.loaded?.bounds ?? bounds);
  }

  /** What the layers that are read before this one say, or else the open plan. */
  #known(entry: Entry): KnownLayers {
    const earlier = <R extends 'roads' | 'stations' | 'boxes'>(role: R): RowOf[R][] =>
      joined(
        this.#entries
          .filter((other) => other.role === role && doubtOf(other) < doubtOf(entry))
          .map(({ loaded }) => (loaded?.rows ?? []) as RowOf[R][]),
      );
    const either = <Item>(loaded: Item[], open: readonly Item[]): readonly Item[] => (loaded.length ? loaded : open);
    const { roads, ids } = this.#context;
    return {
      roads: either<KnownLayers['roads'][number]>(earlier('roads'), entry.role === 'roads' ? [] : roads),
      stations: either(
        earlier('stations').map(({ station }) => station),
        ids.stations,
      ),
      boxes: either(
        earlier('boxes').map(({ box }) => box),
        ids.boxes,
      ),
    };
  }

  async #load(entry: Entry, target: Bounds | null): Promise<void> {
    const { layer, role, columns, answers, crs } = entry;
    const { sources } = this.#context;
    const systems = [
      ...this.#entries.map((other) => other.role && (other.crs || other.layer.crs)),
      ...Object.values(sources).map((source) => source.crs),
    ];
    // Only X and Y columns borrow another layer's system, so a large map layer is not converted again for them.
    const otherSystems = layer.shape ? [] : [...new Set(systems.flatMap((system) => system || []))];
    const known = this.#known(entry);
    // A roster that shares the stations' rows calls them what the stations do.
    const twin = role === 'units' && this.#entries.find((other) => other.layer === layer && other.role === 'stations');
    const station = twin && twin.loaded?.choice.columns.station;
    const settings = { columns: station ? { station, ...columns } : columns, answers, crs, otherSystems, target };
    const loadedWith = JSON.stringify([role, settings, known.roads.length, known.stations, known.boxes]);
    if (loadedWith === entry.loadedWith) return;
    const around = {
      roads: known.roads,
      hasAllRoads: known.roads !== this.#context.roads,
      canAsk: Boolean(this.#options.canAsk),
      stationAt: twin ? stationsByRow(twin) : undefined,
    };
    entry.loaded =
      role &&
      (await loadLayer(layer, role, { ...settings, others: otherLayers(known), around, remembered: sources[role] }));
    entry.loadedWith = loadedWith;
  }
}

function holds({ name }: InputFile, { layer }: Entry): boolean {
  return `${layer.file}/`.startsWith(`${name.replaceAll('\\', '/')}/`);
}

function stationsByRow({ loaded }: Entry): Map<number, string> | undefined {
  if (!loaded?.rows.length) return undefined;
  return new Map((loaded.rows as RowOf['stations'][]).map(({ station }, index) => [loaded.at[index], station]));
}

/** One table stays the very same array, so that its indexes are built once. */
const joined = <Row>(parts: Row[][]): Row[] => (parts.length === 1 ? parts[0] : parts.flat());
