export function isPxml(start: string): boolean {
  return /^\s*</.test(start) && /<(\w+:)?PXML_Document[\s>]/.test(start);
}
