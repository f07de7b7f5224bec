import operator

number = float
add = operator.add
subtract = operator.sub
multiply = operator.mul
divide = operator.truediv
