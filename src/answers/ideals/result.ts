// What the `ideal` and `ideals` commands and functions return.
import { InputError } from '../../arithmetic/errors';
import type { Proof } from '../../classgroup/class-group';
import { elementGp } from '../../output/notation';
import { compactGp } from '../elements';
import { previewField } from '../field/preview';
import { type FieldSession } from '../session';
import { type ListedIdeal } from './lists';
import { type IdealAnswer } from './requests';

export interface IdealResult {
  norm: string;
  principal: boolean;
  classOrder: string;
  generator?: string;
  class: string[];
  canonical: string[];
  denominator: string;
  primitive: boolean;
  reduced: boolean | null;
  proof: Proof;
  /** x is a root of this. */
  polynomial: string;
  /** How m or d was normalised. */
  note?: string;
}

export function idealResult({ K, group }: FieldSession, { failure, report }: IdealAnswer): IdealResult {
  if (!report) throw new InputError(`This module is not an ideal. ${failure}`);
  if (!report.class)
    throw new InputError('This ideal is not invertible in the order, so it lies in no class.');
  const { exponents, order, generator } = report.class;
  const primitive = report.content === '1' && report.denominator === '1';

  const { note } = previewField(K);
  return {
    norm: report.norm,
    principal: generator !== null,
    classOrder: order,
    ...(generator && { generator: compactGp(generator) }),
    class: exponents,
    canonical: report.numerator.canonical,
    denominator: report.denominator,
    primitive,
    reduced: report.reduction && primitive && report.reduction.reduced,
    proof: group.proof,
    polynomial: K.polynomial,
    ...(note && { note }),
  };
}

export interface IdealsResult {
  ideals: (Pick<ListedIdeal, 'canonical' | 'norm' | 'class' | 'classOrder'> & {
    factors: { generators: string[]; exponent: number }[];
  })[];
  proof: Proof;
  /** x is a root of this. */
  polynomial: string;
}

export function idealsResult({ K, group }: FieldSession, listed: ListedIdeal[]): IdealsResult {
  const ideals = listed.map(({ canonical, norm, factors, class: exponents, classOrder }) => ({
    canonical,
    norm,
    factors: factors.map(({ generators, exponent }) => ({
      generators: generators.map((element) => elementGp(element)),
      exponent,
    })),
    class: exponents,
    classOrder,
  }));
  return { ideals, proof: group.proof, polynomial: K.polynomial };
}
