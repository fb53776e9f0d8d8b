/** Akshara for Node and browsers. Results are the JSON of the `akshara` command. */

/** Loads the WebAssembly module: from beside this file, unless its bytes are given. */
export function load(wasm?: BufferSource): Promise<Akshara>;

/** Bad input. The module goes on working. */
export class AksharaError extends Error {}

export const limits: { readonly fontBytes: number; readonly textLength: number };

export type Shaper = "akshara" | "akshara_stock" | "akshara_windows" | "ot";

export interface Akshara {
  /** The version of the HarfBuzz inside. */
  readonly harfbuzz: string;
  /** TTF, OTF, a collection, WOFF or WOFF2. */
  openFont(bytes: BufferSource, options?: { name?: string; index?: number }): Promise<Font>;
  /** The text of a file in UTF-8, UTF-16 or UTF-32. */
  decode(bytes: BufferSource): string;
  /** As one line of one script. Clusters are offsets into `text`. */
  shape(font: Font, text: string, options?: Settings & { flags?: boolean }): ShapedGlyph[];
  /** With a font, the units between which a caret may go. */
  syllables(text: string, font?: Font): Span[];
  /** Clusters and `start` are offsets into `text`. */
  explain(font: Font, text: string, options?: Settings & { pictures?: boolean }): Explanation;
  compare(font: Font, text: string, options?: CompareOptions): Comparison;
  checkFont(font: Font, options?: CheckOptions): Check;
}

export interface Font {
  readonly name: string;
  readonly info: FontInfo;
  /** Frees its memory. */
  close(): void;
}

export interface FontInfo {
  fullName: string;
  faces: number;
  tags: { indic2: string[]; old: string[] };
  languages: { tag: string; language: string }[];
  features: string[];
  axes: { tag: string; name: string; min: number; default: number; max: number }[];
}

export interface Settings {
  shaper?: Shaper;
  /** BCP 47. */
  language?: string;
  /** ISO 15924; guessed if absent. */
  script?: string;
  /** The font's script tag to take, if it has that. */
  tag?: "indic2" | "old";
  /** As for hb-shape: "-half", "ss01=2". */
  features?: string[];
  variations?: Record<string, number>;
  clusterLevel?: 0 | 1 | 2;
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

export interface CheckOptions {
  /** To check in place of the common ones. */
  words?: string;
  variations?: Record<string, number>;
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
  lines: number;
  differing_lines: number;
  groups: Group[];
  ungrouped: number;
  missing: { font: string; code_point: string; name: string }[];
  rule_sentences?: Record<string, string>;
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
  pictures?: Picture[];
}

export interface Check extends Illustrated {
  font: string;
  face_index: number;
  errors: number;
  warnings: number;
  scripts: {
    script: string;
    name: string;
    tags: { tag: string; forms: Record<string, string[]> }[];
    findings: Finding[];
  }[];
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
