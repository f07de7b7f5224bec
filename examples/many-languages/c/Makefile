CFLAGS = -std=c11 -Wall -Wextra

evaluate: evaluate.c calc.c calc_externs.c
