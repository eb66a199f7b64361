import esri from '../../../data/sources/esri.json' with { type: 'json' };
import fhwa from '../../../data/sources/fhwa.json' with { type: 'json' };
import hifld from '../../../data/sources/hifld.json' with { type: 'json' };
import nena from '../../../data/sources/nena.json' with { type: 'json' };
import openStreetMap from '../../../data/sources/openstreetmap.json' with { type: 'json' };
import tiger from '../../../data/sources/tiger.json' with { type: 'json' };
import usgs from '../../../data/sources/usgs.json' with { type: 'json' };
import type { SourceLayer } from '../../formats/source';
import type { Role } from '../../plan/types';

// A list of headings is one text, with spaces between. A pattern must match the whole of a code as `codeOf` writes it.

export type CodedField = 'oneway' | 'class' | 'status' | 'kind';

/** For each meaning, the pattern of its codes. The first that matches counts. */
export type Meanings = Record<string, string>;

export type Step = 'cut' | 'merge-twins' | 'keep-held' | 'read-tags' | 'same-level';

/** One kind of layer that a source publishes. */
export interface Layout {
  name: string;
  role: Role | null;
  /** The layer has every heading of one of these lists. */
  needs: string[];
  shape?: SourceLayer['shape'];
  format?: string;
  /** Found anywhere in the layer's name. */
  layerName?: string;
  /** Some cell of each of these columns matches its pattern. */
  holds?: Record<string, string>;
  /** For each field, lists of headings, best first. A list is of no use without a heading marked `!`. */
  columns?: Record<string, string[]>;
  /** The fields that the source never has. */
  lacks?: string;
  /** Its other headings, which bear on nothing of ours. */
  own?: string;
  ownPattern?: string;
  /** `unless` is a code which shows that the column does not keep to the specification. */
  codes?: { field: CodedField; column: string; meanings: Meanings; unless?: string }[];
  /** For a class that is spread over several columns. The first rule that fits a row counts. */
  classRules?: { when: Record<string, string>; means: string }[];
  steps?: Step[];
  warning?: string;
}

/** Codes that turn up in anyone's layers. */
export interface CodeSet {
  name: string;
  field: CodedField;
  /** The headings that name the set. */
  headings: string;
  /** Its codes look like no others, so it needs no such heading where they fill most of a column. */
  selfEvident?: boolean;
  /** Its patterns are plain lists, and it is offered for a column of unknown codes. */
  offered?: boolean;
  meanings: Meanings;
  /** Codes too loosely shaped to be evidence of the set. */
  others?: Meanings;
}

interface Profile {
  layouts: Layout[];
  codeSets?: CodeSet[];
}

const PROFILES = [tiger, nena, esri, openStreetMap, usgs, hifld, fhwa] as unknown as Profile[];

/** The first that fits a layer is its layout. */
export const LAYOUTS: readonly Layout[] = PROFILES.flatMap(({ layouts }) => layouts);

export const CODE_SETS: readonly CodeSet[] = PROFILES.flatMap(({ codeSets = [] }) => codeSets);
