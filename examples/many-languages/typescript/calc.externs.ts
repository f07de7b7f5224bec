export const number = (digits: string): number => Number(digits);
export const add = (left: number, right: number): number => left + right;
export const subtract = (left: number, right: number): number => left - right;
export const multiply = (left: number, right: number): number => left * right;
export const divide = (left: number, right: number): number => left / right;
