/** 1 at distance 0, falling smoothly to 0 at the radius. */
export function kernel(distanceSquared: number, radius: number): number {
  const rest = 1 - distanceSquared * (1 / (radius * radius));
  const inside = rest + Math.abs(rest);
  return 0.25 * inside * inside;
}
