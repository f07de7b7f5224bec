declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*?sources" {
  const texts: readonly string[];
  export default texts;
}
