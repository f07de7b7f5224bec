/** The context is true for the second reading of a file, in which strings in code may span lines. */
export const isFirstReading = (_next: string, isSecond: boolean | undefined): boolean => isSecond !== true;
