// The unramified extensions of one prime degree, their class groups, and what capitulates in each.
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import { Capitulation, type UnramifiedExtension } from '../../objects/capitulation';
import { ClassGroup } from '../../objects/class-group';
import { nameOf } from '../../objects/naming';
import type { Argument, Block, Step } from '../../output/argument/argument';
import type { Diagram } from '../../output/diagram';
import { math } from '../../output/formula/formula';
import { listed, type Prose, prose } from '../../output/formula/prose';
import {
  classFormula,
  compactFormula,
  type Formula,
  generatorFormula,
  groupFormula,
  polynomialFormula,
  X,
} from '../../output/notation';
import type { Table } from '../../output/table';
import { compactGp, reportElement } from '../elements';
import { type FieldRef, openSession } from '../session';
import { capitulationDiagram, capitulationTable } from './capitulation-diagram';
import { type PartShown, showPart } from './class-field';
import { idealShown, strings, subgroupFormula, whereRoot } from './notation';

/** A longer witness is given as a product. */
const WRITTEN_DIGITS = 60;

/** Groups are their invariant factors, and their generators are exponents on those of the base field's class group. */
export interface ExtensionRecord {
  /** The norms from the extension, a subgroup of index p. */
  subgroup: string[];
  subgroupGenerators: string[][];
  relativePolynomial: string;
  absolutePolynomial: string;
  /** The base field's x, in the extension's x. */
  embedding: string;
  classGroup: string[];
  capitulation: string[];
  /** For each generator of the kernel: its class, an ideal in it, and that ideal's generator in the extension's x. */
  witnesses: { class: string[]; ideal: string; generator: string }[];
}

export interface CapitulationRecord {
  polynomial: string;
  degree: string;
  classGroup: string[];
  generators: string[];
  extensions: ExtensionRecord[];
  /** For a p-class group (p, p). The extensions are numbered so that digit i is the subgroup that capitulates in extension i. */
  capitulationType: string | null;
  capitulationName: string | null;
  /** Of the kernels and the type alone. */
  capitulationProof: Proof;
  proof: Proof;
}

export interface ExtensionShown extends PartShown {
  absolute: Formula;
  subgroup: Formula;
  kernel: Formula;
  /** The numbers, from 1, of the subgroups of index p that hold every class that capitulates. */
  kernelWithin: number[];
  witnesses: { class: Formula; ideal: Formula; generator: Formula }[];
}

export interface CapitulationAnswer {
  record: CapitulationRecord;
  subject: string;
  argument: Argument;
  /** For a view, which takes each extension's own words from the argument's steps. */
  shown: { summary: Prose[]; verdict: Prose; diagram: Diagram; table: Table };
}

function describe(
  extension: UnramifiedExtension,
  all: UnramifiedExtension[],
  progress: Progress,
): [ExtensionRecord, ExtensionShown] {
  const { subgroup, kernel, field } = extension;
  const witnesses = extension.witnesses().map((witness) => ({
    ...witness,
    report: reportElement({ field: field.order.core, progress }, witness.compact, WRITTEN_DIGITS),
  }));
  const generators = subgroup.target.canonicalGenerators(subgroup.images);
  const record = {
    subgroup: strings(subgroup.source.invariants),
    subgroupGenerators: generators.map(strings),
    relativePolynomial: extension.polynomial,
    absolutePolynomial: field.polynomial,
    embedding: String(extension.embedding()),
    classGroup: strings(extension.classGroup),
    capitulation: strings(kernel.source.invariants),
    witnesses: witnesses.map(({ exponents, ideal, report }) => ({
      class: strings(exponents),
      ideal: String(ideal),
      generator: compactGp(report),
    })),
  };
  const shown = {
    ...showPart(extension),
    absolute: polynomialFormula(field.order.core.polynomial),
    subgroup: subgroupFormula(generators),
    kernel: subgroupFormula(witnesses.map(({ exponents }) => exponents)),
    kernelWithin: all.flatMap((other, i) =>
      kernel.images.every((x) => other.subgroup.preimage(x)) ? [i + 1] : [],
    ),
    witnesses: witnesses.map(({ exponents, ideal, report }) => ({
      class: classFormula(exponents),
      ideal: idealShown(ideal),
      generator: compactFormula(report, { symbol: X })!,
    })),
  };
  return [record, shown];
}

function verdict({ proof, kernelProof }: Capitulation): Prose {
  if (proof === 'proved') return 'The result is proved.';
  return kernelProof === 'proved'
    ? 'What capitulates is proved, since each kernel is as large as it can be. Each class group of an extension assumes GRH.'
    : 'The result assumes GRH.';
}

function extensionStep(
  { absolute, relative, witnesses }: ExtensionShown,
  record: ExtensionRecord,
  i: number,
): Step {
  return {
    title: prose`The extension $L_${i + 1}$`,
    body: [
      prose`Over $K$ it is given by $${relative}$, and over $ℚ$ by`,
      { display: absolute },
      ...witnesses.flatMap(({ class: name, ideal, generator }): Block[] => [
        prose`The ideal $${ideal}$, of class $${name}$, is generated there by`,
        { display: generator },
      ]),
    ],
    links: [{ label: 'Open this field', field: record.absolutePolynomial, tab: 'overview' }],
  };
}

export function capitulationAnswer(
  { field, degree }: { field: FieldRef; degree: number },
  progress: Progress,
): CapitulationAnswer {
  const { K, group } = openSession(field, progress);
  const classes = new ClassGroup(K.order, group);
  const found = new Capitulation(classes, degree, { method: field.method, progress });
  const { p, type, name, extensions } = found;
  const described = extensions.map((extension, i) => {
    progress('Finding generators in the extensions', i / extensions.length);
    return describe(extension, extensions, progress);
  });
  const record: CapitulationRecord = {
    polynomial: K.polynomial,
    degree: String(p),
    classGroup: strings(classes.invariants),
    generators: classes.generators.map(String),
    extensions: described.map(([own]) => own),
    capitulationType: type,
    capitulationName: name,
    capitulationProof: found.kernelProof,
    proof: found.proof,
  };
  const generators = classes.generators.map(
    (ideal, i, all) => math`${generatorFormula(i, all.length)} = ${idealShown(ideal)}`,
  );
  const opening = prose`The class group of $K = ${nameOf(K.order.core)}$ is $${groupFormula(classes.invariants)}$`;
  const summary: Prose[] = [
    extensions.length === 0
      ? prose`${opening}. Its order is prime to $${p}$, so there is no unramified cyclic extension of that degree.`
      : prose`${opening}, with ${listed(generators)}${whereRoot(K, generators)}. Each subgroup $A_i$ of index $${p}$ belongs to one unramified cyclic extension $L_i$.`,
  ];
  if (type) {
    const whole = type.includes('0') ? prose`, and 0 stands for the whole $${p}$-class group` : '';
    summary.push(
      prose`The type is ${type}${name ? `, which is called ${name}` : ''}. Its digits say which subgroup capitulates in each extension${whole}.`,
    );
  }
  const rows = described.map(([own, { subgroup, kernel }], i) => [
    math`${i + 1}`,
    subgroup,
    groupFormula(own.classGroup),
    kernel,
  ]);
  const head = [math`i`, math`A_i`, prose`Class group of $L_i$`, 'What capitulates'];
  const body: Block[] = rows.length > 0 ? [...summary, { head, rows }] : summary;
  const diagram = capitulationDiagram(
    record,
    described.map(([, shown]) => shown),
    K.name,
  );
  const steps = described.map(([own, shown], i) => extensionStep(shown, own, i));
  const title = prose`Capitulation over $${nameOf(K.order.core)}$ in degree $${p}$`;
  return {
    record,
    subject: K.name,
    shown: { summary, verdict: verdict(found), diagram, table: capitulationTable(record) },
    argument: { title, sections: [{ kind: 'working', body: [...body, verdict(found)], steps }] },
  };
}
