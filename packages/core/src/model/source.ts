export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function spanOf(file: SourceFile, node: { position: { start: number; end: number } }): Span {
  return { file, start: node.position.start, end: node.position.end };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}
