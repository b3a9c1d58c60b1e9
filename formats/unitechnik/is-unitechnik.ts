export function isUnitechnik(start: string): boolean {
  return /^\s*HEADER__/i.test(start);
}
