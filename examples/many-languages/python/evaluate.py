import sys

import calc

print(calc.parse(sys.stdin.read()))
