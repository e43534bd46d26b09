// What a box's own name says of it. These are the only words that the prose's rules know.

/** This many like boxes are a series, such as steps, questions or functions. */
export const SERIES = 3;

export const NOTES = '[class*=footnote], [id*=footnote], [role=doc-endnotes]';

/** What follows an article and has prose of its own. Structure tells the rest apart. */
const AFTERWORDS = /comment|discuss|disqus|repl(y|ies)|respon(d|ses)|author(?!i)|widget|newsl/i;

/** A post's own box may have its author or its tags among its classes, so only the first counts. */
export function isNamedAsAfterword({ id, classList }: Element): boolean {
  return AFTERWORDS.test(`${id} ${classList[0]}`);
}

/** Boxes that one template made are of one kind. */
export function kindOf({ localName, classList }: Element): string {
  return `${localName}.${classList[0] ?? ''}`;
}
