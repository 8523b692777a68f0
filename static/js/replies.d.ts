// What py/stubmatch/bridge.py answers, as far as the page relies on it.

export type Fields = Record<string, string>;
export type Point = [number, number];
export type Curve = [number[], number[]];

/** An element as data, so that text can never become markup. False, null and "" stand for nothing. */
export type Tree = [string, Record<string, string | number | boolean | undefined>, ...Child[]];
export type Child = Tree | string | false | null | undefined;

export interface Note {
  text: string;
  tone: string;
}

/** A button that sets fields of the form. */
export interface Action {
  label: string;
  set: Fields;
}

export interface Table {
  head: string[];
  rows: string[][];
}

export interface Mark {
  role: string;
  circle?: [number, number, number];
  curve?: Curve;
  at?: Point;
  label?: string;
  legend?: string;
  arrow?: boolean;
  thin?: boolean;
  /** Set by the page, for the marks of earlier steps. */
  faded?: boolean;
}

export interface Drawing {
  turned: boolean;
  /** Γ is this times a point of the chart. */
  sign: number;
  z0: number;
  caption: string;
  description: string;
  marks: Mark[];
  handle: Point | null;
}

export interface Answer {
  sentence: string;
  tone: string;
  solutions: { offset: number; lengths: number[]; cells: string[][] }[];
  columns: { role: string; text: string }[];
  selected: number;
  notes: Note[];
}

export interface Step {
  title: string;
  text: string;
  equations: { symbols: Tree[]; numbers: Tree[]; tag: string }[];
  marks: Mark[];
  lit: string[];
  /** Why this step's lengths are not the ones to build. */
  caveat?: string;
  /** The step that goes from the construction to the network to build. */
  is_real?: boolean;
}

export interface Series {
  role: string;
  x: number[];
  y: number[];
}

export interface Panels {
  solution: {
    notes: Note[];
    cuts: Table | null;
    shorter: Action[];
    ways: { title: string; facts: string[]; actions: Action[] } | null;
  };
  steps: { steps: Step[]; construction: Tree; statement: string };
  tune: {
    sliders: { name: string; value: number; text: string; most: number }[];
    notes?: Note[];
    actions?: Action[];
    wave?: { lines: Series[]; stubs: { role: string; x: number; text: string }[]; description: string };
  };
  frequency: {
    plot: {
      curves: (Series & { name: string; selected?: boolean })[];
      limit: number;
      centre: number;
      range: Point;
      x_title: string;
      y_title: string;
      description: string;
    };
    bands: Table | null;
    notes: Note[];
    tolerance: Note[];
    comparison: { table: Table; actions: Action[] };
  };
  distance: { notes: Note[]; table: Table | null; actions: Action[] };
  practice: {
    statement: string;
    names: string[];
    hints: Step[];
    hints_left: number;
    verdict?: Note[];
    key?: string[];
    actions?: Action[];
  };
}

export interface Sheet {
  title: string;
  remark: string;
  problems: { name: string; statement: string; key: string[] }[];
}

export interface Summary {
  points: number;
  low: string;
  high: string;
  two_port: boolean;
  best: string;
}

export interface Reply<Panel = unknown> {
  errors: Fields;
  echoes: Fields;
  fault?: string;
  answer?: Answer;
  chart?: Drawing;
  schematic?: Tree | null;
  panel?: Panel | null;
  measured_load?: string;
}

/** What a panel adds to the rest of the page. */
export interface Shown {
  drawing?: Drawing;
  /** Announced in place of the answer. */
  announcement?: string;
  /** Announced after it. */
  warnings?: string;
}

export interface Opening {
  catalogues: Record<string, Fields>;
  defaults: Fields;
  dielectrics: Record<string, number>;
  max_bytes: number;
  grid: Record<"minor" | "major" | "rim", Curve[]> & Record<"values" | "scale", { at: Point; text: string }[]>;
  replies: Record<string, Reply>;
}
