// The site that every app shows. Only the guide has ids of its own, so that plain links can lead into it.

const titled = (...texts) => texts.map((text) => ({ text }));

export const PAGES = {
  home: [],
  guide: [1, 2, 3, 4, 5, 6].map((n) => ({ text: `Step ${n}`, id: `s${n}` })),
  apple: titled('Apple', 'Notes', 'Notes', 'Pear'),
  bread: titled('Rye', 'Bun', 'Notes', 'Bread'),
};

export const NAMES = Object.keys(PAGES);

/** What the router's own links lead to. */
export const LINKS = [...NAMES, 'bread#bread'];

export const PROSE = 'Some words that fill a section, as an article has them. '.repeat(12);
