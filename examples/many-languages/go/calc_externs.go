package main

import "strconv"

func number(digits string) float64 {
	value, _ := strconv.ParseFloat(digits, 64)
	return value
}

func add(left, right float64) float64      { return left + right }
func subtract(left, right float64) float64 { return left - right }
func multiply(left, right float64) float64 { return left * right }
func divide(left, right float64) float64   { return left / right }
