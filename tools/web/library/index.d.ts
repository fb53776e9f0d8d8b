/** Akshara for Node and browsers. Results are the JSON of the `akshara` command. */

export type Bytes = ArrayBuffer | ArrayBufferView;

/** Loads the WebAssembly module: the package's own, unless its bytes are given. */
export function load(wasm?: Bytes): Promise<Akshara>;

/** Bad input. The module goes on working. */
export class AksharaError extends Error {}

export const limits: { readonly fontBytes: number; readonly textLength: number; readonly explainedLength: number };

export type Shaper = "akshara" | "akshara_stock" | "akshara_windows" | "ot";

export interface Akshara {
  /** The version of the HarfBuzz inside. */
  readonly harfbuzz: string;
  /** TTF, OTF, a collection, WOFF or WOFF2. */
  openFont(bytes: Bytes, options?: { name?: string; index?: number }): Promise<Font>;
  /** The text of a file in UTF-8, UTF-16 or UTF-32. */
  decode(bytes: Bytes): string;
  /** As one line of one script. Clusters are offsets into `text`. */
  shape(font: Font, text: string, options?: Settings): ShapedGlyph[];
  /** With a font, the units between which a caret may go. */
  syllables(text: string, font?: Font): Span[];
  /** Clusters and `start` are offsets into `text`. */
  explain(font: Font, text: string, options?: ExplainOptions): Explanation;
  compare(font: Font, text: string, options?: CompareOptions): Comparison;
  /** What the two fonts draw differently, grouped by cause. */
  compareAppearance(font: Font, otherFont: Font, options?: AppearanceOptions): Appearance;
  checkFont(font: Font, options?: CheckOptions): Check;
  /** A check whose scripts have a `proof`. */
  proof(font: Font, options?: Omit<CheckOptions, "words" | "baseline"> & { reference?: Font }): Check;
}

export interface Font {
  readonly name: string;
  readonly info: FontInfo;
  /** Frees its memory. */
  close(): void;
}

export interface FontInfo {
  fullName: string;
  version: string;
  faces: number;
  /** The Indic ones, in ISO 15924. */
  scripts: string[];
  tags: { indic2: string[]; old: string[] };
  languages: {
    tag: string;
    language: string;
    /** By script tag: the default language system's features that it lacks, wholly or partly. */
    lacks: Record<string, { GSUB: string[]; GPOS: string[]; partly: string[] }>;
  }[];
  features: string[];
  /** Those that the font names itself. */
  featureNames: Record<string, string>;
  instances: { name: string; variations: string }[];
  axes: { tag: string; name: string; min: number; default: number; max: number }[];
}

/** "-half,ss01=2", ["-half", "ss01=2"], or { half: false, ss01: 2, kern: [[3, 5, false]] }. */
export type Features = string | string[] | Record<string, boolean | number | [number, number, boolean | number][]>;

/** What every function takes. A function ignores the settings of the others. */
export interface FontSettings {
  /** BCP 47. */
  language?: string;
  features?: Features;
  variations?: Record<string, number>;
  fontSize?: number | string;
  fontPpem?: number | string;
  fontPtem?: number;
  fontSlant?: number;
  /** Hears of an axis or a feature that the font lacks, or an unknown setting. By default, the console does. */
  onWarning?: (message: string) => void;
}

/** The command's flags. A wrong value, or a misspelt name, throws an AksharaError. */
export interface Settings extends FontSettings {
  shaper?: Shaper;
  /** ISO 15924; guessed if absent. */
  script?: string;
  /** The font's script tag to take, if it has that. */
  tag?: "indic2" | "old";
  direction?: "ltr" | "rtl" | "ttb" | "btt";
  textBefore?: string;
  textAfter?: string;
  clusterLevel?: 0 | 1 | 2;
  invisibleGlyph?: number;
  notFoundGlyph?: number;
  bot?: boolean;
  eot?: boolean;
  preserveDefaultIgnorables?: boolean;
  removeDefaultIgnorables?: boolean;
  unsafeToConcat?: boolean;
  safeToInsertTatweel?: boolean;
  verify?: boolean;
  noGlyphNames?: boolean;
  noPositions?: boolean;
  noAdvances?: boolean;
  noClusters?: boolean;
  extents?: boolean;
  flags?: boolean;
}

export interface ExplainOptions extends Settings {
  pictures?: boolean;
  /** Gets each run as soon as it is ready. The result's `runs` are then empty. */
  onRun?: (run: Run) => void;
}

export interface CompareOptions extends Settings {
  /** The second side is this shaper (by default ot), or another font, or the font's old tag. */
  otherShaper?: Shaper;
  otherFont?: Font;
  models?: boolean;
  /** The name of the text's file. */
  file?: string;
  /** How many groups get pictures. */
  pictures?: number;
  onProgress?: (done: number) => void;
}

/** With a language or variations, no other language or instance is compared. */
export interface AppearanceOptions extends Omit<CompareOptions, "otherShaper" | "otherFont" | "models"> {
  /** By default, the common syllables of the fonts' scripts. */
  text?: string;
  /** In thousandths of an em; 10 by default. */
  tolerance?: number;
}

/** With a language or variations, no other language or instance is tried. */
export interface CheckOptions extends FontSettings {
  /** To check in place of the common ones. */
  words?: string;
  /** Kinds of finding to leave out. */
  ignore?: string[];
  /** An earlier report. Findings then say what is `new`. */
  baseline?: Check;
  /** Whose drawing is judged; by default stock's. */
  checkedShaper?: Shaper;
  /** The one script to check, in ISO 15924. */
  checkedScript?: string;
  pictures?: boolean;
  onProgress?: (done: number) => void;
}

export interface ShapedGlyph {
  g: string;
  cl: number;
  dx: number;
  dy: number;
  ax: number;
  ay: number;
  fl?: number;
}

export type SyllableType = "consonant" | "vowel" | "standalone" | "symbol" | "broken" | "other";

export interface Span {
  text: string;
  type: SyllableType;
  start: number;
  length: number;
}

export interface Glyph {
  glyph: string;
  glyph_id: number;
  cluster: number;
  position?: string;
  /** In the picture of a finding. */
  at_fault?: boolean;
  dx?: number;
  dy?: number;
  ax?: number;
  ay?: number;
}

export interface Character extends Glyph {
  code_point: string;
  name: string;
  class: string;
  missing?: boolean;
}

export interface Step {
  type: "dotted-circle" | "base" | "position-tags" | "move" | "remark" | "substitution" | "positioning";
  step: string;
  summary: string;
  reason?: string;
  feature?: string;
  lookup?: number;
  lookup_name?: string;
  source?: string;
  rule?: string;
  subject?: number;
  glyphs: Glyph[];
}

export interface Symptom {
  kind: string;
  cause: string;
  remedy?: string;
  /** A cause that other symptoms may share. */
  root_cause?: string;
  rule?: string;
  asked_for?: boolean;
}

export interface Syllable {
  text: string;
  type: SyllableType;
  characters: Character[];
  steps: Step[];
  symptoms?: Symptom[];
}

export interface Run {
  line: number;
  start: number;
  text: string;
  script: string;
  font: string;
  shaper: Shaper;
  model: string | null;
  script_tag: string | null;
  language_system: string | null;
  summary: string;
  note?: string;
  /** One that holds for the whole run. */
  rule?: string;
  syllables: Syllable[];
  result: Glyph[];
  gallery_font?: number;
}

export interface Explanation extends Illustrated {
  runs: Run[];
}

export interface Group {
  text: string;
  code_points: string;
  script: string;
  count: number;
  file: string | null;
  line: number;
  rules: string[];
  results: [string, string];
  flags_only: boolean;
  symptoms: [Symptom[], Symptom[]];
  pictures?: Picture[];
}

export interface Comparison extends Illustrated {
  sides: [string, string];
  /** Those that were named. */
  fonts: { font: string; version: string | null }[];
  /** The text and the settings, in words. */
  scope: string | null;
  lines: number;
  differing_lines: number;
  groups: Group[];
  ungrouped: number;
  missing: { font: string; code_point: string; name: string }[];
  rule_sentences?: Record<string, string>;
}

export interface Change extends Pick<Group, "text" | "code_points" | "script" | "count" | "file" | "line" | "pictures"> {
  change: "glyph" | "spacing" | "anchor" | "substitution";
  glyph: string;
  cause: string;
  /** Where `text` shows it: the language, and each font's variations. */
  language: string | null;
  variations: [string | null, string | null];
  examples: string[];
  only: string[];
  adds: (Symptom & { text: string })[];
  removes: (Symptom & { text: string })[];
}

export interface Appearance extends Omit<Comparison, "groups"> {
  groups: Change[];
  tolerance: number;
  /** Those that were compared, beside the default ones. */
  instances: string[];
  languages: string[];
  notes: string[];
}

/** Null means the default. */
export interface Place {
  language: string | null;
  variations: string | null;
}

export interface Finding {
  severity: "error" | "warning";
  kind: string;
  message: string;
  example: string;
  code_points: string;
  cause: string | null;
  remedy: string;
  share: number;
  examples: string[];
  /** All that it affects. */
  syllables: string[];
  /** The places in words; null if it is a fault of the font as it was given. */
  where: string | null;
  places: (Place & { instance: string | null; syllables: string[] })[];
  /** An index into the script's `root_causes`. */
  root_cause: number;
  /** The font's second script tag, if the fault shows only under that. */
  tag: string | null;
  /** Whether `akshara mend` has a repair to try, and which. */
  repairable: boolean;
  repair: string | null;
  /** What is known of each text. The fields depend on the kind. */
  evidence?: { text: string; word?: string; spelling?: string | null; line?: number; [field: string]: unknown }[];
  /** The glyphs at fault, where particular ones are. */
  glyph_ids: number[];
  /** Each text with the other one that it looks like. */
  alike?: [string, string][];
  /** With a baseline, the syllables that are not in that. */
  new?: string[];
  /** With pictures, an everyday word that shows it. */
  word?: string;
  pictures?: Picture[];
  example_pictures?: Picture[];
}

/** One fault of the font, with all the findings that it causes. */
export interface RootCause extends Pick<Finding, "severity" | "cause" | "remedy" | "repairable" | "repair"> {
  /** Indices into the script's `findings`. */
  findings: number[];
}

export interface Check extends Illustrated {
  font: string;
  name: string;
  version: string;
  /** How the check was narrowed, in words. */
  scope: string | null;
  /** Why there is no script. */
  unchecked: string | null;
  /** In a proof, the second font's name. */
  reference?: string | null;
  face_index: number;
  errors: number;
  warnings: number;
  in_baseline?: boolean;
  new_errors?: number;
  new_warnings?: number;
  scripts: {
    script: string;
    name: string;
    tags: { tag: string; forms: Record<string, string[]> }[];
    tried?: string | null;
    findings: Finding[];
    root_causes: RootCause[];
    proof?: Record<"faults" | "words" | "syllables" | "letters" | "forms", ProofCell[]> & { forms_left_out: number };
  }[];
}

export interface ProofCell {
  text: string;
  /** The font's, and the reference's. */
  pictures: Picture[];
  /** Indices into the script's `findings`. */
  findings: number[];
}

/** With the option `pictures`. `gallery_font` is an index into the gallery. */
export interface Illustrated {
  gallery?: GalleryFont[];
}

export interface Picture {
  label: string;
  gallery_font: number;
  glyphs: Glyph[];
}

export interface GalleryFont {
  name: string;
  em: number;
  /** The dotted circle's glyph, or zero. */
  circle: number;
  /** By glyph id. */
  outlines: Record<number, Outline>;
}

export interface Outline {
  /** SVG path data, with y upwards. */
  path: string;
  advance: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}
