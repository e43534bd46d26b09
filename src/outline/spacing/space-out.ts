/**
 * Places labels along a track as near to their shares of it as they can be without overlapping.
 * Labels that cannot all fit run past the track's end.
 */
export function spaceOut(
  shares: readonly number[],
  sizes: readonly number[],
  length: number,
): number[] {
  let floor = 0;
  let needed = sizes.reduce((sum, size) => sum + size, 0);
  return shares.map((share, index) => {
    const place = Math.max(floor, Math.min(share * length, length - needed));
    floor = place + sizes[index];
    needed -= sizes[index];
    return place;
  });
}
