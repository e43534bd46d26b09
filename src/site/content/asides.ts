// What a site puts in and after a text, each known by what its heading leads into.

import { findLinkTarget } from '../../outline/fragments.js';
import { isParagraph } from './blocks.js';
import { isNamedAsAfterword, NOTES, SERIES } from './kinds.js';
import type { Lead } from './leads.js';
import { leadsAway, leadsOn, staysOnSite } from './links.js';
import { findWithin, type Prose } from './prose.js';

/** Gives those of a text's headings that are of one kind. */
export type Finder = (leads: readonly Lead[], prose: Prose) => Lead[];

/** A card or a callout has less text than this, and an offer or a biography less than half as much. */
const MOST_ASIDE = 600;

/** A tag, a person's name or a button has less text than this. */
const MOST_NAME = 24;

/** A book's contents, with this many entries, fill a screen and are a place to go to. */
const BOOK_CONTENTS = 40;

const hasOnlyLinks = ({ words, linked }: Lead): boolean =>
  linked > 0 && words < Math.max(linked / 2, MOST_NAME);

const linksOf = ({ opening }: Lead): HTMLAnchorElement[] => opening.flatMap((it) => it.link ?? []);

function isContents(lead: Lead): boolean {
  const links = linksOf(lead).map((it) => findLinkTarget(it));
  return hasOnlyLinks(lead) && links.length > 0 && links.every(Boolean);
}

/** A manual's boxes are as small as a site's, but they are about code, or can be linked to. */
const isTechnical = ({ heading, box }: Lead): boolean =>
  !!(heading.querySelector('code, [id]') ?? box.querySelector('pre, table, dl'));

function findTopRank(leads: readonly Lead[]): number {
  return leads.reduce((top, it) => (it.isInFlow ? Math.min(top, it.rank) : top), Infinity);
}

/** A site's templates do not give a heading the class that its editor gives a writer's. */
function isWriters({ heading }: Lead, [first]: readonly Lead[]): boolean {
  return !!heading.className && !first.isTrailing && first.heading.className === heading.className;
}

export const findContents: Finder = (leads) =>
  leads.filter((lead, index) => {
    const isBrief = (): boolean => lead.box.querySelectorAll('li > a').length < BOOK_CONTENTS;
    return (
      (index < 2 && isContents(lead) && (lead.isInFlow || isBrief())) ||
      leadsOn(lead.heading, leads[index + 1]?.heading)
    );
  });

export const findBylines: Finder = (leads, { span }) =>
  leads.filter(
    (it) => !it.isInFlow && it.span.end <= span.start && it.words < MOST_NAME && it.kin < SERIES,
  );

export const findInsets: Finder = (leads, prose) => {
  const top = findTopRank(leads);
  const isCallout = ({ isInFlow, isTrailing, rank, words, kin }: Lead): boolean =>
    !isInFlow && !isTrailing && rank < top && top < Infinity && words < MOST_ASIDE && kin < SERIES;
  const isInset = (box: Element): boolean => box.matches('figure, figcaption, caption, blockquote');
  return leads.filter((it) => isCallout(it) || findWithin(prose, it.heading, isInset));
};

export const findReplies: Finder = (leads, prose) =>
  leads.filter((lead) => {
    const { heading, box, rank, kin, isTrailing, isInFlow } = lead;
    if (!isTrailing || isInFlow) return false;
    const { blocks } = prose;
    const { words, linked } = blocks.all[blocks.indexOf(heading)];
    const isSigned = words + linked < MOST_NAME && (rank > 3 || box.querySelector('time'));
    return (
      findWithin(prose, heading, isNamedAsAfterword) ||
      (kin > 1 && isSigned && !heading.id && !isTechnical(lead))
    );
  });

export const findSignposts: Finder = (leads) =>
  leads.filter((lead) => {
    const { heading, isInFlow, isTrailing, words, kin } = lead;
    if (!isInFlow) {
      const isCard =
        words < MOST_ASIDE && (leadsAway(heading) || (hasOnlyLinks(lead) && !isContents(lead)));
      return isCard && !(kin >= SERIES && (heading.id || isTechnical(lead)));
    }
    if (!isTrailing || heading.id || isWriters(lead, leads)) return false;
    // A writer's list of sources leads to other sites.
    const isSites = (link: HTMLAnchorElement): boolean =>
      staysOnSite(link) || /share|intent/.test(link.href);
    const isTeaser = leadsAway(heading) && words < MOST_NAME;
    return isTeaser || (hasOnlyLinks(lead) && linksOf(lead).every(isSites));
  });

export const findOffers: Finder = (leads) =>
  leads.filter((lead) => {
    const { heading, box, isInFlow, words, kin } = lead;
    if (isInFlow || kin >= SERIES || words > MOST_ASIDE / 2 || isTechnical(lead)) return false;
    const control = box.querySelector(
      'form, button, [type=email], a[class*=btn], a[class*=button]',
    );
    return control && !heading.contains(control) && !control.contains(heading);
  });

/** A generator gives an id to each of a writer's headings, and none to the one below the template's rule. */
function isPostscript({ heading, words }: Lead, leads: readonly Lead[]): boolean {
  return (
    words < MOST_ASIDE &&
    leads.length > SERIES &&
    heading.previousElementSibling?.localName === 'hr' &&
    leads.every((it) => !it.heading.id === (it.heading === heading))
  );
}

/** A box after the last paragraph is more of the text if it is one of a series, or has a section's prose. */
export const findAfterwords: Finder = (leads, prose) => {
  const top = findTopRank(leads);
  const boxed = leads.filter((it) => it.isTrailing && !it.isInFlow);
  const goesOn = (lead: Lead): boolean => {
    const { box, rank, words, kin, opening } = lead;
    if (kin >= SERIES || isTechnical(lead) || box.matches(`details, ${NOTES}`)) return true;
    if (isWriters(lead, leads)) return true;
    const hasProse = opening.some((it) => isParagraph(it) && prose.blocks.hostOf(it) === box);
    const isLikeSection = rank === top && !box.querySelector('img');
    return hasProse && words > (isLikeSection ? MOST_ASIDE / 3 : MOST_ASIDE);
  };
  const kept = new Set(boxed.filter(goesOn).map(({ box }) => box));
  const afterwords = boxed.filter(
    ({ heading }) => !findWithin(prose, heading, (box) => kept.has(box)),
  );
  return [...afterwords, ...leads.slice(-1).filter((it) => isPostscript(it, leads))];
};

/** Last of all: a heading over what the other rules have left out, or over a form or an embedded script. */
export const findEmpty: Finder = (leads, prose) => {
  const kept = new Set(leads.map(({ heading }) => heading));
  return leads.filter((lead) => {
    const { heading, isTrailing, opening, box } = lead;
    if (!isTrailing || isWriters(lead, leads)) return false;
    const isLeftOut = (it: Element): boolean =>
      !it.contains(heading) &&
      !kept.has(it) &&
      (it.matches('form, script') ||
        isNamedAsAfterword(it) ||
        prose.blocks.in(it).some(({ rank, element }) => rank && !kept.has(element)));
    const next = opening[0]?.element ?? heading.nextElementSibling;
    return next !== box && findWithin(prose, next, isLeftOut);
  });
};
