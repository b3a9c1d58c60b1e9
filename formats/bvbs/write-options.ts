export interface BvbsWriteOptions {
  /** Default: the first Windows code page that has the texts' letters. */
  readonly outputEncoding?: string;
}
