cmake_minimum_required(VERSION 3.16)
project(calc CXX)

add_executable(evaluate evaluate.cpp calc.cpp)
target_compile_features(evaluate PRIVATE cxx_std_17)
