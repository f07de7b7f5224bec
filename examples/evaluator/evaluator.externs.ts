export const add = (a: number, b: number): number => a + b;
export const subtract = (a: number, b: number): number => a - b;
export const multiply = (a: number, b: number): number => a * b;
export const divide = (a: number, b: number): number => a / b;
export const power = Math.pow;
export const squareRoot = Math.sqrt;
export const toNumber = Number;
export const pi = Math.PI;
