import { TRANSLATIONS } from '../../parts/lang/translations.js';
import { writeAttribute } from '../../support/edits.js';
import { lineageOf } from '../../support/tree.js';
import { ENGLISH, type Labels } from './labels.js';

/** `title` is the headline, and `lead` the entry for what comes before the first heading. */
export type Word = keyof Labels | 'title' | 'lead';

/** What the page has asked for. A text that it has not given is `undefined`. */
export interface Wording {
  lang: string;
  /** Whether to say in `lang` attributes which language is which. A plain call writes none. */
  isMarked: boolean;
  given: Partial<Record<Word, string | undefined>>;
  /** The defaults of `headlineText` and `topLinkText`, which depend on other options. */
  english: { title: string; lead: string };
}

/** The language that an element is written in, or an empty string if the page does not say. */
export function languageOf(element: Element): string {
  const holder = lineageOf(element).find((it) => it.hasAttribute('lang'));
  return holder?.getAttribute('lang')?.trim() ?? '';
}

/** The row of the table for a language tag. Chinese is told apart by its script or its region. */
function toKey(tag: string): string {
  const lower = tag.toLowerCase().replaceAll('_', '-');
  return /^zh-(hant|tw|hk|mo)/.test(lower) ? 'zh-hant' : lower.split('-')[0];
}

function translate(key: string): Wording['given'] {
  const [title, close, filter, matches, toggle, foldAll, unfoldAll, topLink, breadcrumb] =
    (Object.hasOwn(TRANSLATIONS, key) && TRANSLATIONS[key]) || [];
  return {
    ...{ title, drawer: title, close, filter, toggle, foldAll, unfoldAll, breadcrumb },
    ...{ matches, oneMatch: matches, noMatch: matches, topLink, lead: topLink },
  };
}

/** The nav's own words: the page's where it gives them, or else in its language, or else in English. */
export class Words {
  /** The article's language. */
  #language: string;
  #wording: Wording;
  #wanted: string;
  #translated: Wording['given'];

  constructor(article: Element, wording: Wording) {
    this.#language = languageOf(article);
    this.#wording = wording;
    this.#wanted = wording.lang === 'auto' ? this.#language : wording.lang;
    this.#translated = translate(toKey(this.#wanted));
  }

  /** What names the list wherever it must have a name. */
  get name(): Word {
    return this.get('title') ? 'title' : 'drawer';
  }

  /** Whether a nav built with the other words would read the same, given the same `labels`. */
  equals(other: Words): boolean {
    const describe = (it: Words): string =>
      [it.get('title'), it.get('lead'), it.#wording.isMarked && it.#language].join();
    return describe(this) === describe(other);
  }

  isGiven(word: Word): boolean {
    return this.#wording.given[word] !== undefined;
  }

  get(word: Word): string {
    const { given, english } = this.#wording;
    return given[word] ?? this.#translated[word] ?? { ...ENGLISH, ...english }[word];
  }

  /** Gives a word for an element to show or to be named by, and tells a screen reader its language. */
  sayIn(element: Element, word: Word): string {
    const ours = this.#translated[word] ? this.#wanted : 'en';
    this.#mark(element, this.isGiven(word) ? this.#language : ours);
    return this.get(word);
  }

  /** For an element with the article's own words in it. */
  quoteIn(element: Element): void {
    this.#mark(element, this.#language);
  }

  #mark(element: Element, tag: string): void {
    if (!this.#wording.isMarked) return;
    const isUsual = toKey(tag) === (toKey(this.#language) || 'en');
    writeAttribute(element, 'lang', isUsual ? this.#language || null : tag.replaceAll('_', '-'));
  }
}
