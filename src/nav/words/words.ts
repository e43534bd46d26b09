import type { CoreSettings } from '../core-options.js';
import { ENGLISH, type Labels } from './labels.js';

/** `title` is the headline, and `lead` the entry for what comes before the first heading. */
export type Word = keyof Labels | 'title' | 'lead';

export type Texts = Partial<Record<Word, string | undefined>>;

export interface Language {
  /** The article's own. */
  tag: string;
  texts: Texts;
  /** Tells a screen reader that an element has one of our words in it, or else the page's own. */
  mark(element: Element, word?: Word): void;
}

export interface WordHooks {
  /** Without one, the nav is in English and writes no `lang` attribute. */
  chooseLanguage?(
    article: Element,
    settings: object,
    chosen: ReadonlySet<string>,
  ): Language | undefined;
}

/** The nav's own words: the page's where it gives them, or else in its language, or else in English. */
export class Words {
  #given: Texts;
  #english: Record<Word, string>;
  #language: Language | undefined;

  /** `chosen` has the names of the options that the page has set. */
  constructor(article: Element, settings: CoreSettings & WordHooks, chosen: ReadonlySet<string>) {
    const { headlineText: title, topLinkText: lead } = settings;
    this.#given = {
      ...settings.labels,
      title: chosen.has('headlineText') ? title : undefined,
      lead: chosen.has('topLinkText') ? lead : undefined,
    };
    this.#english = { ...ENGLISH, title, lead };
    this.#language = settings.chooseLanguage?.(article, settings, chosen);
  }

  /** What names the list wherever it must have a name. */
  get name(): Word {
    return this.get('title') ? 'title' : 'drawer';
  }

  /** Whether a nav built with the other words would read the same, given the same `labels`. */
  equals(other: Words): boolean {
    const describe = (it: Words): string =>
      [it.get('title'), it.get('lead'), it.#language?.tag ?? false].join();
    return describe(this) === describe(other);
  }

  isGiven(word: Word): boolean {
    return this.#given[word] !== undefined;
  }

  get(word: Word): string {
    return this.#given[word] ?? this.#language?.texts[word] ?? this.#english[word];
  }

  /** Gives a word for an element to show or to be named by, and tells a screen reader its language. */
  sayIn(element: Element, word: Word): string {
    this.#language?.mark(element, this.isGiven(word) ? undefined : word);
    return this.get(word);
  }

  /** For an element with the article's own words in it. */
  quoteIn(element: Element): void {
    this.#language?.mark(element);
  }
}
