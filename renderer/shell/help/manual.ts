// The README and docs/, as pages for the window. They are bundled with it, and loaded when Help opens.
import { Marked } from 'marked';
import { escaped } from '../../../src/output/figures/svg';
import type { HelpPlace } from './help.svelte';

const byPath = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, value]) => [path.replaceAll('../', ''), value]));
const sources = byPath(
  import.meta.glob(['../../../README.md', '../../../docs/*.md'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
const images = byPath(
  import.meta.glob('../../../docs/images/*', { query: '?url', import: 'default', eager: true }),
);

export interface Section extends HelpPlace {
  label: string;
  words: string;
}

export interface ManualPage {
  page: string;
  title: string;
  html: string;
  sections: Section[];
  /** Where its links lead, but for those to the web. */
  links: HelpPlace[];
}

export interface ManualPart {
  title: string;
  pages: ManualPage[];
}

/** As GitHub makes it, so that one link serves both. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{Nd} _-]/gu, '')
    .replaceAll(' ', '-');

function resolve(from: string, href: string): HelpPlace {
  const { pathname, hash } = new URL(href, `file:///${from}`);
  return { page: pathname.slice(1), anchor: decodeURIComponent(hash.slice(1)) || undefined };
}

function typeset(page: string, source: string): ManualPage {
  const links: HelpPlace[] = [];
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escaped(text),
      heading({ tokens, depth, text }) {
        return `<h${depth} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // An exported web page has no pictures.
      image({ href, text }) {
        const address = images.get(resolve(page, href).page);
        return address ? `<img src="${address}" alt="${escaped(text)}">` : '';
      },
      // The page cannot navigate: Help follows these links itself, and one to the web shows its address.
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        if (/^\w+:/.test(href)) return `${label} (<code>${escaped(href)}</code>)`;
        const place = resolve(page, href);
        if (!place.page.endsWith('.md')) return label;
        return `<a href="#" data-link="${links.push(place) - 1}">${label}</a>`;
      },
    },
  });
  const sections: Section[] = [];
  for (const token of marked.lexer(source)) {
    if (token.type === 'heading')
      sections.push({ page, anchor: anchorOf(token.text), label: token.text.replaceAll('`', ''), words: '' });
    else if (sections.length > 0) sections[sections.length - 1].words += token.raw;
  }
  return { page, title: sections[0].label, html: marked.parse(source, { async: false }), sections, links };
}

const CONTENTS = 'docs/README.md';

export const manual: ManualPage[] = [...sources].map(([page, source]) => typeset(page, source));

const pageAt = (path: string): ManualPage => manual.find(({ page }) => page === path)!;

/** The headings of the contents, each with the pages that it lists. The README opens the first. */
export const parts: ManualPart[] = pageAt(CONTENTS)
  .sections.slice(1)
  .map(({ label, words }, index) => {
    const listed = [...words.matchAll(/\]\((.*?)\)/g)].map(([, href]) => resolve(CONTENTS, href).page);
    return { title: label, pages: (index === 0 ? ['README.md', ...listed] : listed).map(pageAt) };
  });
