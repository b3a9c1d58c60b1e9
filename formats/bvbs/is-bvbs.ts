export function isBvbs(start: string): boolean {
  return /^\s*"?BF(2D|3D|WE|MA|GT|AU)@/.test(start);
}
