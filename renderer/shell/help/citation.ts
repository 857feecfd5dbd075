// How to cite Minima. A test holds CITATION.cff to the same facts.
import { description, version } from '../../../package.json';

export const citation = { author: 'The Minima developers', title: 'Minima', description, version };

export const citationText = `${citation.author}, Minima, version ${version}. Computer software.`;

export const citationBibtex = `@misc{minima,
  author = {{${citation.author}}},
  title  = {Minima},
  note   = {Computer software, version ${version}}
}`;
