export interface Token {
  kind: string;
  text: string;
  start: number;
  end: number;
  line: number;
  column: number;
}
